package org.cookbook4j.timemoney.holiday;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.Optional;

/** A day of each year. It is plain data and no lambda, so that Kryo can copy it. */
public final class Yearly implements Serializable {
  private static final long serialVersionUID = 1;

  private enum Kind {
    FIXED,
    NTH_WEEKDAY,
    EASTER,
    ORTHODOX_EASTER
  }

  private final Kind kind;

  /** The day of the month, the rank of the weekday, or the days from Easter. */
  private final int number;

  private final DayOfWeek weekday;
  private final Month month;

  private Yearly(Kind kind, int number, DayOfWeek weekday, Month month) {
    this.kind = kind;
    this.number = number;
    this.weekday = weekday;
    this.month = month;
  }

  /** Returns the same date each year. */
  public static Yearly fixed(MonthDay day) {
    return new Yearly(Kind.FIXED, day.getDayOfMonth(), DayOfWeek.SUNDAY, day.getMonth());
  }

  /** Returns the nth such weekday of a month, from its end if n is negative. */
  public static Yearly nthWeekday(int n, DayOfWeek weekday, Month month) {
    return new Yearly(Kind.NTH_WEEKDAY, n, weekday, month);
  }

  /** Returns so many days from Western Easter. */
  public static Yearly fromEaster(int days) {
    return new Yearly(Kind.EASTER, days, DayOfWeek.SUNDAY, Month.APRIL);
  }

  /** Returns so many days from Orthodox Easter. */
  public static Yearly fromOrthodoxEaster(int days) {
    return new Yearly(Kind.ORTHODOX_EASTER, days, DayOfWeek.SUNDAY, Month.APRIL);
  }

  /** Returns the day in a year, if that year has one. */
  public Optional<LocalDate> dateIn(int year) {
    LocalDate first = LocalDate.of(year, month, 1);
    return switch (kind) {
      case FIXED -> inMonth(first.plusDays(number - 1L));
      case NTH_WEEKDAY -> inMonth(first.with(TemporalAdjusters.dayOfWeekInMonth(number, weekday)));
      case EASTER -> Optional.of(Easter.western(year).plusDays(number));
      case ORTHODOX_EASTER -> Optional.of(Easter.orthodox(year).plusDays(number));
    };
  }

  private Optional<LocalDate> inMonth(LocalDate date) {
    return date.getMonth() == month ? Optional.of(date) : Optional.empty();
  }
}
