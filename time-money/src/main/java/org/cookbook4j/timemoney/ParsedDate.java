package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.Optional;
import java.util.Set;
import org.cookbook4j.timemoney.parse.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What {@link DateParser} read: a local date and time, perhaps a zone, and which fields the text
 * stated. It is an immutable value.
 *
 * <pre>{@code
 * jshell> var parsed = DateParser.standard().parse("4 Mar 2021 10:15 Europe/Paris")
 * jshell> parsed.offset()
 * Optional[+01:00]
 * jshell> parsed.hasTime()
 * true
 * }</pre>
 */
public final class ParsedDate implements Serializable {
  private static final long serialVersionUID = 1;

  private final Reading reading;

  ParsedDate(Reading reading) {
    this.reading = reading;
  }

  /** Returns the date and time as written, whatever the offset. */
  public LocalDateTime toLocalDateTime() {
    return reading.local();
  }

  /** Returns the date as written, whatever the offset. */
  public LocalDate toLocalDate() {
    return reading.local().toLocalDate();
  }

  /** Returns the offset that the text gave, or that its zone had at that time. */
  public Optional<ZoneOffset> offset() {
    return Optional.ofNullable(reading.offset());
  }

  /** Returns the region that the text named, such as Europe/Paris, or else its offset. */
  public Optional<ZoneId> zone() {
    return Optional.ofNullable(reading.zone());
  }

  /**
   * Returns the moment in the text's own zone, or in {@code fallback} if the text gave none.
   *
   * @throws DateTimeException if the fallback's clocks skip or repeat this time
   */
  public ZonedDateTime toZonedDateTime(ZoneId fallback) {
    requireNonNull(fallback, "fallback");
    ZoneId zone = reading.zone();
    if (zone != null) {
      return ZonedDateTime.ofLocal(reading.local(), zone, reading.offset());
    }
    boolean wholeDay = !hasTime() && reading.local().toLocalTime().equals(LocalTime.MIDNIGHT);
    return wholeDay ? toLocalDate().atStartOfDay(fallback) : Zones.place(reading.local(), fallback);
  }

  /**
   * Returns the fields that the text stated, out of {@code YEAR}, {@code MONTH_OF_YEAR}, {@code
   * DAY_OF_MONTH}, {@code DAY_OF_WEEK}, {@code HOUR_OF_DAY}, {@code MINUTE_OF_HOUR}, {@code
   * SECOND_OF_MINUTE}, {@code NANO_OF_SECOND} and {@code OFFSET_SECONDS}. "Yesterday" states none.
   */
  public Set<ChronoField> fields() {
    return reading.fields();
  }

  /** Tells whether the text stated a time of day. */
  public boolean hasTime() {
    return fields().contains(ChronoField.HOUR_OF_DAY);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParsedDate that && reading.equals(that.reading);
  }

  @Override
  public int hashCode() {
    return reading.hashCode();
  }

  /** Returns ISO 8601, with the offset and the region if there are any. */
  @Override
  public String toString() {
    return reading.zone() == null
        ? reading.local().toString()
        : toZonedDateTime(ZoneOffset.UTC).toString();
  }
}
