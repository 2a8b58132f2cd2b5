package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.MalformedInputException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.cookbook4j.files.io.Io;

/** Finds the signs of a text that no one of the listed charsets reads rightly. */
final class Unlisted {
  /** A run of UTF-8 may read a little better than the code page by chance, but not by this much. */
  private static final double CHANCE_GAIN = 6;

  private static final double MIXED_GAIN = 10;
  private static final int FEWEST_EBCDIC_BYTES = 16;
  private static final byte EBCDIC_SPACE = 0x40;

  /** Four or more Chinese characters between the shifts of HZ, which the JDK cannot decode. */
  private static final String HZ = "~\\{(?:[!-w][!-~]){4,}?~}";

  private Unlisted() {}

  /** The cause's type tells a caller that giving the charset may help. */
  static IOException refusal(String problem) {
    return new IOException(problem + "; give its charset", new MalformedInputException(1));
  }

  /** Refuses the charsets whose bytes would pass for others before any contest. */
  static void refuseByStart(byte[] head, int length, String name) throws IOException {
    if (isEbcdic(head, length)) {
      throw Io.naming(name, refusal("is in EBCDIC, whose code pages cannot be told apart"));
    }
    String start = new String(head, 0, length, ISO_8859_1);
    if (start.contains("~{") && Pattern.compile(HZ).matcher(start).find()) {
      throw new IOException(name + ": is Chinese in the encoding HZ, which cannot be read");
    }
  }

  /** EBCDIC has its letters and digits above ASCII, in rows of nine or ten, and no byte 0x20. */
  private static boolean isEbcdic(byte[] head, int length) {
    int lettersAndDigits = 0;
    int spaces = 0;
    int signs = 0;
    for (int i = 0; i < length; i++) {
      int b = head[i] & 0xFF;
      if (b == ' ' || b == '\n') {
        return false;
      }
      lettersAndDigits += b > 0x80 && b >> 4 != 0xB && (b & 0xF) <= 9 ? 1 : 0;
      spaces += b == EBCDIC_SPACE || b == 0x6B || b == 0x5E || b == 0x05 ? 1 : 0;
      signs += b > EBCDIC_SPACE && b < 0x80 && (b & 0xF) >= 0xA ? 1 : 0;
    }
    return length >= FEWEST_EBCDIC_BYTES
        && 3 * lettersAndDigits > length - spaces
        && 25 * spaces > length
        && 10 * (lettersAndDigits + spaces + signs) > 9 * length;
  }

  /** Tells whether parts of a text in a code page read far better as UTF-8. */
  static boolean hasUtf8Runs(byte[] evidence, Candidate legacy) {
    double gain = 0;
    for (int start = 0, end = 0; start < evidence.length; start = ++end) {
      while (end < evidence.length && evidence[end] < 0) {
        end++;
      }
      if (end - start > 1) {
        gain +=
            gain(
                Arrays.copyOfRange(
                    evidence, Math.max(0, start - 1), Math.min(evidence.length, end + 1)),
                legacy);
      }
    }
    return gain > MIXED_GAIN;
  }

  private static double gain(byte[] run, Candidate legacy) {
    Utf8Census census = Utf8Census.of(run, run.length);
    if (census.malformed() > 0 || census.endsMidCharacter()) {
      return 0;
    }
    double gain = legacy.surprise(run) - legacy.handicap() - Candidate.UTF8.surprise(run);
    return gain > CHANCE_GAIN ? gain : 0;
  }
}
