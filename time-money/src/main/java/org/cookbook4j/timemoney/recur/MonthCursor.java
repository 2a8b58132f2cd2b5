package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;

/**
 * Lists the days that a rule chooses. It keeps one month, in which short periods follow each other.
 */
final class MonthCursor {
  private final Days rule;
  private LocalDate month = LocalDate.EPOCH;
  private long start = Long.MIN_VALUE;
  private long end = Long.MIN_VALUE;
  private int chosen;

  MonthCursor(Days rule) {
    this.rule = rule;
  }

  /** Adds the chosen days of a range of epoch days, in order. */
  void addDays(long first, long endExclusive, DayList days) {
    for (long day = first; day < endExclusive; day = end) {
      if (day < start || day >= end) {
        moveTo(day);
      }
      int bits =
          chosen & -1 << (int) (day - start) & -1 >>> (int) (start - Math.min(end, endExclusive));
      if (bits != 0) {
        days.add(month, bits);
      }
    }
  }

  private void moveTo(long day) {
    boolean isNext = day == end;
    month = isNext ? month.plusDays(end - start) : LocalDate.ofEpochDay(day).withDayOfMonth(1);
    start = isNext ? day : month.toEpochDay();
    end = start + month.lengthOfMonth();
    // Epoch day 0 was a Thursday.
    chosen = rule.inMonth(month, Math.floorMod(start + 3, 7) + 1);
  }
}
