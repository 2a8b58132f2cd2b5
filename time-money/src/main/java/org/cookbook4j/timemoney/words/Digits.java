package org.cookbook4j.timemoney.words;

import java.time.Month;
import java.time.Year;

/** Tells which fields a number could be. */
public final class Digits {
  /** Digits after these are counted but add nothing to a number's value. */
  static final int SIGNIFICANT = 18;

  private static final long[] POWERS_OF_TEN = new long[SIGNIFICANT + 1];
  private static final Term[] ONE_DIGIT = new Term[10];
  private static final Term[] TWO_DIGITS = new Term[100];
  private static final Term OTHER = new Term().define(Kind.NUMBER, 0);
  private static final Term YEAR = OTHER.copy().define(Kind.MODERN_YEAR, 0);
  private static final Term CLOCK = OTHER.copy().define(Kind.CLOCK_DIGITS, 0);
  private static final Term YEAR_OR_CLOCK = YEAR.copy().define(Kind.CLOCK_DIGITS, 0);
  private static final Term DATE = OTHER.copy().define(Kind.DATE_DIGITS, 0);

  static {
    for (int i = 0; i <= SIGNIFICANT; i++) {
      POWERS_OF_TEN[i] = i == 0 ? 1 : POWERS_OF_TEN[i - 1] * 10;
    }
    for (int value = 0; value < 100; value++) {
      TWO_DIGITS[value] = small(value).define(value < 60 ? Kind.MINUTE : Kind.LATE_YEAR, 0);
      ONE_DIGIT[value % 10] = small(value % 10);
    }
  }

  private Digits() {}

  private static Term small(int value) {
    Term term = OTHER.copy();
    term.kinds.set(Kind.HOUR.index(), value <= 24);
    term.kinds.set(Kind.DAY.index(), value >= 1 && value <= 31);
    term.kinds.set(Kind.MONTH_NUMBER.index(), value >= 1 && value <= 12);
    return term;
  }

  static Term termOf(int digits, long value) {
    return switch (digits) {
      case 1 -> ONE_DIGIT[(int) value];
      case 2 -> TWO_DIGITS[(int) value];
      case 3, 4 ->
          isModern(value)
              ? (isClock(value * 100) ? YEAR_OR_CLOCK : YEAR)
              : (isClock(value * 100) ? CLOCK : OTHER);
      case 6, 9 -> isClock(value / power(digits - 6)) ? CLOCK : OTHER;
      case 8, 10, 12, 14, 17 -> isStamp(digits, value) ? DATE : OTHER;
      default -> OTHER;
    };
  }

  private static boolean isModern(long year) {
    return year >= 1900 && year < 2100;
  }

  private static boolean isClock(long hhmmss) {
    return hhmmss < 240_000 && hhmmss / 100 % 100 < 60 && hhmmss % 100 < 60;
  }

  private static boolean isStamp(int digits, long value) {
    int date = (int) (value / power(digits - 8));
    long time = value % power(digits - 8) * power(17 - digits) / 1000;
    return isModern(date / 10_000)
        && isDate(date / 10_000, date / 100 % 100, date % 100)
        && isClock(time);
  }

  /** Tells whether the calendar has this day. */
  public static boolean isDate(int year, int month, int day) {
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= Month.of(month).length(Year.isLeap(year));
  }

  static long power(int exponent) {
    return POWERS_OF_TEN[exponent];
  }
}
