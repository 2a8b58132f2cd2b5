package org.cookbook4j.timemoney.words;

import java.text.Normalizer;
import org.cookbook4j.common.CaseFold;

/** Folds the many ways to type a character into one: case, accents, width, spaces and dashes. */
public final class Chars {
  /** What direction marks, joiners and combining accents fold to. */
  static final char IGNORED = '\uffff';

  private static final int END_OF_CYRILLIC = 0x530;
  private static final int FULL_WIDTH_SHIFT = '！' - '!';

  /** Each letter is filled in when it is first met. Racing threads write the same. */
  private static final char[] UNACCENTED = new char[END_OF_CYRILLIC];

  private Chars() {}

  static char fold(char c) {
    if (c >= 0x80) {
      return foldBeyondAscii(c);
    }
    if (c >= 'A' && c <= 'Z') {
      return (char) (c + ('a' - 'A'));
    }
    return c >= '\t' && c <= '\r' ? ' ' : c;
  }

  private static char foldBeyondAscii(char c) {
    if (c >= '！' && c <= '～') {
      return fold((char) (c - FULL_WIDTH_SHIFT));
    }
    return switch (c) {
      case '−', '‐', '‑', '‒', '–', '—', '―' -> '-';
      case '’', '‘', 'ʼ', '׳' -> '\'';
      case '“', '”', '„', '«', '»' -> '"';
      case '،', '፣', '၊', '、', '·', '•', '⋅', '∙' -> ',';
      case '。' -> '.';
      case '〜' -> '~';
      case '∶' -> ':';
      case '°' -> 'º';
      case '\u0085' -> ' ';
      default -> foldByCategory(c);
    };
  }

  private static char foldByCategory(char c) {
    if (Character.isSpaceChar(c)) {
      return ' ';
    }
    if (Character.getType(c) == Character.FORMAT || (c >= '\u0300' && c <= '\u036f')) {
      return IGNORED;
    }
    if (Character.isDigit(c)) {
      return (char) ('0' + Character.digit(c, 10));
    }
    return c < END_OF_CYRILLIC ? unaccented(c) : Character.toLowerCase(c);
  }

  private static char unaccented(char c) {
    char letter = UNACCENTED[c];
    if (letter == 0) {
      letter =
          (char)
              CaseFold.of(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0));
      UNACCENTED[c] = letter;
    }
    return letter;
  }

  /** Tells whether a character is one of 0 to 9. */
  public static boolean isDigit(char folded) {
    return folded >= '0' && folded <= '9';
  }

  static boolean isLetter(char folded) {
    if (folded < 0x80) {
      return folded >= 'a' && folded <= 'z';
    }
    int type = Character.getType(folded);
    return Character.isLetter(folded)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** Tells whether the script puts no space between words: Thai to Myanmar, Khmer, and CJK. */
  public static boolean isUnspaced(char c) {
    return c >= 0x0E00 && (c < 0x10A0 || (c >= 0x1780 && c < 0x1800) || c >= 0x2E80);
  }

  /** Tells whether two folded characters belong to one word or one number. */
  static boolean continues(char last, char next) {
    if (isDigit(last)) {
      return isDigit(next);
    }
    return isLetter(last) && isLetter(next) && !isUnspaced(last) && !isUnspaced(next);
  }
}
