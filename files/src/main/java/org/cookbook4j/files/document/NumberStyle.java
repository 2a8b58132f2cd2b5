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
  NONE;

  private static final int LARGEST_IN_LETTERS = 3999;

  /** Reads the name that OpenDocument or Word uses; an unknown style counts in digits. */
  static NumberStyle named(String name) {
    return switch (name) {
      case "a", "lowerLetter" -> LOWER_LETTER;
      case "A", "upperLetter" -> UPPER_LETTER;
      case "i", "lowerRoman" -> LOWER_ROMAN;
      case "I", "upperRoman" -> UPPER_ROMAN;
      case "decimalZero" -> DECIMAL_ZERO;
      case "", "none", "bullet" -> NONE;
      default -> DECIMAL;
    };
  }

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
      case NONE -> "";
    };
  }

  private static String romanDigit(int digit, String one, String five, String ten) {
    if (digit % 5 == 4) {
      return one + (digit == 4 ? five : ten);
    }
    return five.repeat(digit / 5) + one.repeat(digit % 5);
  }
}
