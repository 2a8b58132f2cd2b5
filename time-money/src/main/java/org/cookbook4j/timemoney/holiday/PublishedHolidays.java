package org.cookbook4j.timemoney.holiday;

import static java.time.temporal.TemporalAdjusters.firstDayOfMonth;
import static java.time.temporal.TemporalAdjusters.firstDayOfYear;
import static java.time.temporal.TemporalAdjusters.lastDayOfMonth;
import static java.time.temporal.TemporalAdjusters.lastDayOfYear;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The holidays of an iCalendar file, and the period that it speaks of. */
public final class PublishedHolidays implements Source {
  private static final long serialVersionUID = 3;

  /** A year's first or last holiday may follow the moon, so it moves by up to this many months. */
  private static final int DRIFT_MONTHS = 2;

  private final Event[] events;
  private final LocalDate firstKnown;
  private final LocalDate lastKnown;

  /** Reads a stream to its end. */
  public PublishedHolidays(InputStream in) throws IOException {
    List<Event> read = ICalendarReader.read(in);
    if (read.isEmpty()) {
      throw new IOException("the calendar has no holidays");
    }
    events = read.toArray(Event[]::new);
    NavigableSet<LocalDate> starts = new TreeSet<>();
    NavigableSet<LocalDate> ends = new TreeSet<>();
    for (Event event : read) {
      starts.add(event.start);
      ends.add(event.start.plusDays(event.days - 1));
    }
    // Where most holidays are listed year by year, the rules of the rest tell only a part.
    boolean mostlyRules =
        read.stream().filter(event -> event.rule.isEmpty()).count() * 2 < read.size();
    firstKnown = mostlyRules ? starts.first().with(firstDayOfYear()) : startOfListing(starts);
    lastKnown = mostlyRules ? endOfRules(read) : endOfListing(ends);
  }

  private static LocalDate endOfRules(List<Event> events) {
    LocalDate last = LocalDate.MIN;
    for (int i = 0; i < events.size() && last.isBefore(LocalDate.MAX); i++) {
      LocalDate end = events.get(i).lastStart();
      last = end.isAfter(last) ? end : last;
    }
    return last.with(lastDayOfYear());
  }

  /**
   * The first year is listed only in part if its holidays begin much later than the next year's.
   */
  private static LocalDate startOfListing(NavigableSet<LocalDate> days) {
    LocalDate first = days.first();
    LocalDate next = days.higher(first.with(lastDayOfYear()));
    boolean partial = next != null && first.getMonthValue() - next.getMonthValue() > DRIFT_MONTHS;
    return first.with(partial ? firstDayOfMonth() : firstDayOfYear());
  }

  /** Many files end with the next New Year's Day, and say nothing of the rest of that year. */
  private static LocalDate endOfListing(NavigableSet<LocalDate> days) {
    LocalDate last = days.last();
    LocalDate before = days.lower(last.with(firstDayOfYear()));
    boolean partial =
        before != null && before.getMonthValue() - last.getMonthValue() > DRIFT_MONTHS;
    return last.with(partial ? lastDayOfMonth() : lastDayOfYear());
  }

  @Override
  public void requireKnown(LocalDate first, LocalDate last) {
    if (first.isBefore(firstKnown)) {
      throw unknown("before " + firstKnown, first);
    }
    if (last.isAfter(lastKnown)) {
      throw unknown("after " + lastKnown, last);
    }
  }

  @Override
  public Stream<DayOff> between(LocalDate first, LocalDate last) {
    return Stream.of(events).flatMap(event -> event.between(first, last));
  }

  private static DateTimeException unknown(String period, LocalDate asked) {
    return new DateTimeException(
        "the iCalendar file has no holidays " + period + ", so it cannot answer for " + asked);
  }
}
