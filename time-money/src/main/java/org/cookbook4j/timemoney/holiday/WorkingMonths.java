package org.cookbook4j.timemoney.holiday;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the working days of each month that has been asked about, as the bits of an int.
 * Threads may race, since each would store the same bits.
 */
public final class WorkingMonths {
  private static final int MOST_YEARS = 10_000;

  /** Years that lie this far apart share a slot. */
  private static final int KEPT_YEARS = 64;

  /** Bit n is day n, so bit 0 is free to tell a known month from an empty slot. */
  private static final int KNOWN = 1;

  /**
   * A month of which some day is refused. Only the days that a query spans are then asked about.
   */
  private static final int IN_DOUBT = ~KNOWN;

  private final Predicate<LocalDate> isWorked;
  private final @Nullable KeptYear[] years = new KeptYear[KEPT_YEARS];

  private static final class KeptYear {
    final int year;
    final int[] months = new int[12];

    KeptYear(int year) {
      this.year = year;
    }
  }

  /** Takes the test of a day, which may throw. */
  public WorkingMonths(Predicate<LocalDate> isWorked) {
    this.isWorked = isWorked;
  }

  /** Refuses a span that is too long to look up. */
  public static void requireWithinReach(LocalDate one, LocalDate other) {
    if (Math.abs(one.getYear() - other.getYear()) > MOST_YEARS) {
      throw new DateTimeException(
          "days are looked up for at most " + MOST_YEARS + " years: " + one + " to " + other);
    }
  }

  /** Tells whether a day is worked. */
  public boolean contains(LocalDate date) {
    int bits = bitsOf(date.getYear(), date.getMonthValue());
    return bits == IN_DOUBT ? isWorked.test(date) : (bits >>> date.getDayOfMonth() & 1) != 0;
  }

  /** Counts the working days of a range that is not reversed. */
  public long count(LocalDate start, LocalDate endExclusive) {
    requireWithinReach(start, endExclusive);
    long count = 0;
    int month = start.getMonthValue();
    int days = from(start.getDayOfMonth());
    for (int year = start.getYear(); ; year++, month = 1) {
      int[] months = monthsOf(year);
      boolean isLast = year == endExclusive.getYear();
      for (int end = isLast ? endExclusive.getMonthValue() : 13; month < end; month++) {
        count += worked(months, year, month, days);
        days = from(1);
      }
      if (isLast) {
        return count + worked(months, year, month, days & ~from(endExclusive.getDayOfMonth()));
      }
    }
  }

  private int worked(int[] months, int year, int month, int days) {
    int bits = months[month - 1];
    if ((bits & KNOWN) == 0) {
      bits = bitsOf(months, year, month);
      bits = bits == IN_DOUBT ? ask(year, month, days) : bits;
    }
    return Integer.bitCount(bits & days);
  }

  /** Returns the nth working day after a date, or before it; n is not zero. */
  public LocalDate plus(LocalDate date, long n) {
    int step = Long.signum(n);
    long left = n;
    int year = date.getYear();
    int month = date.getMonthValue();
    int days = step > 0 ? from(date.getDayOfMonth()) << 1 : from(1) & ~from(date.getDayOfMonth());
    while (true) {
      int bits = bitsOf(year, month);
      if (bits != IN_DOUBT && Integer.bitCount(bits & days) < Math.abs((double) left)) {
        left -= (long) step * Integer.bitCount(bits & days);
        days = 0;
      }
      for (days &= bits; days != 0; ) {
        int day = step > 0 ? Integer.lowestOneBit(days) : Integer.highestOneBit(days);
        days -= day;
        left -= bits != IN_DOUBT || ask(year, month, day) != 0 ? step : 0;
        if (left == 0) {
          return LocalDate.of(year, month, Integer.numberOfTrailingZeros(day));
        }
      }
      days = from(1);
      month += step;
      if (month < 1 || month > 12) {
        year += step;
        month -= 12 * step;
        requireWithinReach(date, step > 0 ? LocalDate.of(year, 1, 1) : LocalDate.of(year, 12, 31));
      }
    }
  }

  /** Returns the bits of a day of the month and of those after it. */
  private static int from(int day) {
    return -1 << day;
  }

  private int[] monthsOf(int year) {
    KeptYear kept = years[year & (KEPT_YEARS - 1)];
    if (kept == null || kept.year != year) {
      kept = new KeptYear(year);
      years[year & (KEPT_YEARS - 1)] = kept;
    }
    return kept.months;
  }

  private int bitsOf(int year, int month) {
    return bitsOf(monthsOf(year), year, month);
  }

  private int bitsOf(int[] months, int year, int month) {
    int bits = months[month - 1];
    if (bits == 0) {
      bits = workOut(year, month);
      months[month - 1] = bits;
    }
    return bits;
  }

  private int workOut(int year, int month) {
    try {
      return ask(year, month, from(1)) | KNOWN;
    } catch (RuntimeException refusal) {
      return IN_DOUBT; // A query that spans the refused day meets this failure again.
    }
  }

  /** Returns those of some days that exist and are worked. */
  private int ask(int year, int month, int days) {
    int worked = 0;
    for (int day = 1; day <= Month.of(month).length(Year.isLeap(year)); day++) {
      worked |=
          (days >>> day & 1) != 0 && isWorked.test(LocalDate.of(year, month, day)) ? 1 << day : 0;
    }
    return worked;
  }
}
