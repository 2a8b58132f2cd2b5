package org.cookbook4j.timemoney.parse;

import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.timemoney.parse.Dates.Found;
import org.jspecify.annotations.Nullable;

/** Reads each span of a text, and leaves out those that cannot be read with certainty. */
final class AllDates {
  private AllDates() {}

  static List<Found> in(Prose prose) {
    List<Found> found = new ArrayList<>();
    List<Span> spans = prose.spans;
    Reading previous = null;
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      Reading reading = read(prose, span, null, 0);
      if (reading != null
          && previous != null
          && spans.get(i - 1).runsTo(span)
          && lends(previous, reading)) {
        reading = read(prose, span, previous, 1);
      } else if (reading != null && i + 1 < spans.size() && span.runsTo(spans.get(i + 1))) {
        Reading next = read(prose, spans.get(i + 1), null, 0);
        reading = next != null && lends(next, reading) ? read(prose, span, next, -1) : reading;
      }
      if (reading != null) {
        found.add(new Found(span.start(), span.end(), reading));
      }
      previous = reading;
    }
    return found;
  }

  /** In "4 March to 9 April 2019" one end gives the other its year, or its day to a lone time. */
  private static boolean lends(Reading lender, Reading borrower) {
    return borrower.has(Field.MONTH)
        ? lender.has(Field.YEAR) && !borrower.has(Field.YEAR)
        : borrower.has(Field.HOUR) && !borrower.has(Field.WEEKDAY);
  }

  private static @Nullable Reading read(
      Prose prose, Span span, @Nullable Reading lender, int side) {
    if (span.kind() != Span.Kind.DAY && span.kind() != Span.Kind.TIME) {
      return null;
    }
    try {
      Draft draft = prose.read(prose.draft(), span);
      if (lender != null && draft.shift == null) {
        draft.borrow(lender.local(), side);
      }
      return Resolver.resolve(draft);
    } catch (DateTimeParseException unsure) {
      return null;
    }
  }
}
