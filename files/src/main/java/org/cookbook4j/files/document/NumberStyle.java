package org.cookbook4j.files.document;

import java.util.Locale;

/** How a list counts. */
enum NumberStyle {
  DECIMAL,
  DECIMAL_ZERO,
  LOWER_LETTER,
  UPPER_LETTER,
  LOWER_ROMAN,
  UPPER_ROMAN,
  LOWER_CYRILLIC,
  UPPER_CYRILLIC,
  HEBREW,
  CIRCLED,
  IDEOGRAPHS,
  HEAVENLY_STEMS,
  KATAKANA,
  HANGUL,
  NONE;

  /** Word's code for a level that has bullets. */
  static final int BULLET_CODE = 23;

  private static final int LARGEST_IN_LETTERS = 3999;
  private static final String IDEOGRAPH_DIGITS = "一二三四五六七八九";

  /**
   * Reads Word's name for a style, or OpenDocument's, which starts with the first label. An unknown
   * style counts in digits.
   */
  static NumberStyle named(String name) {
    return switch (name.split(",", -1)[0]) {
      case "a", "lowerLetter" -> LOWER_LETTER;
      case "A", "upperLetter" -> UPPER_LETTER;
      case "i", "lowerRoman" -> LOWER_ROMAN;
      case "I", "upperRoman" -> UPPER_ROMAN;
      case "01", "decimalZero" -> DECIMAL_ZERO;
      case "а", "russianLower" -> LOWER_CYRILLIC;
      case "А", "russianUpper" -> UPPER_CYRILLIC;
      case "א", "hebrew1", "hebrew2" -> HEBREW;
      case "①", "decimalEnclosedCircle", "decimalEnclosedCircleChinese" -> CIRCLED;
      case "甲", "ideographTraditional" -> HEAVENLY_STEMS;
      case "ア", "aiueo", "aiueoFullWidth" -> KATAKANA;
      case "가", "ganada" -> HANGUL;
      case "", "none", "bullet" -> NONE;
      default -> name.matches("一.*|(chinese|japanese|taiwanese)Counting.*") ? IDEOGRAPHS : DECIMAL;
    };
  }

  /** Reads the code that Word's formats before 2007 have for a style: MSONFC in [MS-OSHARED]. */
  static NumberStyle ofCode(int code) {
    return switch (code) {
      case 1 -> UPPER_ROMAN;
      case 2 -> LOWER_ROMAN;
      case 3 -> UPPER_LETTER;
      case 4 -> LOWER_LETTER;
      case 11, 33, 35, 37, 39 -> IDEOGRAPHS;
      case 12, 20 -> KATAKANA;
      case 18, 28 -> CIRCLED;
      case 22 -> DECIMAL_ZERO;
      case 24 -> HANGUL;
      case 30 -> HEAVENLY_STEMS;
      case 45, 47 -> HEBREW;
      case 58 -> LOWER_CYRILLIC;
      case 59 -> UPPER_CYRILLIC;
      case BULLET_CODE, 255 -> NONE;
      default -> DECIMAL;
    };
  }

  /** Returns a label, which is in digits for a number that the style has no usual form of. */
  String format(int number) {
    if (this != NONE && (number < 1 || number > LARGEST_IN_LETTERS)) {
      return Integer.toString(number);
    }
    return switch (this) {
      case DECIMAL -> Integer.toString(number);
      case DECIMAL_ZERO -> (number < 10 ? "0" : "") + number;
      case LOWER_LETTER -> Character.toString('a' + (number - 1) % 26).repeat((number + 25) / 26);
      case UPPER_LETTER -> LOWER_LETTER.format(number).toUpperCase(Locale.ROOT);
      case LOWER_ROMAN -> UPPER_ROMAN.format(number).toLowerCase(Locale.ROOT);
      case UPPER_ROMAN ->
          "M".repeat(number / 1000)
              + romanDigit(number / 100 % 10, "C", "D", "M")
              + romanDigit(number / 10 % 10, "X", "L", "C")
              + romanDigit(number % 10, "I", "V", "X");
      case LOWER_CYRILLIC -> letter(number, "абвгдежзиклмнопрстуфхцчшщыэюя");
      case UPPER_CYRILLIC -> LOWER_CYRILLIC.format(number).toUpperCase(Locale.ROOT);
      case HEBREW -> letter(number, "אבגדהוזחטי");
      case CIRCLED -> letter(number, "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳");
      case IDEOGRAPHS -> number < 100 ? ideographs(number) : Integer.toString(number);
      case HEAVENLY_STEMS -> letter(number, "甲乙丙丁戊己庚辛壬癸");
      case KATAKANA -> letter(number, "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン");
      case HANGUL -> letter(number, "가나다라마바사아자차카타파하");
      case NONE -> "";
    };
  }

  private static String letter(int number, String alphabet) {
    return number <= alphabet.length()
        ? alphabet.substring(number - 1, number)
        : Integer.toString(number);
  }

  private static String ideographs(int number) {
    return (number >= 20 ? letter(number / 10, IDEOGRAPH_DIGITS) : "")
        + (number >= 10 ? "十" : "")
        + (number % 10 > 0 ? letter(number % 10, IDEOGRAPH_DIGITS) : "");
  }

  private static String romanDigit(int digit, String one, String five, String ten) {
    if (digit % 5 == 4) {
      return one + (digit == 4 ? five : ten);
    }
    return five.repeat(digit / 5) + one.repeat(digit % 5);
  }
}
