package org.cookbook4j.timemoney.amount;

import org.cookbook4j.timemoney.DecimalMark;

/**
 * The quick path for the amounts that programs write: a minus, ASCII digits, points and commas in
 * Western groups, and one common currency sign. It makes no object, and one instance can scan a
 * whole column. What it does not take goes to {@link AmountReader}, which also words the errors.
 */
public final class PlainAmount {
  /** The scale with a decimal mark that the text does not fit. */
  public static final int NO_FIT = -1;

  /** Any 18 digits fit a {@code long}. */
  private static final int MOST_DIGITS = 18;

  /** The places of the marks between groups of three digits. */
  private static final int EVERY_FOURTH = 0x8888_8888;

  private long units;
  private int length;
  private boolean mayGroup;

  // A bit for each place, counted from the end, at which the mark stands.
  private int points;
  private int commas;

  private char currencySign;

  /** Reads a text, and tells whether it is a plain amount. */
  public boolean scan(CharSequence text) {
    return scanDigits(text)
        && (scale(DecimalMark.POINT) != NO_FIT || scale(DecimalMark.COMMA) != NO_FIT);
  }

  /** Reads a text, and tells whether it is a plain amount if its marks stand where they may. */
  public boolean scanDigits(CharSequence text) {
    int to = text.length();
    currencySign = 0;
    boolean bare =
        to > 0 && Numeral.isDigit(text.charAt(0)) && Numeral.isDigit(text.charAt(to - 1));
    return bare ? scanNumber(text, 0, to) : scanWithSigns(text);
  }

  private boolean scanWithSigns(CharSequence text) {
    int from = 0;
    int to = text.length();
    while (from < to && text.charAt(from) == ' ') {
      from++;
    }
    while (from < to && text.charAt(to - 1) == ' ') {
      to--;
    }
    boolean negative = from < to && text.charAt(from) == '-';
    from += negative ? 1 : 0;
    if (from == to) {
      return false;
    }
    if (isCurrencySign(text.charAt(from))) {
      currencySign = text.charAt(from++);
    } else if (isCurrencySign(text.charAt(to - 1))) {
      currencySign = text.charAt(--to);
      to -= to > from && (text.charAt(to - 1) == ' ' || text.charAt(to - 1) == '\u00a0') ? 1 : 0;
    }
    boolean plain = scanNumber(text, from, to);
    units = negative ? -units : units;
    return plain;
  }

  private static boolean isCurrencySign(char c) {
    return c == '$' || c == '€' || c == '£';
  }

  private boolean scanNumber(CharSequence text, int from, int to) {
    length = to - from;
    if (length == 0 || length >= Integer.SIZE) {
      return false;
    }
    long value = 0;
    int atPoints = 0;
    int atCommas = 0;
    for (int i = from; i < to; i++) {
      int digit = text.charAt(i) - '0';
      atPoints <<= 1;
      atCommas <<= 1;
      if (digit >= 0 && digit <= 9) {
        value = value * 10 + digit;
      } else if (digit == ',' - '0') {
        atCommas++;
      } else if (digit == '.' - '0') {
        atPoints++;
      } else {
        return false;
      }
    }
    units = value;
    points = atPoints;
    commas = atCommas;
    mayGroup = text.charAt(from) != '0';
    return length - Integer.bitCount(atPoints | atCommas) <= MOST_DIGITS;
  }

  /** Returns the scale if at most one decimal mark stands between digits, after whole groups. */
  private int scaleOf(int decimalMarks, int groupMarks) {
    int afterWhole = Integer.SIZE - Integer.numberOfLeadingZeros(decimalMarks);
    int whole = length - afterWhole;
    if (Integer.bitCount(decimalMarks) > 1 || afterWhole == 1 || whole == 0) {
      return NO_FIT;
    }
    int expected = (EVERY_FOURTH & ((1 << whole) - 1)) << afterWhole;
    boolean fits = groupMarks == 0 || (groupMarks == expected && whole % 4 != 0 && mayGroup);
    return fits ? Math.max(0, afterWhole - 1) : NO_FIT;
  }

  /** Returns the digits as one signed number. */
  public long units() {
    return units;
  }

  /** Returns how many of the digits follow the decimal mark, or {@link #NO_FIT}. */
  public int scale(DecimalMark mark) {
    return mark == DecimalMark.POINT ? scaleOf(points, commas) : scaleOf(commas, points);
  }

  /** Tells whether the two marks give two values. */
  public boolean isAmbiguous() {
    int withPoint = scale(DecimalMark.POINT);
    int withComma = scale(DecimalMark.COMMA);
    return withPoint != withComma && withPoint != NO_FIT && withComma != NO_FIT;
  }

  /** Returns the currency sign, or 0. */
  public char currencySign() {
    return currencySign;
  }
}
