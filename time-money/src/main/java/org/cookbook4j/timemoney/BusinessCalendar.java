package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * Counts and adds working days, for any weekend and any holidays.
 *
 * <pre>{@code
 * jshell> import java.time.*
 * jshell> var calendar = BusinessCalendar.standard().withHolidays(List.of(LocalDate.of(2021, 4, 5)))
 * jshell> calendar.count(LocalDate.of(2021, 4, 1), LocalDate.of(2021, 5, 1))
 * 21
 * jshell> calendar.plusDays(LocalDate.of(2021, 4, 2), 1)
 * 2021-04-06
 * }</pre>
 *
 * <p>Each query takes time logarithmic in the number of listed holidays, whatever the span.
 * Calendars are immutable and thread-safe.
 */
public final class BusinessCalendar implements Serializable {
  private static final long serialVersionUID = 2;

  /** Day 0, the first of 1970, was a Thursday. */
  private static final DayOfWeek FIRST_WEEKDAY = DayOfWeek.THURSDAY;

  private static final int MOST_YEARS = 10_000;

  private static final BusinessCalendar STANDARD =
      ofWeekend(EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));

  /** Bit i is set if people work on days i, i + 7 and so on. */
  private final int week;

  /** The sorted holidays that fall outside the weekend, each as its {@link #weekdaysBefore}. */
  private final long[] holidays;

  /** Calendars that are looked up for the days that a query spans. */
  private final Holidays[] yearly;

  private BusinessCalendar(int week, long[] holidays, Holidays[] yearly) {
    this.yearly = yearly;
    this.week = week;
    this.holidays = holidays;
  }

  /** Returns the calendar with Saturday and Sunday off, and no holidays. */
  public static BusinessCalendar standard() {
    return STANDARD;
  }

  /**
   * Returns a calendar with these days off, and no holidays.
   *
   * @throws IllegalArgumentException if the weekend is the whole week
   */
  public static BusinessCalendar ofWeekend(Set<DayOfWeek> weekend) {
    Set<DayOfWeek> off = Set.copyOf(requireNonNull(weekend, "weekend"));
    int week = 0;
    for (int i = 0; i < 7; i++) {
      week |= off.contains(FIRST_WEEKDAY.plus(i)) ? 0 : 1 << i;
    }
    if (week == 0) {
      throw new IllegalArgumentException("weekend must leave a working day: " + weekend);
    }
    return new BusinessCalendar(week, new long[0], new Holidays[0]);
  }

  /**
   * Returns a new calendar, as {@link #ofWeekend} does.
   *
   * @deprecated It looks like an option, but called on a calendar it drops the holidays. Use {@link
   *     #ofWeekend}.
   */
  @Deprecated(since = "0.2.0")
  @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency.
  public static BusinessCalendar withWeekend(Set<DayOfWeek> weekend) {
    return ofWeekend(weekend);
  }

  /** Returns a copy with these holidays added. Duplicates and days in the weekend are ignored. */
  public BusinessCalendar withHolidays(Collection<LocalDate> holidays) {
    LongStream added =
        requireNonNull(holidays, "holidays").stream()
            .filter(this::isWeekday)
            .mapToLong(this::weekdaysBefore);
    return new BusinessCalendar(
        week,
        LongStream.concat(LongStream.of(this.holidays), added).sorted().distinct().toArray(),
        yearly);
  }

  /**
   * Adds the holidays of a country or of your own rules, in every year. A query then takes time in
   * proportion to the years that it spans, and one that spans over 10,000 years is a {@code
   * DateTimeException}.
   */
  public BusinessCalendar withHolidaysOf(Holidays calendar) {
    Holidays[] all = Arrays.copyOf(yearly, yearly.length + 1);
    all[yearly.length] = requireNonNull(calendar, "calendar");
    return new BusinessCalendar(week, holidays, all);
  }

  /** Returns a calendar that lists the yearly holidays from one day to another, in either order. */
  private BusinessCalendar listed(LocalDate one, LocalDate other) {
    if (Math.abs(one.getYear() - other.getYear()) > MOST_YEARS) {
      throw new DateTimeException(
          "holidays are looked up for at most " + MOST_YEARS + " years: " + one + " to " + other);
    }
    BusinessCalendar listed = new BusinessCalendar(week, holidays, new Holidays[0]);
    for (Holidays calendar : yearly) {
      listed =
          listed.withHolidays(
              one.isBefore(other)
                  ? calendar.datesBetween(one, other)
                  : calendar.datesBetween(other, one));
    }
    return listed;
  }

  /** Tells whether a date is neither in the weekend nor a holiday. */
  public boolean isWorkingDay(LocalDate date) {
    return isWeekday(requireNonNull(date, "date"))
        && Arrays.binarySearch(holidays, weekdaysBefore(date)) < 0
        && (yearly.length == 0 || listed(date, date).isWorkingDay(date));
  }

  /**
   * Counts the working days from {@code start} up to but not including {@code endExclusive}. A
   * reversed range is negative: {@code count(a, b) == -count(b, a)}, so that counts always add up.
   */
  public long count(LocalDate start, LocalDate endExclusive) {
    requireNonNull(start, "start");
    requireNonNull(endExclusive, "endExclusive");
    if (endExclusive.isBefore(start)) {
      return -count(endExclusive, start);
    }
    // A calendar file may know nothing of the day that ends the range.
    boolean asListed = yearly.length == 0 || start.equals(endExclusive);
    BusinessCalendar listed = asListed ? this : listed(start, endExclusive.minusDays(1));
    return listed.workingDaysBefore(endExclusive) - listed.workingDaysBefore(start);
  }

  /**
   * Returns the nth working day after a date, or before it if {@code days} is negative. The date
   * itself is never counted, so Saturday plus one is Monday. Adding zero rolls a day off forward to
   * the next working day.
   *
   * @throws DateTimeException if the result is beyond the range of {@code LocalDate}
   */
  public LocalDate plusDays(LocalDate date, long days) {
    LocalDate landed = plusListedDays(date, days);
    // Holidays push the landing day out, perhaps past more holidays, so look again until it stays.
    for (LocalDate previous = null; yearly.length > 0 && !landed.equals(previous); ) {
      previous = landed;
      landed = listed(date, previous).plusListedDays(date, days);
    }
    return landed;
  }

  private LocalDate plusListedDays(LocalDate date, long days) {
    long steps = days > 0 && !isWorkingDay(date) ? days - 1 : days;
    try {
      return workingDay(Math.addExact(workingDaysBefore(requireNonNull(date, "date")), steps));
    } catch (ArithmeticException overflow) {
      throw new DateTimeException(
          date + " plus " + days + " working days is out of range", overflow);
    }
  }

  private boolean isWeekday(LocalDate date) {
    return (week >> Math.floorMod(date.toEpochDay(), 7) & 1) != 0;
  }

  /** Counts the days outside the weekend from day 0; it is negative before that day. */
  private long weekdaysBefore(LocalDate date) {
    long day = date.toEpochDay();
    int partOfWeek = week & ((1 << Math.floorMod(day, 7)) - 1);
    return Math.floorDiv(day, 7) * Integer.bitCount(week) + Integer.bitCount(partOfWeek);
  }

  private long workingDaysBefore(LocalDate date) {
    long weekdays = weekdaysBefore(date);
    int found = Arrays.binarySearch(holidays, weekdays);
    return weekdays - (found >= 0 ? found : -found - 1);
  }

  /** The inverse of {@link #workingDaysBefore}. */
  private LocalDate workingDay(long rank) {
    // Holiday i has holidays[i] - i working days before it, a figure that never falls.
    int low = 0;
    int high = holidays.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holidays[middle] - middle <= rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    long weekday = Math.addExact(rank, low);
    int perWeek = Integer.bitCount(week);
    int rest = week;
    for (int i = Math.floorMod(weekday, perWeek); i > 0; i--) {
      rest &= rest - 1;
    }
    long weekStart = Math.multiplyExact(Math.floorDiv(weekday, perWeek), 7);
    return LocalDate.ofEpochDay(Math.addExact(weekStart, Integer.numberOfTrailingZeros(rest)));
  }
}
