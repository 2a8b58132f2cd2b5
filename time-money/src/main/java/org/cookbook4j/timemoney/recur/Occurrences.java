package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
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
  private static final int MOST_PERIODS_AT_ONCE = 128;

  /** A batch of so many days makes the cost of loading it small, and wastes little at the end. */
  private static final int ENOUGH_DAYS = 64;

  private static final int[] NO_TIMES = {};

  private final Rule rule;
  private final LocalDateTime first;
  private final LocalDateTime last;
  private final LocalDate origin;
  private final long originDay;
  private final MonthCursor calendar;
  private final DayList days = new DayList();
  private final ChronoUnit unit;
  private final long stride;
  private final long lastPeriod;

  /** The times of a day by its first tick; together they hold each second of a day at most once. */
  private final Map<Long, int[]> timesByPhase = new HashMap<>();

  /** Whether each period starts where the last one ends, and needs no look at itself as a whole. */
  private final boolean isUnbroken;

  private int periodsAtOnce = 1;
  private long period;
  private long remaining;
  private @Nullable LocalDateTime previous;

  /** Whether all that follows is due. Only SKIP can make a later period repeat a day. */
  private boolean isUnderWay;

  private int[] times = NO_TIMES;
  private int @Nullable [] picked;
  private LocalTime time = LocalTime.MIDNIGHT;
  private int secondOfDay = -1;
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
    originDay = origin.toEpochDay();
    calendar = new MonthCursor(rule.days);
    unit = rule.frequency.isWithinDay() ? ChronoUnit.DAYS : rule.frequency.unit;
    stride = rule.frequency.isWithinDay() ? 1 : rule.interval;
    isUnbroken =
        stride == 1
            && !rule.frequency.isWithinDay()
            && rule.setPositions.length == 0
            && !rule.days.skips();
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
      LocalDateTime next = at(index++);
      if (next.getYear() >= last.getYear() && next.isAfter(last)) {
        remaining = 0;
      } else if (isUnderWay ? remaining-- > 0 : countsAndIsDue(next)) {
        action.accept(next);
        return true;
      }
    }
    return false;
  }

  /** Once the rule is under way, the rest of a period that ends in time needs no checks. */
  @Override
  public void forEachRemaining(Consumer<? super LocalDateTime> action) {
    while (tryAdvance(action)) {
      if (isUnderWay && index < size && !at(size - 1).isAfter(last)) {
        int from = index;
        int to = from + (int) Math.min(remaining, size - from);
        index = to;
        remaining -= to - from;
        emit(from, to, action);
      }
    }
  }

  private void emit(int from, int to, Consumer<? super LocalDateTime> action) {
    if (picked == null && times.length == 1) {
      days.emit(from, to, timeAt(times[0]), action);
    } else {
      for (int position = from; position < to; position++) {
        action.accept(at(position));
      }
    }
  }

  private LocalDateTime at(int position) {
    int at = picked == null ? position : picked[position];
    int day = times.length == 1 ? at : at / times.length;
    return days.get(day).atTime(timeAt(times[at - day * times.length]));
  }

  private boolean countsAndIsDue(LocalDateTime next) {
    if (previous == null ? next.isBefore(rule.start) : !next.isAfter(previous)) {
      return false;
    }
    previous = next;
    remaining--;
    isUnderWay = !next.isBefore(first) && !rule.days.skips();
    return !next.isBefore(first);
  }

  /** Most rules have one time of day, which their occurrences then share. */
  private LocalTime timeAt(int second) {
    if (second != secondOfDay) {
      secondOfDay = second;
      time = LocalTime.ofSecondOfDay(second).withNano(rule.start.get(ChronoField.NANO_OF_SECOND));
    }
    return time;
  }

  private boolean loadNextPeriod() {
    index = 0;
    size = 0;
    while (size == 0 && period <= lastPeriod) {
      long steps = period * stride;
      if (steps > Year.MAX_VALUE / 2) {
        return false;
      }
      chooseDays(steps, periodsAtOnce);
      period += periodsAtOnce;
      periodsAtOnce =
          isUnbroken && days.size() < ENOUGH_DAYS
              ? Math.min(4 * periodsAtOnce, MOST_PERIODS_AT_ONCE)
              : periodsAtOnce;
      if (days.isEmpty()) {
        continue;
      }
      boolean withinDay = rule.frequency.isWithinDay();
      times = withinDay ? timesOn(steps) : rule.times.offsets;
      picked =
          withinDay || rule.setPositions.length == 0 ? null : rule.pick(days.size() * times.length);
      size = picked == null ? days.size() * times.length : picked.length;
    }
    return size > 0;
  }

  private void chooseDays(long steps, int count) {
    days.clear();
    if (!rule.frequency.spansMonths()) {
      int length = unit == ChronoUnit.WEEKS ? 7 : 1;
      calendar.addDays(originDay + steps * length, originDay + (steps + count) * length, days);
      return;
    }
    LocalDate from = origin.plus(steps, unit);
    LocalDate to = from.plus(count, unit);
    calendar.addDays(from.toEpochDay(), to.toEpochDay(), days);
    if (rule.days.skips()) {
      List<LocalDate> all = rule.days.withStandIns(new ArrayList<>(days), from, to);
      days.clear();
      all.forEach(day -> days.add(day, 1));
    }
  }

  private int[] timesOn(long daysFromOrigin) {
    long unitSeconds = rule.frequency.unit.getDuration().toSeconds();
    long step = unitSeconds * rule.interval;
    long firstTick = rule.start.toLocalTime().toSecondOfDay() / unitSeconds * unitSeconds;
    long phase = Math.floorMod(firstTick - daysFromOrigin * DAY, step);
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
