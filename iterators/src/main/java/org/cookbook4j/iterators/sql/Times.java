package org.cookbook4j.iterators.sql;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads dates and times without the JVM's zone, through which JDBC's old classes pass them. */
public final class Times {
  private static final Map<Class<?>, TemporalQuery<?>> CONVERSIONS =
      Map.of(
          LocalDate.class, LocalDate::from,
          LocalTime.class, LocalTime::from,
          LocalDateTime.class,
              time -> time instanceof LocalDate day ? day.atStartOfDay() : LocalDateTime.from(time),
          OffsetTime.class, OffsetTime::from,
          OffsetDateTime.class, OffsetDateTime::from,
          ZonedDateTime.class, ZonedDateTime::from,
          Instant.class, Instant::from);

  private Times() {}

  /** Returns a column as a class of {@code java.time} if its value came as an old class. */
  public static @Nullable Object exact(ResultSet row, int position, @Nullable Object value) {
    if (!(value instanceof java.util.Date)) {
      return null;
    }
    try {
      // PostgreSQL's driver gives one JDBC type for columns with and without a zone.
      String name = row.getMetaData().getColumnTypeName(position).toLowerCase(Locale.ROOT);
      boolean zoned = name.endsWith("tz") || name.endsWith("with time zone");
      Class<?> type = LocalDate.class;
      if (value instanceof Timestamp) {
        type = zoned ? OffsetDateTime.class : LocalDateTime.class;
      } else if (value instanceof Time) {
        type = zoned ? OffsetTime.class : LocalTime.class;
      }
      return row.getObject(position, type);
    } catch (SQLException | DateTimeException | AbstractMethodError beyondTheDriver) {
      return null; // The row is still good, and asking for the time is refused then.
    }
  }

  /**
   * Returns a time, or its ISO text as SQLite keeps it, as a {@code type}; or null if it is none.
   */
  public static <T> @Nullable T convert(Object value, Class<T> type) {
    TemporalQuery<?> conversion = CONVERSIONS.get(type);
    try {
      Object time = conversion != null && value instanceof String text ? parse(text) : value;
      return conversion != null && time instanceof TemporalAccessor fields
          ? type.cast(fields.query(conversion))
          : null;
    } catch (DateTimeException lacksFields) {
      return null;
    }
  }

  private static TemporalAccessor parse(String text) {
    if (!text.contains(":")) {
      return LocalDate.parse(text);
    }
    return text.indexOf(':') == 2
        ? DateTimeFormatter.ISO_TIME.parse(text)
        : DateTimeFormatter.ISO_DATE_TIME.parse(text.replaceFirst(" ", "T"));
  }
}
