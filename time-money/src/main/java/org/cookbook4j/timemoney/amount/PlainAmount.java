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
  private static final int EVERY_FOURTH = 0x1111_1111;

  private long units;
  private int size;
  private boolean mayGroup;

  // A bit for each place, counted from the first digit, at which the mark stands.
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
    int length = text.length();
    int from = 0;
    boolean negative = false;
    currencySign = 0;
    if (length > 0 && !Numeral.isDigit(text.charAt(0))) {
      from = afterSpaces(text, 0);
      negative = from < length && text.charAt(from) == '-';
      from = afterCurrencySign(text, negative ? from + 1 : from);
    }
    int to = scanNumber(text, from);
    units = negative ? -units : units;
    return size > 0
        && size < Integer.SIZE
        && size - Integer.bitCount(points | commas) <= MOST_DIGITS
        && (to == length || endsPlainly(text, to));
  }

  /** Only a currency sign, if there was none in front, and spaces may follow the number. */
  private boolean endsPlainly(CharSequence text, int from) {
    int sign = text.charAt(from) == ' ' || text.charAt(from) == '\u00a0' ? from + 1 : from;
    int end = currencySign == 0 ? afterCurrencySign(text, sign) : sign;
    return afterSpaces(text, end > sign ? end : from) == text.length();
  }

  private static int afterSpaces(CharSequence text, int from) {
    int i = from;
    while (i < text.length() && text.charAt(i) == ' ') {
      i++;
    }
    return i;
  }

  private int afterCurrencySign(CharSequence text, int at) {
    char c = at < text.length() ? text.charAt(at) : 0;
    if (c != '$' && c != '€' && c != '£') {
      return at;
    }
    currencySign = c;
    return at + 1;
  }

  /** Reads digits and marks, and returns where they end. */
  private int scanNumber(CharSequence text, int from) {
    long value = 0;
    int atPoints = 0;
    int atCommas = 0;
    int i = from;
    for (; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Numeral.isDigit(c)) {
        value = value * 10 + (c - '0');
      } else if (c == ',') {
        atCommas |= 1 << (i - from);
      } else if (c == '.') {
        atPoints |= 1 << (i - from);
      } else {
        break;
      }
    }
    size = i - from;
    units = value;
    points = atPoints;
    commas = atCommas;
    mayGroup = size > 0 && text.charAt(from) != '0';
    return i;
  }

  /** Returns the scale if at most one decimal mark stands between digits, after whole groups. */
  private int scaleOf(int decimalMarks, int groupMarks) {
    int whole = decimalMarks == 0 ? size : Integer.numberOfTrailingZeros(decimalMarks);
    if (Integer.bitCount(decimalMarks) > 1 || whole == size - 1 || whole == 0) {
      return NO_FIT;
    }
    int expected = EVERY_FOURTH >>> (Integer.SIZE - whole);
    boolean fits = groupMarks == 0 || (groupMarks == expected && whole % 4 != 0 && mayGroup);
    return fits ? Math.max(0, size - whole - 1) : NO_FIT;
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
