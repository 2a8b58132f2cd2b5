package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;

/** A list of dates that is refilled often, and so keeps each as a number. */
final class DayList extends AbstractList<LocalDate> {
  private static final int DAY_BITS = 5;
  private static final int MONTH_BITS = 4;

  private long[] packed = new long[32];
  private int size;

  void add(int year, int month, int day) {
    if (size == packed.length) {
      packed = Arrays.copyOf(packed, 2 * size);
    }
    packed[size++] = ((long) year << MONTH_BITS | month) << DAY_BITS | day;
  }

  @Override
  public LocalDate get(int index) {
    long date = packed[Objects.checkIndex(index, size)];
    return LocalDate.of(
        (int) (date >> (MONTH_BITS + DAY_BITS)),
        (int) (date >> DAY_BITS) & ((1 << MONTH_BITS) - 1),
        (int) date & ((1 << DAY_BITS) - 1));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void clear() {
    size = 0;
  }
}
