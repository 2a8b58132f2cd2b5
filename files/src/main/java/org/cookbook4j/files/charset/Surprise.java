package org.cookbook4j.files.charset;

import org.cookbook4j.files.charset.Language.Writing;

/**
 * Measures how unlike real text a decoding is. Bytes read in the wrong charset give rare letters,
 * capitals and symbols inside words, and words that mix scripts.
 */
final class Surprise {
  private static final String EVERYDAY_SYMBOLS = "\u00a0’‘“”„–—…«»€£°§©®™‰†·•×±²³½¼¾µ¡¿ºª´№¥¢،؛؟";
  private static final String WORD_JOINERS = "\u00a0\u00ad’‘–—…·´×،";
  private static final String WORD_FINAL_LETTERS = "ςךםןףץة";
  private static final String NEVER_INITIAL_LETTERS = "ьъыЬЪЫςךםןףץةðğ";
  private static final String CYRILLIC_VOWELS = "аеёиоуыэюяієїъ";
  private static final double UNDECODABLE = 16;

  private Surprise() {}

  static double of(String text, Language language) {
    double total = 0;
    char previous = ' ';
    char lastOutsideAscii = 0;
    boolean inCapitals = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
      if (c < 0x80) {
        total += ascii(c);
      } else {
        total +=
            language.writing == Writing.ANY
                ? anyScript(c, lastOutsideAscii)
                : isLetter(c)
                    ? letter(previous, c, next, language) + capital(c, inCapitals)
                    : symbol(previous, c, next);
        lastOutsideAscii = c;
      }
      total += pair(previous, c, language.writing);
      inCapitals = Character.isLetter(c) ? Character.isUpperCase(c) : inCapitals;
      previous = c;
    }
    return total;
  }

  private static double ascii(char c) {
    if (c == ' ' || (c >= 'a' && c <= 'z')) {
      return 2.8;
    }
    if (c == 0) {
      return 0; // The candidate charges for it.
    }
    return CharsetDetector.isOddControl(c) ? 14 : 4;
  }

  /** An alphabet keeps to one small block of Unicode; misread bytes jump between blocks. */
  private static double anyScript(char c, char last) {
    if (isNeverText(c)) {
      return UNDECODABLE;
    }
    if (Character.isSurrogate(c)) {
      return 5;
    }
    if (c >= 0x3400 && c <= 0xD7FF) {
      return 13;
    }
    return c >> 7 == last >> 7 ? 4.5 : c < 0x180 ? 7 : 10;
  }

  /** Whole texts are written in capitals, so only the change to them costs much. */
  private static double capital(char c, boolean inCapitals) {
    return !Character.isUpperCase(c) ? 0 : inCapitals ? 0.05 : 1.5;
  }

  private static double letter(char previous, char c, char next, Language language) {
    double cost = language.cost(c) + (breaksCyrillicSpelling(previous, c, next) ? 5 : 0);

    if (isLetter(previous)) {
      return isLetter(next) && WORD_FINAL_LETTERS.indexOf(c) >= 0 ? cost + 6 : cost;
    }
    if (!isLetter(next) && language.writing == Writing.OTHER_ALPHABET) {
      cost += 3.5; // A lone letter is more often a Western one, such as the Italian word è.
    }
    boolean isMark = Character.getType(c) == Character.NON_SPACING_MARK;
    return isMark || NEVER_INITIAL_LETTERS.indexOf(c) >= 0 ? cost + 6 : cost;
  }

  /**
   * A short i follows a vowel or comes before an o, and a soft sign or yery follows a consonant.
   */
  private static boolean breaksCyrillicSpelling(char previous, char c, char next) {
    boolean isShortI = c == 'й' || c == 'Й';
    if (!isShortI && "ьыЬЫ".indexOf(c) < 0) {
      return false;
    }
    boolean afterVowel = CYRILLIC_VOWELS.indexOf(Character.toLowerCase(previous)) >= 0;
    return isShortI
        ? !afterVowel && isLetter(next) && Character.toLowerCase(next) != 'о'
        : afterVowel;
  }

  private static double symbol(char previous, char c, char next) {
    if (isNeverText(c)) {
      return UNDECODABLE;
    }
    if ((c >= 0x3000 && c <= 0x301F) || c == '・' || (c >= 0xFF01 && c <= 0xFF5E)) {
      return 5.5; // East Asian punctuation needs no spaces around it.
    }
    if (c == previous) {
      return 4;
    }
    boolean isFrame = c >= 0x2500 && c <= 0x259F && (isLetter(previous) || isLetter(next));
    double cost = EVERYDAY_SYMBOLS.indexOf(c) >= 0 ? 5 : isFrame ? 12 : 10;
    boolean splitsWord = isSpaced(previous) && isSpaced(next) && WORD_JOINERS.indexOf(c) < 0;
    boolean endsWordOddly = (c == '¿' || c == '¡' || c == '£') && isLetter(previous);
    boolean startsWordOddly = (c == '’' || c == '¶') && !isLetter(previous) && isLetter(next);
    return splitsWord || endsWordOddly || startsWordOddly ? cost + 6 : cost;
  }

  private static double pair(char first, char second, Writing writing) {
    if ((first < 0x80 && second < 0x80) || !isLetter(first) || !isLetter(second)) {
      return 0;
    }
    double cost = Character.isLowerCase(first) && Character.isUpperCase(second) ? 5 : 0;
    boolean touchesAscii = first < 0x80 || second < 0x80;
    return cost
        + switch (writing) {
          case LATIN -> touchesAscii ? 0 : 1;
          case OTHER_ALPHABET -> touchesAscii ? 6 : 0;
          case EAST_ASIAN -> touchesAscii ? 3 : 0;
          case ANY -> touchesAscii && Math.max(first, second) >= 0x370 ? 3 : 0;
        };
  }

  /** Tells whether this is a letter of a script that puts spaces between words. */
  private static boolean isSpaced(char c) {
    return c < 0x3000 && isLetter(c);
  }

  private static boolean isLetter(char c) {
    return (Character.isLetter(c) && c != 'µ' && c != 'º' && c != 'ª')
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private static boolean isNeverText(char c) {
    int type = Character.getType(c);
    return c == '\ufffd'
        || type == Character.CONTROL
        || type == Character.UNASSIGNED
        || type == Character.PRIVATE_USE;
  }
}
