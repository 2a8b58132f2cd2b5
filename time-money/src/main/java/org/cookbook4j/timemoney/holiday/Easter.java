package org.cookbook4j.timemoney.holiday;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** Easter Sunday: the Sunday after the paschal full moon, by Lichtenberg's form of Gauss's rule. */
final class Easter {
  private Easter() {}

  /** Returns Easter Sunday of the Western churches. */
  static LocalDate western(int year) {
    int century = Math.floorDiv(year, 100);
    int lunarShift = 15 + Math.floorDiv(3 * century + 3, 4) - Math.floorDiv(8 * century + 13, 25);
    return sundayAfter(fullMoon(year, lunarShift));
  }

  /** Returns Orthodox Easter Sunday, as a Gregorian date. */
  static LocalDate orthodox(int year) {
    int julianLag = Math.floorDiv(year, 100) - Math.floorDiv(year, 400) - 2;
    return sundayAfter(fullMoon(year, 15).plusDays(julianLag));
  }

  private static LocalDate fullMoon(int year, int lunarShift) {
    int cycle = Math.floorMod(year, 19);
    int days = Math.floorMod(19 * cycle + lunarShift, 30);
    return LocalDate.of(year, 3, 21).plusDays(days - (days + cycle / 11) / 29);
  }

  private static LocalDate sundayAfter(LocalDate date) {
    return date.with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
  }
}
