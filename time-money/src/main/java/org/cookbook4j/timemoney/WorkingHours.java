package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import org.cookbook4j.timemoney.holiday.WorkingMonths;
import org.cookbook4j.timemoney.hours.Shift;
import org.cookbook4j.timemoney.hours.Span;

/**
 * Adds and counts working time, on the working days of a {@link BusinessCalendar}.
 *
 * <pre>{@code
 * jshell> import java.time.*
 * jshell> var zone = ZoneId.of("Europe/Berlin")
 * jshell> var office = WorkingHours.of(BusinessCalendar.standard(), zone, LocalTime.of(9, 0), LocalTime.of(17, 0))
 * jshell> office.plus(LocalDateTime.parse("2021-03-26T15:00").atZone(zone), Duration.ofHours(4))
 * 2021-03-29T11:00+02:00[Europe/Berlin]
 * }</pre>
 *
 * <p>Hours are wall times of the zone, and working time is what really passes: a night in which the
 * clocks go forward is an hour shorter. A wall time that the clocks skip is the moment of the
 * change, and one that they repeat is its first pass. Hours that run past midnight belong to the
 * day on which they begin.
 *
 * <p>A query takes time in proportion to the days that it spans, and one that spans over 10,000
 * years is a {@code DateTimeException}. Working hours are immutable and thread-safe.
 *
 * @since 0.3.0
 */
public final class WorkingHours implements Serializable {
  private static final long serialVersionUID = 1;

  private final BusinessCalendar calendar;

  private final ZoneId zone;

  /** One for each weekday, from Monday. */
  private final Shift[] shifts;

  private final Shift[] breaks;
  private final HalfDays[] halfDays;

  /** The days, listed or by their rules, that close at one time. */
  private static final class HalfDays implements Serializable {
    private static final long serialVersionUID = 1;

    final HashSet<LocalDate> listed;
    final Holidays yearly;
    final LocalTime close;

    HalfDays(Collection<LocalDate> listed, Holidays yearly, LocalTime close) {
      this.listed = new HashSet<>(List.copyOf(listed));
      this.yearly = yearly;
      this.close = requireNonNull(close, "close");
    }
  }

  private WorkingHours(
      BusinessCalendar calendar, ZoneId zone, Shift[] shifts, Shift[] breaks, HalfDays[] halfDays) {
    this.calendar = calendar;
    this.zone = zone;
    this.shifts = shifts;
    this.breaks = breaks;
    this.halfDays = halfDays;
  }

  /**
   * Returns the same hours for each working day. If {@code close} is not after {@code open}, it is
   * on the next day, so midnight to midnight is the whole day.
   */
  public static WorkingHours of(
      BusinessCalendar calendar, ZoneId zone, LocalTime open, LocalTime close) {
    Shift[] shifts = new Shift[7];
    Arrays.fill(shifts, new Shift(open, close));
    return new WorkingHours(
        requireNonNull(calendar, "calendar"),
        requireNonNull(zone, "zone"),
        shifts,
        new Shift[0],
        new HalfDays[0]);
  }

  /** Gives one weekday other hours. They count only if the calendar has it as a working day. */
  public WorkingHours withHours(DayOfWeek weekday, LocalTime open, LocalTime close) {
    Shift[] changed = shifts.clone();
    changed[requireNonNull(weekday, "weekday").getValue() - 1] = new Shift(open, close);
    return new WorkingHours(calendar, zone, changed, breaks, halfDays);
  }

  /**
   * Adds a break, such as lunch, to every day. It may run past midnight.
   *
   * @throws IllegalArgumentException if the two times are the same
   */
  public WorkingHours withBreak(LocalTime from, LocalTime to) {
    if (requireNonNull(from, "from").equals(requireNonNull(to, "to"))) {
      throw new IllegalArgumentException("a break must end at another time than it starts: " + to);
    }
    return new WorkingHours(calendar, zone, shifts, append(breaks, new Shift(from, to)), halfDays);
  }

  /** Closes early on these days. */
  public WorkingHours withHalfDays(Collection<LocalDate> days, LocalTime close) {
    return with(new HalfDays(requireNonNull(days, "days"), Holidays.of(), close));
  }

  /** Closes early on the days of some rules or of a file, such as each Christmas Eve. */
  public WorkingHours withHalfDaysOf(Holidays days, LocalTime close) {
    return with(new HalfDays(List.of(), requireNonNull(days, "days"), close));
  }

  private WorkingHours with(HalfDays more) {
    return new WorkingHours(calendar, zone, shifts, breaks, append(halfDays, more));
  }

  private static <T> T[] append(T[] items, T item) {
    T[] all = Arrays.copyOf(items, items.length + 1);
    all[items.length] = item;
    return all;
  }

  /** Tells whether a moment is working time. The opening time is, and the closing time is not. */
  public boolean isOpen(ZonedDateTime moment) {
    return !between(requireNonNull(moment, "moment"), moment.plusNanos(1)).isZero();
  }

  /** Counts the working time between two moments. It is negative if {@code end} is the earlier. */
  public Duration between(ZonedDateTime start, ZonedDateTime end) {
    if (requireNonNull(end, "end").isBefore(requireNonNull(start, "start"))) {
      return between(end, start).negated();
    }
    WorkingMonths.requireWithinReach(start.toLocalDate(), end.toLocalDate());
    Span rest = new Span(start.toInstant(), end.toInstant());
    Duration total = Duration.ZERO;
    for (LocalDate day = dayOf(start).minusDays(1);
        !day.isAfter(dayOf(end));
        day = day.plusDays(1)) {
      for (Span span : workOn(day, rest)) {
        total = total.plus(span.length());
        rest = new Span(span.end(), rest.end());
      }
    }
    return total;
  }

  /**
   * Returns the first moment at which so much working time has passed, in the zone of {@code
   * moment}. Work that fills a day thus ends at the close, and not on the next morning. A negative
   * amount gives the last moment at which to start, and zero gives the moment itself.
   */
  public ZonedDateTime plus(ZonedDateTime moment, Duration amount) {
    requireNonNull(moment, "moment");
    if (requireNonNull(amount, "amount").isZero()) {
      return moment;
    }
    boolean back = amount.isNegative();
    Instant reached = moment.toInstant();
    Duration left = amount.abs();
    for (LocalDate day = dayOf(moment).minusDays(back ? 0 : 1);
        ;
        day = day.plusDays(back ? -1 : 1)) {
      WorkingMonths.requireWithinReach(moment.toLocalDate(), day);
      List<Span> spans =
          workOn(day, back ? new Span(Instant.MIN, reached) : new Span(reached, Instant.MAX));
      for (int i = 0; i < spans.size(); i++) {
        Span span = spans.get(back ? spans.size() - 1 - i : i);
        if (left.compareTo(span.length()) <= 0) {
          return (back ? span.end().minus(left) : span.start().plus(left)).atZone(moment.getZone());
        }
        left = left.minus(span.length());
        reached = back ? span.start() : span.end();
      }
    }
  }

  private LocalDate dayOf(ZonedDateTime moment) {
    return LocalDate.ofInstant(moment.toInstant(), zone);
  }

  /** Returns, in order, the work of one day's shift inside a span. */
  private List<Span> workOn(LocalDate day, Span within) {
    Shift shift = shifts[day.getDayOfWeek().getValue() - 1];
    Span whole = shift.on(day, zone).within(within);
    // The calendar may know nothing of a day that the query does not touch.
    if (whole.isEmpty() || !calendar.isWorkingDay(day)) {
      return List.of();
    }
    for (HalfDays half : halfDays) {
      if (half.listed.contains(day) || half.yearly.contains(day)) {
        whole = whole.within(shift.closingAt(half.close, day, zone));
      }
    }
    List<Span> work = whole.isEmpty() ? List.of() : List.of(whole);
    for (Shift pause : breaks) {
      work = pause.cutFrom(work, day, zone);
    }
    return work;
  }
}
