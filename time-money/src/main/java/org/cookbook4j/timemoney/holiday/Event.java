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

  /** A holiday of another rule may have to move past these, from just outside a range. */
  private static final int MARGIN_DAYS = 10;

  final String name;
  final LocalDate start;
  final int days;

  /** An RRULE, or empty. */
  final String rule;

  private final HashSet<LocalDate> excluded;

  Event(String name, LocalDate start, int days, String rule, Set<LocalDate> excluded) {
    this.name = name;
    this.start = start;
    this.days = days;
    this.rule = rule;
    this.excluded = new HashSet<>(excluded);
  }

  /** Returns a holiday for each of its days from {@code first} to {@code last}, and some beside. */
  Stream<Holiday> around(LocalDate first, LocalDate last) {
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
                        Math.max(0, DAYS.between(day, first) - MARGIN_DAYS),
                        Math.min(days, DAYS.between(day, last) + 1 + MARGIN_DAYS))
                    .mapToObj(day::plusDays))
        .map(day -> new Holiday(name, day, day));
  }
}
