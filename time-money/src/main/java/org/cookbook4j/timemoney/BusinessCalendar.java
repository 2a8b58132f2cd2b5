package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import org.cookbook4j.timemoney.holiday.Region;
import org.cookbook4j.timemoney.holiday.WorkingMonths;
import org.cookbook4j.timemoney.holiday.Workweek;
import org.jspecify.annotations.Nullable;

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
 * <p>Each query takes time logarithmic in the number of listed holidays, whatever the span, unless
 * the calendar is {@link #withHolidaysOf}. Calendars are immutable and thread-safe.
 */
public final class BusinessCalendar implements Serializable {
  private static final long serialVersionUID = 3;

  private static final BusinessCalendar STANDARD =
      new BusinessCalendar(
          Workweek.of(Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY)), false, new Holidays[0]);

  private final Workweek week;

  /** Whether the caller gave the weekend, so that no region's takes its place. */
  private final boolean weekendGiven;

  /** Calendars that are asked about each day that a query spans. */
  private final Holidays[] yearly;

  /** Empty in a copy. Its fields are final, so a race only repeats the work. */
  private transient @Nullable WorkingMonths months;

  /**
   * Where a date goes when it is a day off, by the names of the ISDA's conventions.
   *
   * @since 0.3.0
   */
  public enum Roll {
    /** To the next working day. */
    FOLLOWING,
    /** To the next working day, or to the previous one if the next is in another month. */
    MODIFIED_FOLLOWING,
    /** To the previous working day. */
    PRECEDING,
    /** To the previous working day, or to the next one if the previous is in another month. */
    MODIFIED_PRECEDING
  }

  private BusinessCalendar(Workweek week, boolean weekendGiven, Holidays[] yearly) {
    this.week = week;
    this.weekendGiven = weekendGiven;
    this.yearly = yearly;
  }

  /**
   * Returns the calendar with no holidays. It has Saturday and Sunday off, until {@link
   * #withHolidaysOf} gives it a region with a weekend of its own.
   */
  public static BusinessCalendar standard() {
    return STANDARD;
  }

  /**
   * Returns a calendar with these days off in every week, whatever its region, and no holidays.
   *
   * @throws IllegalArgumentException if the weekend is the whole week
   * @since 0.2.0
   */
  public static BusinessCalendar ofWeekend(Set<DayOfWeek> weekend) {
    Set<DayOfWeek> off = Set.copyOf(requireNonNull(weekend, "weekend"));
    return new BusinessCalendar(Workweek.of(off), true, new Holidays[0]);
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

  /** Returns a copy with these holidays added. They may repeat, and may be in the weekend. */
  public BusinessCalendar withHolidays(Collection<LocalDate> holidays) {
    return new BusinessCalendar(
        week.with(requireNonNull(holidays, "holidays")), weekendGiven, yearly);
  }

  /**
   * Adds the holidays of a region, a file or your own rules, in every year. Unless this calendar
   * came from {@link #ofWeekend}, a region also brings its weekend, and the days in it that are
   * worked, as some are in China. With several regions, a working day is one in all of them.
   *
   * <p>A query then takes time in proportion to the months that it spans, and fails if the holidays
   * refuse one of its days. One that spans over 10,000 years is a {@code DateTimeException}.
   *
   * @since 0.2.0
   */
  public BusinessCalendar withHolidaysOf(Holidays calendar) {
    Holidays[] all = Arrays.copyOf(yearly, yearly.length + 1);
    all[yearly.length] = requireNonNull(calendar, "calendar");
    return new BusinessCalendar(week, weekendGiven, all);
  }

  /** Tells whether a date is neither in the weekend nor a holiday. */
  public boolean isWorkingDay(LocalDate date) {
    requireNonNull(date, "date");
    return yearly.length == 0 ? isWorked(date) : months().contains(date);
  }

  private WorkingMonths months() {
    WorkingMonths known = months;
    if (known == null) {
      known = new WorkingMonths(this::isWorked);
      months = known;
    }
    return known;
  }

  private boolean isWorked(LocalDate date) {
    if (week.lists(date) || isWeekend(date)) {
      return false;
    }
    for (Holidays calendar : yearly) {
      if (calendar.contains(date)) {
        return false;
      }
    }
    return true;
  }

  private boolean isWeekend(LocalDate date) {
    boolean regional = false;
    for (Holidays calendar : yearly) {
      Region region = weekendGiven ? null : calendar.region();
      if (region != null && region.isWeekend(date)) {
        return true;
      }
      regional |= region != null;
    }
    return !regional && !week.isWeekday(date);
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
    if (yearly.length == 0) {
      return week.workingDaysBefore(endExclusive) - week.workingDaysBefore(start);
    }
    return months().count(start, endExclusive);
  }

  /**
   * Returns the nth working day after a date, or before it if {@code days} is negative. The date
   * itself is never counted, so Saturday plus one is Monday. Adding zero rolls a day off forward to
   * the next working day.
   *
   * @throws DateTimeException if the result is beyond the range of {@code LocalDate}
   */
  public LocalDate plusDays(LocalDate date, long days) {
    requireNonNull(date, "date");
    if (yearly.length > 0) {
      return days == 0 ? roll(date, Roll.FOLLOWING) : months().plus(date, days);
    }
    long steps = days > 0 && !isWorkingDay(date) ? days - 1 : days;
    try {
      return week.workingDay(Math.addExact(week.workingDaysBefore(date), steps));
    } catch (ArithmeticException overflow) {
      throw new DateTimeException(
          date + " plus " + days + " working days is out of range", overflow);
    }
  }

  /**
   * Moves a day off to a working day, and leaves a working day as it is.
   *
   * @since 0.3.0
   */
  public LocalDate roll(LocalDate date, Roll roll) {
    requireNonNull(roll, "roll");
    if (isWorkingDay(date)) {
      return date;
    }
    int step = roll == Roll.FOLLOWING || roll == Roll.MODIFIED_FOLLOWING ? 1 : -1;
    if (roll == Roll.FOLLOWING || roll == Roll.PRECEDING) {
      return plusDays(date, step);
    }
    // The search stops at the month's end, since the holidays of the next year may not be known.
    int month = date.getMonthValue();
    for (LocalDate day = date.plusDays(step);
        day.getMonthValue() == month;
        day = day.plusDays(step)) {
      if (isWorkingDay(day)) {
        return day;
      }
    }
    return plusDays(date, -step);
  }
}
