package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A list of dates that is refilled often, and so keeps each as a month and a place in it. */
final class DayList extends AbstractList<LocalDate> {
  private static final int DAY_BITS = 5;

  private final List<LocalDate> months = new ArrayList<>();
  private int[] places = new int[2 * Integer.SIZE];
  private int size;

  /** Adds the days whose bits are set, where bit 0 stands for {@code first}. */
  void add(LocalDate first, int days) {
    if (size + Integer.SIZE > places.length) {
      places = Arrays.copyOf(places, 2 * places.length);
    }
    int month = months.size() << DAY_BITS;
    months.add(first);
    for (int rest = days; rest != 0; rest &= rest - 1) {
      places[size++] = month | Integer.numberOfTrailingZeros(rest);
    }
  }

  /** Unlike {@code LocalDate.of}, a step within a month checks no ranges. */
  @Override
  public LocalDate get(int index) {
    int place = places[Objects.checkIndex(index, size)];
    return months.get(place >> DAY_BITS).plusDays(place & ((1 << DAY_BITS) - 1));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void clear() {
    size = 0;
    months.clear();
  }
}
