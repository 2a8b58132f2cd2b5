package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.Spliterators;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cookbook4j.timemoney.BusinessCalendar.Roll;
import org.jspecify.annotations.Nullable;

/**
 * Moves occurrences to working days. No roll changes the order of two days, so the result is sorted
 * one day at a time. The calendar is asked about few days beside a range, since it may refuse them.
 */
public final class Rolling implements Series {
  private final Series series;
  private final LocalDate start;
  private final Roll roll;
  private final UnaryOperator<LocalDate> rolled;
  private final Predicate<LocalDate> isWorkingDay;

  /** Rolls a series that has no occurrence before {@code start}, by a calendar's two methods. */
  public Rolling(
      Series series,
      LocalDate start,
      Roll roll,
      UnaryOperator<LocalDate> rolled,
      Predicate<LocalDate> isWorkingDay) {
    this.series = series;
    this.start = start;
    this.roll = roll;
    this.rolled = rolled;
    this.isWorkingDay = isWorkingDay;
  }

  @Override
  public Stream<LocalDateTime> between(LocalDateTime first, LocalDateTime last, ZoneId zone) {
    if (first.isAfter(last) || first.isAfter(END)) {
      return Stream.empty();
    }
    LocalDateTime from = earliestFor(first.toLocalDate()).atStartOfDay();
    LocalDateTime to =
        last.isBefore(END) ? latestFor(last.toLocalDate()).atTime(LocalTime.MAX) : last;
    return StreamSupport.stream(new Rolled(series.between(from, to, zone).iterator()), false)
        .filter(time -> !time.isBefore(first) && !time.isAfter(last));
  }

  /** Returns a day before which nothing rolls forward to {@code target}. */
  private LocalDate earliestFor(LocalDate target) {
    LocalDate day = target;
    while (day.isAfter(start) && mayCross(day, day.minusDays(1), Roll.PRECEDING)) {
      day = day.minusDays(1);
    }
    return day;
  }

  /** Returns a day after which nothing rolls back to {@code target}. */
  private LocalDate latestFor(LocalDate target) {
    LocalDate day = target;
    while (day.getYear() <= END.getYear() && mayCross(day, day.plusDays(1), Roll.FOLLOWING)) {
      day = day.plusDays(1);
    }
    return day;
  }

  /**
   * Tells whether a day's neighbour may roll to it or past it. A modified roll is taken to stay in
   * its year, which only a January or December with no working day would break.
   */
  private boolean mayCross(LocalDate day, LocalDate neighbour, Roll away) {
    return roll != away
        && (roll == Roll.FOLLOWING
            || roll == Roll.PRECEDING
            || neighbour.getYear() == day.getYear())
        && !isWorkingDay.test(neighbour);
  }

  private final class Rolled extends Spliterators.AbstractSpliterator<LocalDateTime> {
    private final Iterator<LocalDateTime> source;

    /** What is left of one working day. */
    private final NavigableSet<LocalDateTime> ready = new TreeSet<>();

    private @Nullable LocalDateTime pending;

    Rolled(Iterator<LocalDateTime> source) {
      super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL | IMMUTABLE);
      this.source = source;
    }

    @Override
    public boolean tryAdvance(Consumer<? super LocalDateTime> action) {
      if (ready.isEmpty()) {
        gatherNextDay();
      }
      LocalDateTime next = ready.pollFirst();
      if (next != null) {
        action.accept(next);
      }
      return next != null;
    }

    private void gatherNextDay() {
      LocalDateTime next = pending == null ? pull() : pending;
      if (next != null) {
        LocalDate target = rolled.apply(next.toLocalDate());
        do {
          ready.add(target.atTime(next.toLocalTime()));
          next = pull();
        } while (next != null && rollsTo(next.toLocalDate(), target));
      }
      pending = next;
    }

    private boolean rollsTo(LocalDate day, LocalDate target) {
      return !day.isAfter(latestFor(target)) && rolled.apply(day).equals(target);
    }

    private @Nullable LocalDateTime pull() {
      return source.hasNext() ? source.next() : null;
    }
  }
}
