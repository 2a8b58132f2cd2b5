package org.cookbook4j.timemoney.parse;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/** A move away from a date, such as "3 days ago" or "next Friday". */
final class Shift {
  private static final int SECONDS_PER_DAY = 86_400;

  final Token source;
  long months;
  long days;
  long seconds;

  /** The last unit that it counts in. */
  @Nullable Kind unit;

  /** Whether the result keeps the reference's time of day, as "in 3 days" does. */
  boolean keepsTime;

  /** Whether it names a whole unit, as "next week" does. */
  boolean isPeriod;

  /** Whether it is the range up to its end, as "the next 3 days" is. */
  boolean counted;

  /** Whether this is "last Friday" or the like. */
  boolean toWeekday;

  /** -1 in "last Friday" and 1 in "next Friday". */
  int direction;

  Shift(Token source) {
    this.source = source;
  }

  static int monthsIn(Kind unit) {
    return switch (unit) {
      case MONTHS -> 1;
      case QUARTERS -> 3;
      case HALF_YEARS -> 6;
      case YEARS -> 12;
      case DECADES -> 120;
      default -> 0;
    };
  }

  private static int secondsIn(Kind unit) {
    return switch (unit) {
      case SECONDS -> 1;
      case MINUTES -> 60;
      case HOURS -> 3600;
      case DAYS -> SECONDS_PER_DAY;
      case WEEKS -> 7 * SECONDS_PER_DAY;
      case FORTNIGHTS -> 14 * SECONDS_PER_DAY;
      default -> 0;
    };
  }

  /** Adds a count of a unit, and tells whether that is a whole number of months. */
  boolean add(BigDecimal count, Kind of) {
    BigDecimal allMonths = count.multiply(BigDecimal.valueOf(monthsIn(of)));
    long allSeconds = count.multiply(BigDecimal.valueOf(secondsIn(of))).longValue();
    long wholeDays = secondsIn(of) < SECONDS_PER_DAY ? 0 : allSeconds / SECONDS_PER_DAY;
    months += allMonths.longValue();
    days += wholeDays;
    seconds += allSeconds - wholeDays * SECONDS_PER_DAY;
    unit = of;
    keepsTime = true;
    return allMonths.compareTo(BigDecimal.valueOf(allMonths.longValue())) == 0;
  }

  void multiply(int factor) {
    months *= factor;
    days *= factor;
    seconds *= factor;
  }

  LocalDateTime applyTo(LocalDateTime reference) {
    return reference.plusMonths(months).plusDays(days).plusSeconds(seconds);
  }
}
