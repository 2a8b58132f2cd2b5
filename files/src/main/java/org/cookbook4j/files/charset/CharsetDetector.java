package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Picks the charset in which a sample reads most like text. Valid UTF-8 is settled at once; all
 * else is a contest between the {@link Candidate}s, in which juniversalchardet has a vote.
 */
public final class CharsetDetector {
  /** The fallback, and the winner of every close contest. */
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final int EVIDENCE_BYTES = 4096;
  private static final int WIDE_EVIDENCE_BYTES = 1024;
  private static final int CONTEXT_BYTES = 2;

  private static final int LONGEST_WIDE_WITHOUT_CONTROLS = 128;
  private static final int FEWEST_BYTES_FOR_A_VOTE = 12;
  private static final double VOTE = 4;
  private static final double WIDE_HANDICAP_WITHOUT_CONTROLS = 6;
  private static final int ESCAPE = 0x1B;

  private CharsetDetector() {}

  /** Returns UTF-16 or UTF-32, in one byte order, if the start of a file is in it. */
  public static Optional<Charset> detectWide(byte[] head, int length) {
    byte[] evidence = Arrays.copyOf(head, Math.min(length, WIDE_EVIDENCE_BYTES));
    boolean hasControls = IntStream.range(0, evidence.length).anyMatch(i -> isOddControl(head[i]));
    boolean isUtf8 = Utf8Census.of(evidence, evidence.length).malformed() == 0;
    // Only a few words of UTF-16, in an East Asian script, get by without a control byte.
    if (!hasControls && (isUtf8 || length > LONGEST_WIDE_WITHOUT_CONTROLS)) {
      return Optional.empty();
    }
    Candidate wide = best(Candidate.WIDE, evidence, "");
    double surprise = wide.surprise(evidence) + (hasControls ? 0 : WIDE_HANDICAP_WITHOUT_CONTROLS);
    boolean wins =
        surprise < Candidate.UTF8.surprise(evidence)
            && (isUtf8 || surprise < best(Candidate.LEGACY, evidence, "").surprise(evidence));
    return wins ? Optional.of(wide.charset()) : Optional.empty();
  }

  /**
   * Returns the best charset among those that contain ASCII. Damaged UTF-8 is still UTF-8, so that
   * reading it reports the damage instead of garbling the rest.
   */
  public static Charset detectNarrow(byte[] sample, int length) {
    Utf8Census census = Utf8Census.of(sample, length);
    if (census.wellFormed() + census.malformed() == 0 && hasJisEscape(sample, length)) {
      return Charset.isSupported("ISO-2022-JP") ? Charset.forName("ISO-2022-JP") : UTF_8;
    }
    if (census.malformed() == 0 && (census.wellFormed() > 0 || !census.endsMidCharacter())) {
      return UTF_8;
    }
    byte[] evidence = aroundHighBytes(sample, length);
    Candidate legacy = best(Candidate.LEGACY, evidence, vote(evidence));
    boolean damagedUtf8 =
        census.wellFormed() > 4 * (census.malformed() + 1)
            || (census.wellFormed() > 0
                && Candidate.UTF8.surprise(evidence) < legacy.surprise(evidence))
            || (legacy.charset().equals(WINDOWS_1252) && indexOfUtf8(sample, 0, length) >= 0);
    return damagedUtf8 ? UTF_8 : legacy.charset();
  }

  /** Tells whether the bytes read the same in every charset that contains ASCII. */
  public static boolean isNeutral(byte[] bytes, int length) {
    int highBits = 0;
    boolean hasEscape = false;
    for (int i = 0; i < length; i++) {
      highBits |= bytes[i];
      hasEscape |= bytes[i] == ESCAPE;
    }
    return highBits >= 0 && !(hasEscape && hasJisEscape(bytes, length));
  }

  /** Finds a UTF-8 accent or sign, which no Windows-1252 text holds by chance, or returns -1. */
  public static int indexOfUtf8(byte[] bytes, int from, int to) {
    for (int i = from; i + 1 < to; i++) {
      int lead = bytes[i] & 0xFF;
      int second = bytes[i + 1] & 0xFF;
      boolean afterCapital = i > 0 && bytes[i - 1] >= 'A' && bytes[i - 1] <= 'Z';
      boolean latin1 = (lead == 0xC2 || lead == 0xC3) && second >> 6 == 0b10 && !afterCapital;
      boolean quoteOrEuro = lead == 0xE2 && (second == 0x80 || second == 0x82);
      if (latin1 || quoteOrEuro) {
        return i;
      }
    }
    return -1;
  }

  /** Tells whether this is a control character that text files do not use. */
  static boolean isOddControl(int c) {
    return (c >= 0 && c < ' ' && c != '\t' && c != '\n' && c != '\r' && c != '\f' && c != ESCAPE)
        || c == 0x7F;
  }

  private static Candidate best(List<Candidate> candidates, byte[] evidence, String vote) {
    Candidate best = candidates.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Candidate candidate : candidates) {
      double surprise =
          candidate.surprise(evidence)
              - (candidate.charset().name().equalsIgnoreCase(vote) ? VOTE : 0);
      if (surprise < least) {
        least = surprise;
        best = candidate;
      }
    }
    return best;
  }

  /** The library names Windows-1252 whenever it is at a loss, so that answer carries no weight. */
  private static String vote(byte[] evidence) {
    if (IntStream.range(0, evidence.length).filter(i -> evidence[i] < 0).count()
        < FEWEST_BYTES_FOR_A_VOTE) {
      return "";
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(evidence);
    detector.dataEnd();
    String name = requireNonNullElse(detector.getDetectedCharset(), "");
    return name.equalsIgnoreCase(WINDOWS_1252.name()) ? "" : name;
  }

  /**
   * Keeps the runs of bytes outside ASCII, with a little context. A run that comes back between the
   * same letters, as a name or a currency sign does in a table, is no new evidence.
   */
  private static byte[] aroundHighBytes(byte[] sample, int length) {
    ByteArrayOutputStream evidence = new ByteArrayOutputStream();
    Set<ByteBuffer> seen = new HashSet<>();
    int copied = 0;
    for (int start = 0; start < length && evidence.size() < EVIDENCE_BYTES; start++) {
      if (sample[start] >= 0) {
        continue;
      }
      int end = start + 1;
      while (end < length && end - start < EVIDENCE_BYTES && sample[end] < 0) {
        end++;
      }
      int first = start > 0 && Character.isLetter(sample[start - 1]) ? start - 1 : start;
      int last = end < length && Character.isLetter(sample[end]) ? end + 1 : end;
      if (seen.add(ByteBuffer.wrap(sample, first, last - first))) {
        int from = Math.max(copied, start - CONTEXT_BYTES);
        copied = Math.min(length, end + CONTEXT_BYTES);
        while (copied > end && sample[copied - 1] < 0) {
          copied--; // That byte belongs to the next run.
        }
        evidence.write(sample, from, copied - from);
      }
      start = end;
    }
    return evidence.toByteArray();
  }

  private static boolean hasJisEscape(byte[] bytes, int length) {
    for (int i = 0; i + 2 < length; i++) {
      if (bytes[i] == ESCAPE
          && bytes[i + 1] == '$'
          && (bytes[i + 2] == 'B' || bytes[i + 2] == '@')) {
        return true;
      }
    }
    return false;
  }
}
