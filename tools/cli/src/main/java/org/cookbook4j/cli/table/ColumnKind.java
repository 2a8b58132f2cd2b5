package org.cookbook4j.cli.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What all of a column's texts can become, so that each is written just as it was. */
enum ColumnKind {
  /** No text has been seen. */
  UNKNOWN,
  WHOLE,
  /** Every point may be one between thousands, as in 1.200, so the column stays text. */
  DOUBTFUL,
  DECIMAL,
  DATE,
  TEXT;

  /** A leading zero or plus marks a code or a telephone number. */
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d{0,99})(?:\\.\\d{1,99})?");

  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

  /** Returns the kind of a column that has one more text. */
  ColumnKind and(String text) {
    if (this == TEXT || text.isBlank()) {
      return this;
    }
    ColumnKind own = kindOf(text);
    if (this == UNKNOWN || this == own) {
      return own;
    }
    return this == DATE || own == DATE ? TEXT : Collections.max(List.of(this, own));
  }

  private static ColumnKind kindOf(String text) {
    if (!PLAIN_NUMBER.matcher(text).matches()) {
      return isDate(text) ? DATE : TEXT;
    }
    return text.indexOf('.') < 0 ? WHOLE : THOUSANDS.matcher(text).matches() ? DOUBTFUL : DECIMAL;
  }

  private static boolean isDate(String text) {
    try {
      return ISO_DATE.matcher(text).matches() && LocalDate.parse(text).getYear() > 0;
    } catch (DateTimeParseException noSuchDay) {
      return false;
    }
  }

  /** Converts a text. A blank among numbers or dates is null. */
  @Nullable Object convert(String text) {
    return switch (this) {
      case WHOLE, DECIMAL -> text.isBlank() ? null : new BigDecimal(text);
      case DATE -> text.isBlank() ? null : LocalDate.parse(text);
      default -> text;
    };
  }
}
