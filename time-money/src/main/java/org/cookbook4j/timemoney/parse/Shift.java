package org.cookbook4j.timemoney.parse;

import java.time.LocalDateTime;

/** A move away from the reference, such as "3 days ago" or "next Friday". */
final class Shift {
  final Token source;
  long months;
  long days;
  long seconds;

  /** Whether the result keeps the reference's time of day, as "in 3 days" does. */
  boolean keepsTime;

  /** Whether this is "next week" or the like, in which a weekday picks the day. */
  boolean wholeWeek;

  /** -1 in "last Friday" and 1 in "next Friday". */
  int weekdayDirection;

  Shift(Token source) {
    this.source = source;
  }

  static boolean isUnit(Token token) {
    return token.means(Meaning.SECONDS) || token.means(Meaning.DAYS) || token.means(Meaning.MONTHS);
  }

  void add(long count, Token unit) {
    months += count * unit.valueAs(Meaning.MONTHS);
    days += count * unit.valueAs(Meaning.DAYS);
    seconds += count * unit.valueAs(Meaning.SECONDS);
    keepsTime = true;
  }

  LocalDateTime applyTo(LocalDateTime reference) {
    return reference.plusMonths(months).plusDays(days).plusSeconds(seconds);
  }
}
