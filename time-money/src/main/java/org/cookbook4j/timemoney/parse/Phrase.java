package org.cookbook4j.timemoney.parse;

import java.math.BigDecimal;
import java.util.List;
import org.cookbook4j.timemoney.cldr.Unit;

/**
 * What a relative phrase in another language says.
 *
 * @param direction -1 for the past and 1 for the future; for a named day, the number of days
 */
record Phrase(Kind kind, int direction, int weekday, List<Part> parts) {
  static final Phrase AMBIGUOUS = new Phrase(Kind.AMBIGUOUS, 0, 0, List.of());

  enum Kind {
    /** "3 days ago". */
    LENGTH,
    /** "Next week". */
    PERIOD,
    /** "Yesterday". */
    DAY,
    /** "Last Friday". */
    WEEKDAY,
    NOW,
    /** Hindi has one word for yesterday and tomorrow. */
    AMBIGUOUS
  }

  record Part(BigDecimal count, Unit unit) {}

  static Phrase of(Kind kind, int direction, BigDecimal count, Unit unit) {
    return new Phrase(kind, direction, 0, List.of(new Part(count, unit)));
  }
}
