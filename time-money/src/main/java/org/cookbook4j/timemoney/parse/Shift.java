package org.cookbook4j.timemoney.parse;

import java.math.BigDecimal;
import java.time.LocalDateTime;

/** A move away from the reference, such as "3 days ago" or "next Friday". */
final class Shift {
  private static final int SECONDS_PER_DAY = 86_400;

  final Token source;
  long months;
  long days;
  long seconds;

  /** Whether the result keeps the reference's time of day, as "in 3 days" does. */
  boolean keepsTime;

  /** Whether this is "next week" or the like, in which a weekday picks the day. */
  boolean wholeWeek;

  /** Whether this is "last Friday" or the like. */
  boolean toWeekday;

  /** -1 in "last Friday" and 1 in "next Friday". */
  int weekdayDirection;

  /** Whether it counts in quarters or years, and so points to no one month. */
  boolean spansMonths;

  Shift(Token source) {
    this.source = source;
  }

  static boolean isUnit(Token token) {
    return token.means(Meaning.SECONDS) || token.means(Meaning.DAYS) || token.means(Meaning.MONTHS);
  }

  /** Adds a count of a unit, and tells whether that is a whole number of months. */
  boolean add(BigDecimal count, long unitMonths, long unitDays, long unitSeconds) {
    BigDecimal[] wholeMonths = times(count, unitMonths);
    BigDecimal[] wholeDays = times(count, unitDays);
    months += wholeMonths[0].longValue();
    days += wholeDays[0].longValue();
    seconds += times(wholeDays[1], SECONDS_PER_DAY)[0].longValue();
    seconds += times(count, unitSeconds)[0].longValue();
    keepsTime = true;
    spansMonths |= unitMonths > 1;
    return wholeMonths[1].signum() == 0;
  }

  private static BigDecimal[] times(BigDecimal count, long size) {
    return count.multiply(BigDecimal.valueOf(size)).divideAndRemainder(BigDecimal.ONE);
  }

  LocalDateTime applyTo(LocalDateTime reference) {
    return reference.plusMonths(months).plusDays(days).plusSeconds(seconds);
  }
}
