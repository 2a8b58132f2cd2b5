package org.cookbook4j.timemoney.holiday;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cookbook4j.timemoney.Holiday;

/** Japan's national holidays by its Act of 1948, as it has stood since 2007. Jollyday's are old. */
final class Japan {
  static final int FIRST_YEAR = 2007;

  /** The formula for the equinoxes holds until then. */
  static final int LAST_YEAR = 2099;

  private final int year;
  private final Map<LocalDate, String> days = new TreeMap<>();

  private Japan(int year) {
    this.year = year;
  }

  static List<Holiday> inYear(int year) {
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      return List.of();
    }
    Japan japan = new Japan(year);
    japan.addStatutoryDays();
    return japan.withSubstitutes();
  }

  private void addStatutoryDays() {
    days.put(day(1, 1), "New Year's Day");
    days.put(monday(1, 2), "Coming of Age Day");
    days.put(day(2, 11), "National Foundation Day");
    days.put(equinox(3, 20.8431), "Vernal Equinox Day");
    days.put(day(4, 29), "Showa Day");
    days.put(day(5, 3), "Constitution Memorial Day");
    days.put(day(5, 4), "Greenery Day");
    days.put(day(5, 5), "Children's Day");
    days.put(olympic(monday(7, 3), day(7, 23), day(7, 22)), "Marine Day");
    days.put(monday(9, 3), "Respect for the Aged Day");
    days.put(equinox(9, 23.2488), "Autumnal Equinox Day");
    days.put(olympic(monday(10, 2), day(7, 24), day(7, 23)), "Sports Day");
    days.put(day(11, 3), "Culture Day");
    days.put(day(11, 23), "Labour Thanksgiving Day");
    if (year >= 2016) {
      days.put(olympic(day(8, 11), day(8, 10), day(8, 8)), "Mountain Day");
    }
    if (year == 2019) {
      days.put(day(5, 1), "Enthronement Day");
      days.put(day(10, 22), "Enthronement Ceremony");
    } else {
      days.put(year < 2019 ? day(12, 23) : day(2, 23), "Emperor's Birthday");
    }
  }

  /** A Sunday's holiday moves to the next free day, and a day between two holidays is one too. */
  private List<Holiday> withSubstitutes() {
    List<Holiday> holidays = new ArrayList<>();
    days.forEach(
        (date, name) -> {
          LocalDate observed = date;
          while (date.getDayOfWeek() == DayOfWeek.SUNDAY && days.containsKey(observed)) {
            observed = observed.plusDays(1);
          }
          holidays.add(new Holiday(name, date, observed));
          LocalDate next = date.plusDays(1);
          if (observed.equals(date)
              && !days.containsKey(next)
              && days.containsKey(next.plusDays(1))) {
            holidays.add(new Holiday("Citizens' Holiday", next, next));
          }
        });
    return holidays;
  }

  private LocalDate day(int month, int day) {
    return LocalDate.of(year, month, day);
  }

  private LocalDate monday(int month, int rank) {
    return day(month, 1).with(TemporalAdjusters.dayOfWeekInMonth(rank, DayOfWeek.MONDAY));
  }

  /** An equinox comes 0.242194 days later each year, and a leap day brings it back. */
  private LocalDate equinox(int month, double dayIn1980) {
    int years = year - 1980;
    return day(month, (int) (dayIn1980 + 0.242194 * years) - years / 4);
  }

  /** Three holidays were moved for the Tokyo games, and again when those were put off. */
  private LocalDate olympic(LocalDate usual, LocalDate in2020, LocalDate in2021) {
    return year == 2020 ? in2020 : year == 2021 ? in2021 : usual;
  }
}
