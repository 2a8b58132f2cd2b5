package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.files.charset.Language.Writing;

/**
 * A charset that unlabelled bytes may be in.
 *
 * @param handicap how much less surprising than Windows-1252 its reading must be to win
 */
record Candidate(Charset charset, double handicap, List<Language> languages) {
  /** The cost of each byte of a NUL or an undecodable unit. */
  private static final double BLANK_BYTE = 9;

  /** A language's own letters and everyday signs cost less than this each; misread bytes more. */
  private static final double PLAIN_BYTE = 7.5;

  /**
   * The handicap of a charset that few files are in, which two or three letters cannot outweigh.
   */
  private static final double RARE = 16;

  /** A few odd signs, such as a formula has, make no nonsense. */
  private static final double NONSENSE_MARGIN = 25;

  private static final List<Language> UNICODE =
      List.of(
          Language.ANY,
          Language.JAPANESE,
          Language.SIMPLIFIED_CHINESE,
          Language.TRADITIONAL_CHINESE,
          Language.KOREAN);

  static final List<Candidate> WIDE =
      Stream.of(of(1, UNICODE, "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"))
          .flatMap(List::stream)
          .toList();

  static final Candidate UTF8 = new Candidate(UTF_8, 0, UNICODE);

  /** Where two read the bytes equally well, the earlier one wins. */
  static final List<Candidate> LEGACY =
      Stream.of(
              of(0, Language.WESTERN, "windows-1252"),
              of(9, Language.WESTERN, "ISO-8859-15", "IBM850", "x-MacRoman"),
              of(4.5, Language.CENTRAL, "windows-1250", "ISO-8859-2"),
              of(12, Language.CENTRAL, "IBM852"),
              of(4.5, Language.TURKISH, "windows-1254"),
              of(7, Language.BALTIC, "windows-1257"),
              of(4, Language.CYRILLIC, "windows-1251"),
              of(6, Language.CYRILLIC, "KOI8-R", "KOI8-U", "IBM866"),
              of(9, Language.CYRILLIC, "ISO-8859-5", "x-MacCyrillic"),
              of(6, Language.GREEK, "windows-1253", "ISO-8859-7"),
              of(6, Language.HEBREW, "windows-1255"),
              of(6, Language.ARABIC, "windows-1256"),
              of(9, Language.ARABIC, "ISO-8859-6"),
              of(7, Language.THAI, "x-windows-874"),
              of(5, List.of(Language.JAPANESE), "Shift_JIS", "windows-31j", "EUC-JP"),
              of(5, List.of(Language.SIMPLIFIED_CHINESE, Language.TRADITIONAL_CHINESE), "GB18030"),
              of(5, List.of(Language.TRADITIONAL_CHINESE), "Big5", "x-windows-950"),
              of(5, List.of(Language.KOREAN), "EUC-KR", "x-windows-949"),
              of(
                  RARE,
                  Language.WESTERN,
                  "IBM437",
                  "IBM860",
                  "IBM861",
                  "IBM863",
                  "IBM865",
                  "x-MacIceland"),
              of(RARE, Language.CENTRAL, "x-MacCentralEurope", "ISO-8859-16"),
              of(RARE, Language.TURKISH, "IBM857", "x-MacTurkish"),
              of(RARE, Language.SOUTHERN, "ISO-8859-3"),
              of(RARE, Language.BALTIC, "ISO-8859-13", "ISO-8859-4", "IBM775"),
              of(RARE, Language.VIETNAMESE, "windows-1258"),
              of(RARE, Language.CYRILLIC, "IBM855"),
              of(RARE, Language.GREEK, "x-IBM737", "IBM869", "x-MacGreek"),
              of(RARE, Language.HEBREW, "IBM862"),
              of(RARE, List.of(Language.TRADITIONAL_CHINESE), "x-EUC-TW"),
              of(RARE, List.of(Language.KOREAN), "x-Johab"))
          .flatMap(List::stream)
          .toList();

  /** A runtime without the module jdk.charsets lacks this one, among others. */
  static final boolean HAS_ALL_CHARSETS = Charset.isSupported("x-MacRoman");

  /** Leaves out the charsets that a trimmed runtime lacks. */
  private static List<Candidate> of(double handicap, List<Language> languages, String... names) {
    return Stream.of(names)
        .filter(Charset::isSupported)
        .map(name -> new Candidate(Charset.forName(name), handicap, languages))
        .toList();
  }

  double surprise(byte[] evidence) {
    String text = new String(evidence, charset);
    double least = Double.POSITIVE_INFINITY;
    for (Language language : languages) {
      least = Math.min(least, Surprise.of(text, language));
    }
    // These are charged by the byte, or padding would make any text look like UTF-32.
    long blanks = text.chars().filter(c -> c == 0 || c == '\ufffd').count();
    return handicap + least + BLANK_BYTE * blanks * "\0".getBytes(charset).length;
  }

  /** Tells whether the reading is good in itself, and not merely the best of those on offer. */
  boolean readsPlainly(byte[] evidence) {
    return excess(evidence, PLAIN_BYTE) <= 0;
  }

  /** Tells whether the reading is so poor that the text must be in a charset that is not listed. */
  boolean readsAsNonsense(byte[] evidence) {
    Writing writing = languages.get(0).writing;
    long high = IntStream.range(0, evidence.length).filter(i -> evidence[i] < 0).count();
    // Latin words with hardly an ASCII letter are another alphabet's.
    boolean isLatinSoup = writing == Writing.LATIN && 2 * high > evidence.length;
    double poorByte = (isLatinSoup ? Writing.OTHER_ALPHABET : writing).poorByte;
    return excess(evidence, poorByte) - handicap > NONSENSE_MARGIN;
  }

  /** Returns how much more the bytes outside ASCII surprise than they would at a cost for each. */
  private double excess(byte[] evidence, double costOfByte) {
    String ascii = new String(evidence, US_ASCII).replace("\uFFFD", "");
    double outsideAscii = surprise(evidence) - Surprise.of(ascii, Language.ANY);
    return outsideAscii - costOfByte * (evidence.length - ascii.length());
  }
}
