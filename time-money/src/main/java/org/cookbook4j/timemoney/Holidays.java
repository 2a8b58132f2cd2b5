package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cookbook4j.common.OptionalLibrary;
import org.cookbook4j.timemoney.holiday.RegionalHolidays;
import org.jspecify.annotations.Nullable;

/**
 * A calendar of holidays, from your own rules or for a country.
 *
 * <pre>{@code
 * jshell> import java.time.*
 * jshell> Holidays.ofRegion("US").on(LocalDate.of(2021, 12, 31))
 * [Holiday[name=New Year's Day, date=2022-01-01, observed=2021-12-31]]
 * }</pre>
 *
 * <p>A holiday counts both on its date and on the day when it is observed, which may be in another
 * year. Each query works out the years that it touches; for many queries, give {@link
 * #datesBetween} to a {@link BusinessCalendar}. Calendars are immutable and thread-safe.
 */
public final class Holidays implements Serializable {
  private static final long serialVersionUID = 1;
  private static final OptionalLibrary JOLLYDAY =
      new OptionalLibrary(
          "de.focus-shift:jollyday-jaxb:2.19.0", "de.focus_shift.jollyday.core.HolidayManager");

  private final HolidayRule[] rules;
  private final @Nullable String region;

  private Holidays(List<HolidayRule> rules, @Nullable String region) {
    this.rules = List.copyOf(rules).toArray(HolidayRule[]::new);
    this.region = region;
  }

  /** Returns the calendar of these rules. */
  public static Holidays of(HolidayRule... rules) {
    return new Holidays(List.of(requireNonNull(rules, "rules")), null);
  }

  /**
   * Returns the public and bank holidays of a country or a part of it, by ISO 3166 code: {@code
   * "US"}, {@code "DE-BY"}. This needs the optional library Jollyday.
   *
   * @throws IllegalArgumentException if Jollyday does not know the code
   * @throws IllegalStateException if Jollyday is absent
   */
  public static Holidays ofRegion(String code) {
    requireNonNull(code, "code");
    JOLLYDAY.require(Holidays.class, "Looking up the holidays of a country");
    RegionalHolidays.requireKnown(code);
    return new Holidays(List.of(), code);
  }

  /** Adds a rule, such as a company's own day off. */
  public Holidays withRule(HolidayRule rule) {
    List<HolidayRule> all = new ArrayList<>(List.of(rules));
    all.add(requireNonNull(rule, "rule"));
    return new Holidays(all, region);
  }

  /** Tells whether a holiday falls or is observed on a date. */
  public boolean contains(LocalDate date) {
    return !on(date).isEmpty();
  }

  /** Returns the holidays that fall or are observed on a date. */
  public List<Holiday> on(LocalDate date) {
    return between(requireNonNull(date, "date"), date);
  }

  /** Returns, by date, the holidays that fall or are observed on these days, both included. */
  public List<Holiday> between(LocalDate first, LocalDate last) {
    Predicate<LocalDate> inRange = within(first, last);
    return ofYears(first.getYear() - 1, last.getYear() + 1).stream()
        .filter(holiday -> inRange.test(holiday.date()) || inRange.test(holiday.observed()))
        .sorted(Comparator.comparing(Holiday::date).thenComparing(Holiday::name))
        .toList();
  }

  /** Returns, in order, the days on which a holiday falls or is observed, both ends included. */
  public List<LocalDate> datesBetween(LocalDate first, LocalDate last) {
    return between(first, last).stream()
        .flatMap(holiday -> Stream.of(holiday.date(), holiday.observed()))
        .filter(within(first, last))
        .sorted()
        .distinct()
        .toList();
  }

  private static Predicate<LocalDate> within(LocalDate first, LocalDate last) {
    requireNonNull(first, "first");
    requireNonNull(last, "last");
    return date -> !date.isBefore(first) && !date.isAfter(last);
  }

  private List<Holiday> ofYears(int first, int last) {
    List<Holiday> holidays = new ArrayList<>();
    List<Map.Entry<LocalDate, HolidayRule>> own = new ArrayList<>();
    for (int year = first; year <= last; year++) {
      if (region != null) {
        holidays.addAll(RegionalHolidays.inYear(region, year));
      }
      for (HolidayRule rule : rules) {
        rule.dateIn(year).ifPresent(date -> own.add(Map.entry(date, rule)));
      }
    }
    // Holidays keep their own days; those in the weekend then move, the earliest first.
    Set<LocalDate> taken = new HashSet<>();
    holidays.forEach(holiday -> taken.add(holiday.observed()));
    own.forEach(entry -> taken.add(entry.getKey()));
    own.sort(Map.Entry.comparingByKey());
    for (Map.Entry<LocalDate, HolidayRule> entry : own) {
      Holiday holiday = entry.getValue().observe(entry.getKey(), taken);
      taken.add(holiday.observed());
      holidays.add(holiday);
    }
    return holidays;
  }
}
