package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.cookbook4j.timemoney.holiday.PublishedHolidays;
import org.cookbook4j.timemoney.holiday.RegionalHolidays;
import org.jspecify.annotations.Nullable;

/**
 * A calendar of holidays, from your own rules, for a country, or from an iCalendar file.
 *
 * <pre>{@code
 * jshell> import java.time.*
 * jshell> Holidays.ofRegion("US").on(LocalDate.of(2021, 12, 31))
 * [Holiday[name=New Year's Day, date=2022-01-01, observed=2021-12-31]]
 * }</pre>
 *
 * <p>A holiday counts on the day when it is observed, which may be in another year. One that was
 * moved off a weekend counts on its own date too; one moved off a working day does not. Each query
 * works out the years that it touches; for many queries, give {@link #datesBetween} to a {@link
 * BusinessCalendar}. Calendars are immutable and thread-safe.
 */
public final class Holidays implements Serializable {
  private static final long serialVersionUID = 2;
  private static final OptionalLibrary JOLLYDAY =
      new OptionalLibrary(
          "de.focus-shift:jollyday-jaxb:2.19.0", "de.focus_shift.jollyday.core.HolidayManager");

  private final HolidayRule[] rules;
  private final @Nullable String region;

  private final @Nullable PublishedHolidays published;

  private Holidays(
      List<HolidayRule> rules, @Nullable String region, @Nullable PublishedHolidays published) {
    this.published = published;
    this.rules = List.copyOf(rules).toArray(HolidayRule[]::new);
    this.region = region;
  }

  /** Returns the calendar of these rules. */
  public static Holidays of(HolidayRule... rules) {
    return new Holidays(List.of(requireNonNull(rules, "rules")), null, null);
  }

  /**
   * Returns the public and bank holidays of a country or a part of it, by ISO 3166 code: {@code
   * "US"}, {@code "DE-BY"}. This needs the optional library Jollyday.
   *
   * @throws IllegalArgumentException if the code is unknown, or its holidays are known only in
   *     part, as those of China, India and Turkey are; use {@link #fromICalendar(Path)} for those
   * @throws IllegalStateException if Jollyday is absent, or older than 2.19.0
   */
  public static Holidays ofRegion(String code) {
    requireNonNull(code, "code");
    JOLLYDAY.require(Holidays.class, "Looking up the holidays of a country");
    RegionalHolidays.requireKnown(code);
    return new Holidays(List.of(), code, null);
  }

  /**
   * Reads the whole-day events of an iCalendar file, as governments publish them. The file may have
   * 16 MiB, or a 64th of the maximum heap if that is less. A query about a date outside the years
   * that the file lists is a {@code DateTimeException}, and so is one about the missing months of a
   * year that it lists in part. A file that consists mostly of recurring events has no last year.
   *
   * @throws IOException also if it is no calendar, is cut short, or has an event for part of a day
   */
  public static Holidays fromICalendar(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(requireNonNull(file, "file"))) {
      return fromICalendar(in);
    } catch (FileSystemException named) {
      throw named;
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Reads a stream as {@link #fromICalendar(Path)} reads a file. The stream is read to its end, and
   * left open.
   */
  public static Holidays fromICalendar(InputStream in) throws IOException {
    return new Holidays(List.of(), null, new PublishedHolidays(requireNonNull(in, "in")));
  }

  /** Adds a rule, such as a company's own day off. */
  public Holidays withRule(HolidayRule rule) {
    List<HolidayRule> all = new ArrayList<>(List.of(rules));
    all.add(requireNonNull(rule, "rule"));
    return new Holidays(all, region, published);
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
    if (region != null) {
      RegionalHolidays.requireYears(region, first.getYear(), last.getYear());
    }
    List<Holiday> listed = published == null ? List.of() : published.around(first, last);
    return ofYears(first.getYear() - 1, last.getYear() + 1, listed).stream()
        .filter(holiday -> daysOf(holiday).anyMatch(inRange))
        .sorted(Comparator.comparing(Holiday::date).thenComparing(Holiday::name))
        .toList();
  }

  /** Returns, in order, the days on which a holiday falls or is observed, both ends included. */
  public List<LocalDate> datesBetween(LocalDate first, LocalDate last) {
    return between(first, last).stream()
        .flatMap(Holidays::daysOf)
        .filter(within(first, last))
        .sorted()
        .distinct()
        .toList();
  }

  private static Stream<LocalDate> daysOf(Holiday holiday) {
    return HolidayRule.isWeekend(holiday.date())
        ? Stream.of(holiday.date(), holiday.observed())
        : Stream.of(holiday.observed());
  }

  private static Predicate<LocalDate> within(LocalDate first, LocalDate last) {
    requireNonNull(first, "first");
    requireNonNull(last, "last");
    return date -> !date.isBefore(first) && !date.isAfter(last);
  }

  private List<Holiday> ofYears(int first, int last, List<Holiday> listed) {
    List<Holiday> holidays = new ArrayList<>(listed);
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
