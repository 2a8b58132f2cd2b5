package org.cookbook4j.timemoney.holiday;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.LongStream;

/** A fixed weekend and a list of holidays. It numbers the working days, so no query walks them. */
public final class Workweek implements Serializable {
  private static final long serialVersionUID = 1;

  /** Day 0, the first of 1970, was a Thursday. */
  private static final DayOfWeek FIRST_WEEKDAY = DayOfWeek.THURSDAY;

  /** Bit i is set if people work on days i, i + 7 and so on. */
  private final int week;

  /** The sorted epoch days of all holidays. Those in this weekend may lie outside a region's. */
  private final long[] listed;

  /** The sorted holidays that fall outside the weekend, each as its {@link #weekdaysBefore}. */
  private final long[] holidays;

  private Workweek(int week, long[] listed) {
    this.week = week;
    this.listed = listed;
    holidays =
        LongStream.of(listed)
            .mapToObj(LocalDate::ofEpochDay)
            .filter(this::isWeekday)
            .mapToLong(this::weekdaysBefore)
            .toArray();
  }

  /** Returns the week with these days off, or throws if they are all seven. */
  public static Workweek of(Set<DayOfWeek> weekend) {
    int week = 0;
    for (int i = 0; i < 7; i++) {
      week |= weekend.contains(FIRST_WEEKDAY.plus(i)) ? 0 : 1 << i;
    }
    if (week == 0) {
      throw new IllegalArgumentException("weekend must leave a working day: " + weekend);
    }
    return new Workweek(week, new long[0]);
  }

  /** Returns a copy with more holidays. */
  public Workweek with(Collection<LocalDate> more) {
    LongStream added = more.stream().mapToLong(LocalDate::toEpochDay);
    return new Workweek(
        week, LongStream.concat(LongStream.of(listed), added).sorted().distinct().toArray());
  }

  /** Tells whether a date is among the holidays. */
  public boolean lists(LocalDate date) {
    return Arrays.binarySearch(listed, date.toEpochDay()) >= 0;
  }

  /** Tells whether a date is outside the weekend. */
  public boolean isWeekday(LocalDate date) {
    return (week >> Math.floorMod(date.toEpochDay(), 7) & 1) != 0;
  }

  /** Counts the days outside the weekend from day 0; it is negative before that day. */
  private long weekdaysBefore(LocalDate date) {
    long day = date.toEpochDay();
    int partOfWeek = week & ((1 << Math.floorMod(day, 7)) - 1);
    return Math.floorDiv(day, 7) * Integer.bitCount(week) + Integer.bitCount(partOfWeek);
  }

  /** Counts the working days from a fixed origin; it is negative before that. */
  public long workingDaysBefore(LocalDate date) {
    long weekdays = weekdaysBefore(date);
    int found = Arrays.binarySearch(holidays, weekdays);
    return weekdays - (found >= 0 ? found : -found - 1);
  }

  /** The inverse of {@link #workingDaysBefore}. */
  public LocalDate workingDay(long rank) {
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
