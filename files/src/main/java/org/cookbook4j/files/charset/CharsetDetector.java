package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Picks the charset in which a sample reads most like text. Valid UTF-8 is settled at once; all
 * else is a contest between the {@link Candidate}s, in which juniversalchardet has a vote.
 */
final class CharsetDetector {
  /** The fallback, and the winner of every close contest. */
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final int WIDE_EVIDENCE_BYTES = 1024;

  private static final int LONGEST_WIDE_WITHOUT_CONTROLS = 128;
  private static final int FEWEST_BYTES_FOR_A_VOTE = 12;
  private static final double VOTE = 4;

  private static final double WIDE_HANDICAP_WITHOUT_CONTROLS = 6;
  private static final int ESCAPE = 0x1B;
  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
  private static final long TOP_BITS = EACH_BYTE << 7;

  private CharsetDetector() {}

  /** Returns UTF-16 or UTF-32, in one byte order, if the start of a file is in it. */
  static Optional<Charset> detectWide(byte[] head, int length) {
    byte[] evidence = Arrays.copyOf(head, Math.min(length, WIDE_EVIDENCE_BYTES));
    boolean hasControls = false;
    for (byte b : evidence) {
      hasControls |= isOddControl(b);
    }
    // Only a few words of UTF-16, in an East Asian script, get by without a control byte.
    if (!hasControls && length > LONGEST_WIDE_WITHOUT_CONTROLS) {
      return Optional.empty();
    }
    boolean isUtf8 = Utf8Census.of(evidence, evidence.length).malformed() == 0;
    // The shifts of ISO 2022 are control bytes.
    if (isUtf8 && (!hasControls || iso2022(evidence, evidence.length) != null)) {
      return Optional.empty();
    }
    Candidate wide = best(Candidate.WIDE, evidence, "");
    double surprise = wide.surprise(evidence) + (hasControls ? 0 : WIDE_HANDICAP_WITHOUT_CONTROLS);
    boolean wins =
        surprise < Candidate.UTF8.surprise(evidence)
            && (isUtf8 || surprise < best(Candidate.LEGACY, evidence, "").surprise(evidence));
    return wins ? Optional.of(wide.charset()) : Optional.empty();
  }

  /** Returns the charset that a sample settles by itself, if it is valid UTF-8 or ISO-2022. */
  static Optional<Charset> detectCertain(byte[] sample, int length) throws IOException {
    Utf8Census census = Utf8Census.of(sample, length);
    String shifting =
        census.wellFormed() + census.malformed() == 0 ? iso2022(sample, length) : null;
    if (shifting != null) {
      if (!Charset.isSupported(shifting)) {
        throw needsMoreCharsets();
      }
      return Optional.of(Charset.forName(shifting));
    }
    boolean isUtf8 =
        census.malformed() == 0 && (census.wellFormed() > 0 || !census.endsMidCharacter());
    return isUtf8 ? Optional.of(UTF_8) : Optional.empty();
  }

  /**
   * Returns the best charset among those that contain ASCII. Damaged UTF-8 is still UTF-8, so that
   * reading it reports the damage instead of garbling the rest.
   */
  static Charset detectLegacy(Evidence evidence) throws IOException {
    byte[] bytes = evidence.bytes();
    Candidate legacy = best(Candidate.LEGACY, bytes, vote(bytes));
    boolean isWestern = legacy.charset().equals(WINDOWS_1252);
    if (evidence.wellFormed() > 4 * (evidence.malformed() + 1)
        || (evidence.wellFormed() > 0 && Candidate.UTF8.surprise(bytes) < legacy.surprise(bytes))
        || (isWestern && evidence.hasUtf8Sign())
        || (evidence.wellFormed() > 0 && Unlisted.hasUtf8Runs(bytes, legacy))) {
      return UTF_8;
    }
    if (!Candidate.HAS_ALL_CHARSETS && !(isWestern && legacy.readsPlainly(bytes))) {
      throw needsMoreCharsets();
    }
    if (evidence.showsAnAlphabet() && legacy.readsAsNonsense(bytes)) {
      throw Unlisted.refusal("reads as nonsense in every charset that was tried");
    }
    return legacy.charset();
  }

  /** Returns the superset that Windows made of an East Asian charset, or null. */
  static @Nullable Charset windowsFormOf(Charset charset) {
    String name =
        switch (charset.name()) {
          case "Shift_JIS" -> "windows-31j";
          case "EUC-JP" -> "x-eucJP-Open";
          case "EUC-KR" -> "x-windows-949";
          case "Big5" -> "x-windows-950";
          default -> null;
        };
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : null;
  }

  private static IOException needsMoreCharsets() {
    return new IOException(
        "may be in a charset that this Java runtime lacks; add the module jdk.charsets, or give the charset");
  }

  /** Tells whether the bytes read the same in every charset that contains ASCII. */
  static boolean isNeutral(byte[] bytes, int length) {
    ByteBuffer words = ByteBuffer.wrap(bytes);
    long seen = 0;
    long escapes = 0;
    int i = 0;
    for (; i <= length - Long.BYTES; i += Long.BYTES) {
      long word = words.getLong(i);
      seen |= word;
      // Among ASCII bytes only an escape becomes zero, and so borrows into its top bit.
      escapes |= (word ^ (ESCAPE * EACH_BYTE)) - EACH_BYTE;
    }
    for (; i < length; i++) {
      seen |= bytes[i];
      escapes |= bytes[i] == ESCAPE ? TOP_BITS : 0;
    }
    return (seen & TOP_BITS) == 0 && ((escapes & TOP_BITS) == 0 || iso2022(bytes, length) == null);
  }

  /** Finds a UTF-8 accent or sign, which no Windows-1252 text holds by chance, or returns -1. */
  static int indexOfUtf8(byte[] bytes, int from, int to) {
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
      double surprise = candidate.surprise(evidence) - (isNamed(candidate, vote) ? VOTE : 0);
      if (surprise < least) {
        least = surprise;
        best = candidate;
      }
    }
    return best;
  }

  /** The library does not know KOI8-U, which differs from KOI8-R in four letters. */
  private static boolean isNamed(Candidate candidate, String vote) {
    return candidate.charset().name().replace("KOI8-U", "KOI8-R").equalsIgnoreCase(vote);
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

  /** Returns the form of ISO 2022 that an escape to a set of two-byte characters shows, or null. */
  private static @Nullable String iso2022(byte[] bytes, int length) {
    String found = null;
    for (int i = 0; i + 3 < length; i++) {
      if (bytes[i] == ESCAPE && bytes[i + 1] == '$') {
        String name =
            switch (bytes[i + 2]) {
              case 'B', '@' -> "ISO-2022-JP";
              case 'A', '(' -> "ISO-2022-JP-2";
              case ')', '*', '+' -> bytes[i + 3] == 'C' ? "ISO-2022-KR" : "ISO-2022-CN";
              default -> found;
            };
        found = found == null || found.equals("ISO-2022-JP") ? name : found;
      }
    }
    return found;
  }
}
