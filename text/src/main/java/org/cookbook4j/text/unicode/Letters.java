package org.cookbook4j.text.unicode;

/**
 * The commonest characters, whose layout is known without ICU's tables. Two of them side by side
 * are always two graphemes.
 */
public final class Letters {

  private Letters() {}

  /** Printable Latin, Greek, basic Cyrillic, dashes and quotes each take one column. */
  public static boolean isNarrow(char c) {
    return (c >= ' ' && c <= '~')
        || (c >= 0xA0 && c < 0x300 && c != Texts.SOFT_HYPHEN)
        || (c >= 0x370 && c <= 0x482)
        || isDashOrQuote(c);
  }

  /** Kana, the common Chinese characters and whole Korean syllables each take two columns. */
  static boolean isWide(char c) {
    return (c >= 0x3041 && c <= 0x3096)
        || (c >= 0x30A0 && c <= 0x30FF)
        || (c >= 0x4E00 && c <= 0x9FFF)
        || (c >= 0xAC00 && c <= 0xD7A3);
  }

  /** True of the dashes, quotation marks, bullets and dots of Unicode's general punctuation. */
  public static boolean isDashOrQuote(int c) {
    return c >= 0x2010 && c <= 0x2027;
  }

  static int endOfNarrow(String text, int start) {
    for (int end = start; end < text.length(); end++) {
      if (!isNarrow(text.charAt(end))) {
        return end;
      }
    }
    return text.length();
  }
}
