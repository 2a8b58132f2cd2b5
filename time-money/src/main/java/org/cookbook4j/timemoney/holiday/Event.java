package org.cookbook4j.timemoney.holiday;

import static java.time.temporal.ChronoUnit.DAYS;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.Holiday;
import org.cookbook4j.timemoney.recur.Rule;

/** One holiday of an iCalendar file, which may last some days and may recur. */
final class Event implements Serializable {
  private static final long serialVersionUID = 1;

  final String name;
  final LocalDate start;
  final int days;

  /** An RRULE whose UNTIL is in local time, or empty. */
  final String rule;

  private final HashSet<LocalDate> excluded;

  Event(String name, LocalDate start, int days, String rule, Set<LocalDate> excluded) {
    this.name = name;
    this.start = start;
    this.days = days;
    this.rule = rule;
    this.excluded = new HashSet<>(excluded);
  }

  /**
   * Returns the last day on which it can start, which is {@link LocalDate#MAX} if it has no end.
   */
  LocalDate lastStart() {
    return rule.isEmpty() ? start : new Rule(rule, start.atStartOfDay()).end().toLocalDate();
  }

  /** Returns its days from {@code first} to {@code last}. */
  Stream<DayOff> between(LocalDate first, LocalDate last) {
    Stream<LocalDate> starts = Stream.of(start);
    if (!rule.isEmpty()) {
      Stream<LocalDate> recurring =
          new Rule(rule, start.atStartOfDay())
              .between(
                  first.minusDays(days).atStartOfDay(), last.atTime(LocalTime.MAX), ZoneOffset.UTC)
              .map(time -> time.toLocalDate());
      starts = Stream.concat(starts, recurring).distinct();
    }
    return starts
        .filter(day -> !excluded.contains(day))
        .flatMap(
            day ->
                LongStream.range(
                        Math.max(0, DAYS.between(day, first)),
                        Math.min(days, DAYS.between(day, last) + 1))
                    .mapToObj(day::plusDays))
        .map(day -> new DayOff(day, new Holiday(name, day, day)));
  }
}
