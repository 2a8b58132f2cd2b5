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

  private long units;
  private int scaleWithPoint;
  private int scaleWithComma;
  private char currencySign;

  /** Reads a text, and tells whether it is a plain amount. */
  public boolean scan(CharSequence text) {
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
    currencySign = 0;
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
    long value = 0;
    int run = 0;
    int separators = 0;
    char last = 0;
    boolean lastDiffers = false;
    boolean leadsGroups = false;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        value = value * 10 + (c - '0');
        run++;
        continue;
      }
      if ((c != '.' && c != ',') || run == 0) {
        return false;
      }
      if (separators == 0) {
        leadsGroups = run <= 3 && text.charAt(from) != '0';
      } else if (run != 3 || !leadsGroups || lastDiffers) {
        return false;
      }
      lastDiffers = separators++ > 0 && c != last;
      last = c;
      run = 0;
    }
    int asDecimalMark = separators <= 1 || lastDiffers ? run : NO_FIT;
    int asGroupMark = leadsGroups && run == 3 && !lastDiffers ? 0 : NO_FIT;
    units = value;
    scaleWithPoint = separators == 0 ? 0 : last == '.' ? asDecimalMark : asGroupMark;
    scaleWithComma = separators == 0 ? 0 : last == ',' ? asDecimalMark : asGroupMark;
    return run > 0
        && to - from - separators <= MOST_DIGITS
        && (scaleWithPoint != NO_FIT || scaleWithComma != NO_FIT);
  }

  /** Returns the digits as one signed number. */
  public long units() {
    return units;
  }

  /** Returns how many of the digits follow the decimal mark, or {@link #NO_FIT}. */
  public int scale(DecimalMark mark) {
    return mark == DecimalMark.POINT ? scaleWithPoint : scaleWithComma;
  }

  /** Tells whether the two marks give two values. */
  public boolean isAmbiguous() {
    return scaleWithPoint != scaleWithComma && scaleWithPoint != NO_FIT && scaleWithComma != NO_FIT;
  }

  /** Returns the currency sign, or 0. */
  public char currencySign() {
    return currencySign;
  }
}
