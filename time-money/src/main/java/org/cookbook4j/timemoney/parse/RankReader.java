package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** Reads a day by its rank in a month: the first Monday of March, the last day of next month. */
final class RankReader {
  private static final int MOST_WEEKS = 5;

  private RankReader() {}

  static @Nullable Token read(Token first, Draft draft) {
    int rank = rankOf(first);
    Token subject = NamedDateReader.afterDay(first);
    boolean lastDay = rank < 0 && subject.means(Meaning.DAY_OF);
    if (rank == 0 || !(lastDay || subject.means(Meaning.WEEKDAY))) {
      return null;
    }
    Token link = subject.next;
    boolean linked = !lastDay && (link.means(Meaning.LINK) || link.means(Meaning.FILLER));
    Token month = linked ? link.next : link;
    // "The 4th Thursday March" may be a day with its weekday, and "last Friday" is last week's.
    boolean named = (linked || lastDay) && month.means(Meaning.MONTH);
    boolean relative = month.means(Meaning.DIRECTION) && month.next.valueAs(Meaning.MONTHS) == 1;
    boolean current = month.means(Meaning.LINK) && month.next.valueAs(Meaning.MONTHS) == 1;
    if (!named && !relative && !current) {
      if (rank > 0 && !draft.has(Field.MONTH) && (link.isEdge() || link.means(Meaning.AT))) {
        throw draft.error(
            first, "ambiguous: a day of the month, or which such weekday; give the month");
      }
      return null;
    }
    draft.rankInMonth = rank;
    if (!lastDay) {
      draft.set(Field.WEEKDAY, subject.valueAs(Meaning.WEEKDAY), subject);
    }
    if (named) {
      draft.set(Field.MONTH, month.valueAs(Meaning.MONTH), month);
      return month.next;
    }
    return current ? month.next.next : month;
  }

  /** Returns 1 for "first" or "1st", -1 for "last", and 0 for a word that is no rank. */
  private static int rankOf(Token first) {
    if (first.valueAs(Meaning.DIRECTION) < 0) {
      return -1;
    }
    if (first.isNumber()) {
      return NamedDateReader.isOrdinal(first) && first.value <= MOST_WEEKS ? first.intValue() : 0;
    }
    return first.valueAs(Meaning.ORDINAL);
  }
}
