package org.cookbook4j.cli.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;

/** What all of a column's texts can become, so that each is written just as it was. */
enum ColumnKind {
  /** No text has been seen. */
  UNKNOWN,
  NUMBER,
  DATE,
  TEXT;

  /** A leading zero or plus marks a code or a telephone number. */
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d{0,99})(?:\\.\\d{1,99})?");

  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  /** Returns the kind of a column that has one more text. */
  ColumnKind and(String text) {
    if (this == TEXT || text.isBlank()) {
      return this;
    }
    ColumnKind own = PLAIN_NUMBER.matcher(text).matches() ? NUMBER : isDate(text) ? DATE : TEXT;
    return this == UNKNOWN || this == own ? own : TEXT;
  }

  private static boolean isDate(String text) {
    try {
      return ISO_DATE.matcher(text).matches() && LocalDate.parse(text).getYear() > 0;
    } catch (DateTimeParseException noSuchDay) {
      return false;
    }
  }

  /** Converts a text that is not blank. */
  Object convert(String text) {
    return switch (this) {
      case NUMBER -> new BigDecimal(text);
      case DATE -> LocalDate.parse(text);
      default -> text;
    };
  }
}
