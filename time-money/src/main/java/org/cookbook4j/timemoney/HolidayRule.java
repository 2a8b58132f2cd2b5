package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.timemoney.holiday.DayOff.isSaturdayOrSunday;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.util.Optional;
import java.util.Set;
import org.cookbook4j.timemoney.holiday.Yearly;

/**
 * Says when a holiday falls in each year. Rules are immutable; {@link Holidays#of} makes a calendar
 * of them.
 *
 * <pre>{@code
 * jshell> HolidayRule.fromEaster("Good Friday", -2).dateIn(2021)
 * Optional[2021-04-02]
 * }</pre>
 */
public final class HolidayRule implements Serializable {
  private static final long serialVersionUID = 2;

  /** A holiday may fall in the year next to its rule's, but no farther. */
  private static final int FARTHEST_FROM_EASTER = 250;

  private final String name;
  private final Yearly yearly;
  private final Observance observance;
  private final int firstYear;
  private final int lastYear;

  /** Where the day off goes when a holiday falls on a Saturday or a Sunday. */
  public enum Observance {
    /** The day off does not move. */
    ON_THE_DAY,
    /** It moves from Saturday to Friday and from Sunday to Monday, as in the United States. */
    NEAREST_WEEKDAY,
    /** It moves from Sunday to Monday, and a Saturday stays. */
    SUNDAY_TO_MONDAY,
    /** It moves to the next weekday that is not a holiday already, as in the United Kingdom. */
    NEXT_FREE_WEEKDAY
  }

  private HolidayRule(
      String name, Yearly yearly, Observance observance, int firstYear, int lastYear) {
    this.name = requireNonNull(name, "name");
    this.yearly = yearly;
    this.observance = observance;
    this.firstYear = firstYear;
    this.lastYear = lastYear;
  }

  private static HolidayRule of(String name, Yearly yearly) {
    return new HolidayRule(name, yearly, Observance.ON_THE_DAY, Year.MIN_VALUE, Year.MAX_VALUE);
  }

  /** Returns a rule for the same date each year. One for 29 February applies only in leap years. */
  public static HolidayRule fixed(String name, MonthDay day) {
    requireNonNull(day, "day");
    return of(name, Yearly.fixed(day));
  }

  /**
   * Returns a rule for the nth given weekday of a month, where 1 is the first and -1 the last. A
   * year in which the month has no fifth such weekday has no such holiday.
   */
  public static HolidayRule nthWeekday(String name, int n, DayOfWeek weekday, Month month) {
    requireNonNull(weekday, "weekday");
    requireNonNull(month, "month");
    if (n == 0 || n < -5 || n > 5) {
      throw new IllegalArgumentException("n must be 1 to 5 or -1 to -5: " + n);
    }
    return of(name, Yearly.nthWeekday(n, weekday, month));
  }

  /** Returns a rule for a number of days from Western Easter Sunday, at most 250 either way. */
  public static HolidayRule fromEaster(String name, int days) {
    requireNearEaster(days);
    return of(name, Yearly.fromEaster(days));
  }

  /**
   * Returns a rule for a number of days from Orthodox Easter Sunday, at most 250 either way, as a
   * Gregorian date.
   */
  public static HolidayRule fromOrthodoxEaster(String name, int days) {
    requireNearEaster(days);
    return of(name, Yearly.fromOrthodoxEaster(days));
  }

  private static void requireNearEaster(int days) {
    if (days < -FARTHEST_FROM_EASTER || days > FARTHEST_FROM_EASTER) {
      throw new IllegalArgumentException(
          "days must be within " + FARTHEST_FROM_EASTER + " of Easter: " + days);
    }
  }

  /** Moves the day off when the holiday falls in the weekend. */
  public HolidayRule withObservance(Observance observance) {
    return new HolidayRule(
        name, yearly, requireNonNull(observance, "observance"), firstYear, lastYear);
  }

  /** Returns a copy that applies from this year on. */
  public HolidayRule withFirstYear(int year) {
    return new HolidayRule(name, yearly, observance, year, lastYear);
  }

  /** Returns a copy that applies up to and including this year. */
  public HolidayRule withLastYear(int year) {
    return new HolidayRule(name, yearly, observance, firstYear, year);
  }

  /** Returns the day on which the holiday falls, before any move, if the year has one. */
  public Optional<LocalDate> dateIn(int year) {
    return year < firstYear || year > lastYear ? Optional.empty() : yearly.dateIn(year);
  }

  Holiday observe(LocalDate date, Set<LocalDate> taken) {
    boolean sunday = date.getDayOfWeek() == DayOfWeek.SUNDAY;
    LocalDate dayOff =
        switch (isSaturdayOrSunday(date) ? observance : Observance.ON_THE_DAY) {
          case ON_THE_DAY -> date;
          case NEAREST_WEEKDAY -> date.plusDays(sunday ? 1 : -1);
          case SUNDAY_TO_MONDAY -> date.plusDays(sunday ? 1 : 0);
          case NEXT_FREE_WEEKDAY -> nextFreeWeekday(date, taken);
        };
    return new Holiday(name, date, dayOff);
  }

  private static LocalDate nextFreeWeekday(LocalDate date, Set<LocalDate> taken) {
    LocalDate day = date;
    while (isSaturdayOrSunday(day) || taken.contains(day)) {
      day = day.plusDays(1);
    }
    return day;
  }

  @Override
  public String toString() {
    return name;
  }
}
