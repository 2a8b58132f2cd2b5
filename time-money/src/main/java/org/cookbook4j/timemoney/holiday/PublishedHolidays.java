package org.cookbook4j.timemoney.holiday;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.Holiday;

/** The holidays of an iCalendar file, and the years that it speaks of. */
public final class PublishedHolidays implements Serializable {
  private static final long serialVersionUID = 1;

  private final Event[] events;
  private final int firstYear;
  private final int lastYear;

  /** Reads a stream to its end. */
  public PublishedHolidays(InputStream in) throws IOException {
    List<Event> read = ICalendarReader.read(in);
    if (read.isEmpty()) {
      throw new IOException("the calendar has no holidays");
    }
    events = read.toArray(Event[]::new);
    firstYear = read.stream().mapToInt(event -> event.start.getYear()).min().orElseThrow();
    // Where most holidays are listed year by year, the rules of the rest tell only a part.
    boolean mostlyRules =
        read.stream().filter(event -> event.rule.isEmpty()).count() * 2 < read.size();
    lastYear =
        mostlyRules
            ? LocalDate.MAX.getYear()
            : read.stream().mapToInt(event -> event.start.getYear()).max().orElseThrow();
  }

  /** Returns the holidays of a range, and perhaps some beside it. */
  public List<Holiday> around(LocalDate first, LocalDate last) {
    if (first.getYear() < firstYear || last.getYear() > lastYear) {
      throw new DateTimeException(
          "the iCalendar file has no holidays "
              + (first.getYear() < firstYear ? "before " + firstYear : "after " + lastYear)
              + ", so it cannot answer for "
              + (first.getYear() < firstYear ? first : last));
    }
    return Stream.of(events).flatMap(event -> event.around(first, last)).distinct().toList();
  }
}
