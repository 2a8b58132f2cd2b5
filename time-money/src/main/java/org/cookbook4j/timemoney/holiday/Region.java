package org.cookbook4j.timemoney.holiday;

import static java.util.stream.Collectors.toSet;
import static org.cookbook4j.common.Messages.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.common.OptionalLibrary;
import org.cookbook4j.timemoney.EstimatedHolidaysException;
import org.jspecify.annotations.Nullable;

/**
 * The holidays and the weekend of a country, a part of one or a market. The table answers for the
 * years that it has, and Jollyday for the others. A city that only Jollyday knows has the table's
 * days for the region around it, and Jollyday's for what is its own.
 */
public final class Region implements Source {
  private static final long serialVersionUID = 1;
  private static final String ADVICE =
      "; read them from an iCalendar file (see Holidays.fromICalendar)";
  private static final OptionalLibrary JOLLYDAY =
      new OptionalLibrary(
          "de.focus-shift:jollyday-jaxb:2.19.0", "de.focus_shift.jollyday.core.HolidayManager");

  private final String code;

  /** The code of this region or the nearest around it that the table has, or else empty. */
  private final String listedCode;

  private final boolean allowsEstimates;

  /** Found out when a year outside the table is first asked for. */
  private transient boolean knownToJollyday;

  private Region(String code, String listedCode, boolean allowsEstimates) {
    this.code = code;
    this.listedCode = listedCode;
    this.allowsEstimates = allowsEstimates;
  }

  /** Finds a region by a code in either case, or throws {@link IllegalArgumentException}. */
  public static Region of(String written) {
    String code = written.toUpperCase(Locale.ROOT);
    String listed = code;
    while (!listed.isEmpty() && RegionTable.of(listed) == null) {
      listed = listed.substring(0, Math.max(0, listed.lastIndexOf('-')));
    }
    Region region = new Region(code, listed, false);
    if (listed.isEmpty()) {
      if (!region.askJollyday("Looking up the holidays of " + quote(written))) {
        throw new IllegalArgumentException("no holidays are known for " + quote(written) + ADVICE);
      }
    } else if (!listed.equals(code) && !region.hasJollyday()) {
      throw unknownPart(written, code);
    }
    return region;
  }

  private static IllegalArgumentException unknownPart(String written, String code) {
    List<String> parts =
        RegionTable.codesBeside(code).stream()
            .skip(1)
            .map(part -> part.substring(part.indexOf('-') + 1))
            .toList();
    boolean mayKnowMore = Corrections.isComplete(code) && !JOLLYDAY.isPresent(Region.class);
    return new IllegalArgumentException(
        "unknown region "
            + quote(written)
            + "; the parts here are "
            + parts
            + (mayKnowMore ? ", and " + JOLLYDAY.coordinates() + " adds some cities" : ""));
  }

  /** Returns a copy that does not refuse the years that are estimated or not yet decreed. */
  public Region allowingEstimates() {
    return new Region(code, listedCode, true);
  }

  private @Nullable RegionTable table() {
    return listedCode.isEmpty() ? null : RegionTable.of(listedCode);
  }

  /** Tells whether Jollyday knows the region, and throws if it might but is absent. */
  private boolean askJollyday(String purpose) {
    if (Corrections.isComplete(code)) {
      JOLLYDAY.require(Region.class, purpose);
    }
    return hasJollyday();
  }

  private boolean hasJollyday() {
    if (!knownToJollyday) {
      knownToJollyday =
          Corrections.isComplete(code) && JOLLYDAY.isPresent(Region.class) && Jollyday.knows(code);
    }
    return knownToJollyday;
  }

  @Override
  public void requireKnown(LocalDate first, LocalDate last) {
    RegionTable table = table();
    for (int year = first.getYear(); table != null && year <= last.getYear(); year++) {
      if (!table.knows(year)) {
        requireJollyday(table, year);
      } else if (!allowsEstimates && table.undecreedYears.get(year)) {
        throw new EstimatedHolidaysException(
            subject(year) + " are set by a decree that this release does not have");
      } else if (!allowsEstimates && table.estimatedYears.get(year)) {
        throw new EstimatedHolidaysException(subject(year) + " are in part only estimated");
      }
    }
  }

  private void requireJollyday(RegionTable table, int year) {
    if (!knownToJollyday && !askJollyday("Looking up " + subject(year))) {
      int first = table.knownYears.nextSetBit(0);
      int last = table.knownYears.length() - 1;
      throw new DateTimeException(
          subject(year) + " are not known, only those from " + first + " to " + last + ADVICE);
    }
  }

  private String subject(int year) {
    return "the holidays of " + code + " in " + year;
  }

  @Override
  public Stream<DayOff> between(LocalDate first, LocalDate last) {
    RegionTable table = table();
    Stream<DayOff> listed = table == null ? Stream.empty() : table.between(first, last);
    boolean allListed =
        table != null
            && listedCode.equals(code)
            && table.knows(first.getYear())
            && table.knows(last.getYear());
    if (allListed || !hasJollyday()) {
      return listed;
    }
    return Stream.concat(
        listed,
        IntStream.rangeClosed(first.getYear(), last.getYear())
            .boxed()
            .flatMap(
                year ->
                    table != null && table.knows(year)
                        ? localDays(year)
                        : Jollyday.daysOff(code, year))
            .filter(off -> off.isIn(first, last)));
  }

  private Stream<DayOff> localDays(int year) {
    Set<LocalDate> shared = Jollyday.daysOff(listedCode, year).map(DayOff::day).collect(toSet());
    return Jollyday.daysOff(code, year).filter(off -> !shared.contains(off.day()));
  }

  /** Tells whether a date is in the region's weekend, and has not been made a working day. */
  public boolean isWeekend(LocalDate date) {
    RegionTable table = table();
    if (table == null) {
      return DayOff.isSaturdayOrSunday(date);
    }
    // A decree may yet make it a working day.
    if (table.knows(date.getYear())) {
      requireKnown(date, date);
    }
    return table.isWeekend(date);
  }
}
