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
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.holiday.DayOff;
import org.cookbook4j.timemoney.holiday.PublishedHolidays;
import org.cookbook4j.timemoney.holiday.Region;
import org.cookbook4j.timemoney.holiday.Source;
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
 * moved off a weekend counts on its own date too, unless its country moves the holiday itself; one
 * moved off a working day does not. A calendar remembers the years that it has worked out, so keep
 * it for many look-ups. Calendars are immutable and thread-safe.
 */
public final class Holidays implements Serializable {
  private static final long serialVersionUID = 3;

  /** Years that lie this far apart share a slot of the cache. */
  private static final int CACHED_YEARS = 128;

  /** A rule's holiday may have to move past those of the source, from just outside a range. */
  private static final int MARGIN_DAYS = 10;

  private final HolidayRule[] rules;
  private final Source source;

  /** Empty in a copy. A year's fields are final, so a race only repeats the work. */
  private transient @Nullable KnownYear @Nullable [] cache;

  private record KnownYear(int year, BitSet daysOff) {}

  private Holidays(List<HolidayRule> rules, Source source) {
    this.rules = List.copyOf(rules).toArray(HolidayRule[]::new);
    this.source = source;
  }

  /** Returns the calendar of these rules. */
  public static Holidays of(HolidayRule... rules) {
    return new Holidays(List.of(requireNonNull(rules, "rules")), Source.None.INSTANCE);
  }

  /**
   * Returns the public holidays of a country or a part of it, by ISO 3166 code, or those of a
   * market: {@code "IN"}, {@code "DE-BY"}, {@code "NYSE"}. They come from a table that was
   * generated from python-holidays, for the years 2000 to 2099 as far as that knows them.
   *
   * <p>A query about a year whose days are only estimated, or not yet decreed, is an {@link
   * EstimatedHolidaysException}; see {@link #allowingEstimates}. For other years, and for some
   * cities and markets that the table lacks, 66 countries have the rules of the optional library
   * Jollyday. A query about a year that neither knows is a {@code DateTimeException}.
   *
   * @throws IllegalArgumentException if the code is unknown
   * @throws IllegalStateException here or from a query, if it needs Jollyday, and that is absent or
   *     older than 2.19.0
   */
  public static Holidays ofRegion(String code) {
    return new Holidays(List.of(), Region.of(requireNonNull(code, "code")));
  }

  /**
   * Reads the whole-day events of an iCalendar file, as governments publish them. The file may have
   * 16 MiB, or a 64th of the maximum heap if that is less. A query about a date outside the years
   * that the file lists is a {@code DateTimeException}, and so is one about the missing months of a
   * year that it lists in part. A file that consists mostly of recurring events lasts as long as
   * the longest of their rules.
   *
   * @throws IOException also if it is no calendar, is cut short, has an event for part of a day, or
   *     uses {@code EXRULE} or {@code RANGE=THISANDFUTURE}
   * @since 0.2.0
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
   *
   * @since 0.2.0
   */
  public static Holidays fromICalendar(InputStream in) throws IOException {
    return new Holidays(List.of(), new PublishedHolidays(requireNonNull(in, "in")));
  }

  /** Adds a rule, such as a company's own day off. */
  public Holidays withRule(HolidayRule rule) {
    List<HolidayRule> all = new ArrayList<>(List.of(rules));
    all.add(requireNonNull(rule, "rule"));
    return new Holidays(all, source);
  }

  /**
   * Also answers for the years in which a region's days are only estimated, or not yet decreed. An
   * estimated holiday has "(estimated)" in its name, and may be a day or two off. A year that is
   * not yet decreed has the holidays of the standing law alone.
   *
   * @since 0.3.0
   */
  public Holidays allowingEstimates() {
    return source instanceof Region region
        ? new Holidays(List.of(rules), region.allowingEstimates())
        : this;
  }

  /** Tells whether a holiday falls or is observed on a date. */
  public boolean contains(LocalDate date) {
    source.requireKnown(requireNonNull(date, "date"), date);
    return daysOffIn(date.getYear()).get(date.getDayOfYear());
  }

  /** Returns the holidays that fall or are observed on a date. */
  public List<Holiday> on(LocalDate date) {
    return contains(date) ? between(date, date) : List.of();
  }

  /** Returns, by date, the holidays that fall or are observed on these days, both included. */
  public List<Holiday> between(LocalDate first, LocalDate last) {
    return knownDaysOff(first, last)
        .map(DayOff::holiday)
        .distinct()
        .sorted(Comparator.comparing(Holiday::date).thenComparing(Holiday::name))
        .toList();
  }

  /** Returns, in order, the days on which a holiday falls or is observed, both ends included. */
  public List<LocalDate> datesBetween(LocalDate first, LocalDate last) {
    return knownDaysOff(first, last).map(DayOff::day).distinct().sorted().toList();
  }

  /** Returns the region whose weekend goes with these holidays, if they are a region's. */
  @Nullable Region region() {
    return source instanceof Region region ? region : null;
  }

  private BitSet daysOffIn(int year) {
    @Nullable KnownYear[] years = cache;
    if (years == null) {
      years = new KnownYear[CACHED_YEARS];
      cache = years;
    }
    int slot = Math.floorMod(year, CACHED_YEARS);
    KnownYear known = years[slot];
    if (known == null || known.year != year) {
      BitSet days = new BitSet();
      daysOff(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31))
          .forEach(off -> days.set(off.day().getDayOfYear()));
      known = new KnownYear(year, days);
      years[slot] = known;
    }
    return known.daysOff;
  }

  private Stream<DayOff> knownDaysOff(LocalDate first, LocalDate last) {
    source.requireKnown(requireNonNull(first, "first"), requireNonNull(last, "last"));
    return daysOff(first, last);
  }

  private Stream<DayOff> daysOff(LocalDate first, LocalDate last) {
    Stream<DayOff> listed = source.between(first, last);
    return rules.length == 0
        ? listed
        : Stream.concat(
            listed,
            ofRules(first, last).stream().flatMap(DayOff::of).filter(off -> off.isIn(first, last)));
  }

  /** Holidays keep their own days; those in the weekend then move, the earliest first. */
  private List<Holiday> ofRules(LocalDate first, LocalDate last) {
    List<Map.Entry<LocalDate, HolidayRule>> own = new ArrayList<>();
    for (int year = first.getYear() - 1; year <= last.getYear() + 1; year++) {
      for (HolidayRule rule : rules) {
        rule.dateIn(year).ifPresent(date -> own.add(Map.entry(date, rule)));
      }
    }
    own.sort(Map.Entry.comparingByKey());
    Set<LocalDate> taken = new HashSet<>();
    source
        .between(first.minusDays(MARGIN_DAYS), last.plusDays(MARGIN_DAYS))
        .forEach(off -> taken.add(off.day()));
    own.forEach(entry -> taken.add(entry.getKey()));
    List<Holiday> holidays = new ArrayList<>();
    for (Map.Entry<LocalDate, HolidayRule> entry : own) {
      Holiday holiday = entry.getValue().observe(entry.getKey(), taken);
      taken.add(holiday.observed());
      holidays.add(holiday);
    }
    return holidays;
  }
}
