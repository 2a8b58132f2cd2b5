package org.cookbook4j.timemoney.holiday;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.Holiday;

/**
 * A day on which a holiday counts.
 *
 * @param day the holiday's own date, or the one on which it is observed
 * @param holiday the holiday
 */
public record DayOff(LocalDate day, Holiday holiday) {
  /** Returns the day on which a rule's holiday is observed, and its own date in a weekend. */
  public static Stream<DayOff> of(Holiday holiday) {
    DayOff observed = new DayOff(holiday.observed(), holiday);
    return isSaturdayOrSunday(holiday.date())
        ? Stream.of(new DayOff(holiday.date(), holiday), observed)
        : Stream.of(observed);
  }

  /** Tells whether a date is in the weekend that rules assume. */
  public static boolean isSaturdayOrSunday(LocalDate date) {
    return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
  }

  /** Tells whether the day is in a range, both ends included. */
  public boolean isIn(LocalDate first, LocalDate last) {
    return !day.isBefore(first) && !day.isAfter(last);
  }
}
