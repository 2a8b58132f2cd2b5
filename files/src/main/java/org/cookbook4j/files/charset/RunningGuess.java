package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;

/**
 * The code page of a stream, which cannot be read twice. The guess is revised as evidence comes in,
 * as long as that changes nothing that was handed out.
 */
final class RunningGuess {
  private final Evidence evidence = new Evidence();
  private Charset charset;
  private int judgedSize;
  private int judgedBytes;

  RunningGuess(byte[] sample, int length) throws IOException {
    evidence.add(sample, 0, length);
    charset = judge();
  }

  Charset charset() {
    return charset;
  }

  /** Takes in a further block, and throws if it shows that earlier text was misread. */
  void add(byte[] block, int from, int to) throws IOException {
    byte[] earlier = evidence.bytes();
    evidence.add(block, from, to);
    if (evidence.distinctBytes() == judgedBytes && evidence.size() < 2 * judgedSize) {
      return;
    }
    Charset better = judge();
    // The decoder deals with the Windows forms, and with UTF-8 in Windows-1252, at the byte that
    // shows them.
    boolean decoderTells = better.equals(UTF_8) && charset.equals(CharsetDetector.WINDOWS_1252);
    if (better.equals(charset) || decoderTells || areKin(better, charset)) {
      return;
    }
    if (better.equals(UTF_8) || !new String(earlier, charset).equals(new String(earlier, better))) {
      throw new IOException(
          "began like "
              + charset
              + ", but goes on like "
              + better
              + "; give the charset, or read it from a file",
          new MalformedInputException(1));
    }
    charset = better;
  }

  /** Moves on to the Windows form of an East Asian charset, if there is one. */
  boolean extend() {
    Charset extended = CharsetDetector.windowsFormOf(charset);
    charset = requireNonNullElse(extended, charset);
    return extended != null;
  }

  private static boolean areKin(Charset one, Charset other) {
    return one.equals(CharsetDetector.windowsFormOf(other))
        || other.equals(CharsetDetector.windowsFormOf(one));
  }

  private Charset judge() throws IOException {
    judgedSize = evidence.size();
    judgedBytes = evidence.distinctBytes();
    return CharsetDetector.detectLegacy(evidence);
  }
}
