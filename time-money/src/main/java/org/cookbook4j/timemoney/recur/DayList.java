package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/** A list of dates that is refilled often, and so keeps each as a month and a place in it. */
final class DayList extends AbstractList<LocalDate> {
  private static final int DAY_BITS = 5;

  private LocalDate[] months = new LocalDate[Byte.SIZE];
  private int monthCount;
  private int[] places = new int[2 * Integer.SIZE];
  private int size;

  /** Adds the days whose bits are set, where bit 0 stands for {@code first}. */
  void add(LocalDate first, int days) {
    if (size + Integer.SIZE > places.length) {
      places = Arrays.copyOf(places, 2 * places.length);
    }
    if (monthCount == months.length) {
      months = Arrays.copyOf(months, 2 * monthCount);
    }
    int month = monthCount << DAY_BITS;
    months[monthCount++] = first;
    int end = size;
    for (int rest = days; rest != 0; rest &= rest - 1) {
      places[end++] = month | Integer.numberOfTrailingZeros(rest);
    }
    size = end;
  }

  @Override
  public LocalDate get(int index) {
    return dateAt(places[Objects.checkIndex(index, size)], months);
  }

  /** Passes on some of the dates, all at one time of day. */
  void emit(int from, int to, LocalTime time, Consumer<? super LocalDateTime> action) {
    int[] all = places;
    LocalDate[] firsts = months;
    for (int i = from; i < to; i++) {
      action.accept(LocalDateTime.of(dateAt(all[i], firsts), time));
    }
  }

  /** Unlike {@code LocalDate.of}, a step within a month checks no ranges. */
  private static LocalDate dateAt(int place, LocalDate[] months) {
    return months[place >> DAY_BITS].plusDays(place & ((1 << DAY_BITS) - 1));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void clear() {
    size = 0;
    monthCount = 0;
  }
}
