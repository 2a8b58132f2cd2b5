package org.cookbook4j.timemoney.parse;

import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;

/** A field that a text can state. */
enum Field {
  YEAR(ChronoField.YEAR),
  MONTH(ChronoField.MONTH_OF_YEAR),
  DAY(ChronoField.DAY_OF_MONTH),
  HOUR(ChronoField.HOUR_OF_DAY),
  MINUTE(ChronoField.MINUTE_OF_HOUR),
  SECOND(ChronoField.SECOND_OF_MINUTE),
  FRACTION(ChronoField.NANO_OF_SECOND),
  WEEKDAY(ChronoField.DAY_OF_WEEK),
  OFFSET(ChronoField.OFFSET_SECONDS);

  static final List<Field> ALL = List.of(values());

  final ChronoField standard;

  Field(ChronoField standard) {
    this.standard = standard;
  }

  @SuppressWarnings("EnumOrdinal") // An index into arrays that are never stored.
  int index() {
    return ordinal();
  }

  int bit() {
    return 1 << index();
  }

  String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
