package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Walks a rule period by period. The occurrences of a period are its days times its times of day,
 * which are multiplied out one at a time. A rule shorter than a day takes each day as its period.
 */
final class Occurrences extends Spliterators.AbstractSpliterator<LocalDateTime> {
  private static final int DAY = 86_400;
  private static final int[] NO_TIMES = {};

  private final Rule rule;
  private final LocalDateTime first;
  private final LocalDateTime last;
  private final LocalDate origin;
  private final ChronoUnit unit;
  private final long stride;
  private final long lastPeriod;

  /** The times of a day by its first tick; together they hold each second of a day at most once. */
  private final Map<Long, int[]> timesByPhase = new HashMap<>();

  private long period;
  private long remaining;
  private @Nullable LocalDateTime previous;

  private List<LocalDate> days = List.of();
  private int[] times = NO_TIMES;
  private int @Nullable [] picked;
  private int size;
  private int index;

  Occurrences(Rule rule, LocalDateTime first, LocalDateTime last) {
    super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL | IMMUTABLE);
    this.rule = rule;
    this.first = first;
    this.last = last.isAfter(Series.END) ? Series.END : last;
    remaining = rule.count;
    LocalDate start = rule.start.toLocalDate();
    origin =
        switch (rule.frequency) {
          case YEARLY -> start.withDayOfYear(1);
          case MONTHLY -> start.withDayOfMonth(1);
          case WEEKLY -> start.with(TemporalAdjusters.previousOrSame(rule.days.weekStart));
          default -> start;
        };
    unit = rule.frequency.isWithinDay() ? ChronoUnit.DAYS : rule.frequency.unit;
    stride = rule.frequency.isWithinDay() ? 1 : rule.interval;
    // One period more at each end, because SKIP can move a day out of its period.
    lastPeriod = unit.between(origin, this.last.toLocalDate()) / stride + 1;
    boolean mustCountFromStart = rule.count != Long.MAX_VALUE;
    period =
        mustCountFromStart
            ? 0
            : Math.max(0, unit.between(origin, first.toLocalDate()) / stride - 1);
  }

  @Override
  public boolean tryAdvance(Consumer<? super LocalDateTime> action) {
    while (remaining > 0 && (index < size || loadNextPeriod())) {
      int at = picked == null ? index : picked[index];
      index++;
      LocalTime time = LocalTime.ofSecondOfDay(times[at % times.length]);
      LocalDateTime next =
          days.get(at / times.length)
              .atTime(time.withNano(rule.start.get(ChronoField.NANO_OF_SECOND)));
      if (next.isAfter(last)) {
        remaining = 0;
      } else if (previous == null ? !next.isBefore(rule.start) : next.isAfter(previous)) {
        previous = next;
        remaining--;
        if (!next.isBefore(first)) {
          action.accept(next);
          return true;
        }
      }
    }
    return false;
  }

  private boolean loadNextPeriod() {
    index = 0;
    size = 0;
    while (size == 0 && period <= lastPeriod) {
      long steps = period++ * stride;
      if (steps > Year.MAX_VALUE / 2) {
        return false;
      }
      LocalDate from = origin.plus(steps, unit);
      days = rule.days.within(from, from.plus(1, unit));
      if (days.isEmpty()) {
        continue;
      }
      boolean withinDay = rule.frequency.isWithinDay();
      times = withinDay ? timesOn(from) : rule.times.offsets;
      picked =
          withinDay || rule.setPositions.length == 0 ? null : rule.pick(days.size() * times.length);
      size = picked == null ? days.size() * times.length : picked.length;
    }
    return size > 0;
  }

  private int[] timesOn(LocalDate day) {
    long unitSeconds = rule.frequency.unit.getDuration().toSeconds();
    long step = unitSeconds * rule.interval;
    long firstTick = rule.start.toLocalTime().toSecondOfDay() / unitSeconds * unitSeconds;
    long phase = Math.floorMod(firstTick - (day.toEpochDay() - origin.toEpochDay()) * DAY, step);
    return phase >= DAY ? NO_TIMES : timesByPhase.computeIfAbsent(phase, key -> ticks(key, step));
  }

  private int[] ticks(long phase, long step) {
    int[] all = rule.times.offsets;
    int[] offsets =
        rule.setPositions.length == 0
            ? all
            : IntStream.of(rule.pick(all.length)).map(i -> all[i]).toArray();
    return IntStream.iterate(
            (int) phase, tick -> tick < DAY, tick -> (int) Math.min(DAY, tick + step))
        .filter(rule.times::allows)
        .flatMap(tick -> IntStream.of(offsets).map(offset -> tick + offset))
        .toArray();
  }
}
