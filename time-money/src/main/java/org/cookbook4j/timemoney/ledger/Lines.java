package org.cookbook4j.timemoney.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.cookbook4j.timemoney.LedgerTotals.Note;

/** A count of rows, and the lines of the first few. */
final class Lines {
  private static final int MOST_KEPT = 10;

  private List<Long> first = new ArrayList<>();
  private long count;

  void add(long line) {
    if (count++ < MOST_KEPT) {
      first.add(line);
    }
  }

  void addAll(Lines other) {
    count += other.count;
    first =
        new ArrayList<>(
            Stream.concat(first.stream(), other.first.stream()).sorted().limit(MOST_KEPT).toList());
  }

  long count() {
    return count;
  }

  long first() {
    return first.get(0);
  }

  Note toNote(Kind kind) {
    return new Note(kind, count, first);
  }
}
