package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** Reads dates that count from the reference: yesterday, next Friday, in 3 days, 2h ago. */
final class RelativeReader {
  private static final int MOST_UNITS = 7;
  private static final int LONGEST_COUNT = 9;

  private RelativeReader() {}

  static @Nullable Token fromWord(Token word, Draft draft) {
    if (word.means(Meaning.NAMED_DAY)) {
      namedDay(word, draft);
      if (word.means(Meaning.DAY_PERIOD) && draft.dayPeriod == null) {
        draft.dayPeriod = word;
      }
      return word.next;
    }
    if (word.means(Meaning.NOW) && !draft.fuzzy) {
      draft.shift(word).keepsTime = true;
      return word.next;
    }
    Token after = weekdayOfMonth(word, draft);
    if (after == null && word.means(Meaning.DIRECTION)) {
      after = directed(word, draft);
    }
    return after != null ? after : span(word, draft);
  }

  static void namedDay(Token word, Draft draft) {
    start(word, draft).days = word.valueAs(Meaning.NAMED_DAY);
  }

  /** Starts a shift. Only "now" may come before it, as in "now + 3 days". */
  private static Shift start(Token source, Draft draft) {
    Shift earlier = draft.shift;
    if (earlier != null
        && !earlier.source.means(Meaning.NOW)
        && earlier.source.term != source.term) {
      draft.rival = source;
    }
    return draft.shift(source);
  }

  private static @Nullable Token directed(Token word, Draft draft) {
    Token subject = word.next;
    int direction = word.valueAs(Meaning.DIRECTION);
    if (subject.means(Meaning.WEEKDAY)) {
      start(word, draft).weekdayDirection = direction;
      draft.set(Field.WEEKDAY, subject.valueAs(Meaning.WEEKDAY), subject);
    } else if (Shift.isUnit(subject) && !(draft.fuzzy && subject.means(Meaning.SECONDS))) {
      Shift shift = start(word, draft);
      shift.add(direction, subject);
      shift.wholeWeek = subject.valueAs(Meaning.DAYS) == 7;
    } else {
      return null;
    }
    return subject.next;
  }

  /** Reads "the first Monday of March" and "the last Friday in May 2021", up to the month. */
  private static @Nullable Token weekdayOfMonth(Token rank, Draft draft) {
    Token weekday = rank.next;
    boolean last = rank.means(Meaning.DIRECTION) && rank.valueAs(Meaning.DIRECTION) < 0;
    if (!weekday.means(Meaning.WEEKDAY) || !(last || rank.means(Meaning.ORDINAL))) {
      return null;
    }
    Token link = weekday.next;
    Token month = link.next;
    if (!(link.means(Meaning.LINK) || link.means(Meaning.FILLER)) || !month.means(Meaning.MONTH)) {
      return null;
    }
    draft.weekdayRank = last ? -1 : rank.valueAs(Meaning.ORDINAL);
    draft.set(Field.WEEKDAY, weekday.valueAs(Meaning.WEEKDAY), weekday);
    draft.set(Field.MONTH, month.valueAs(Meaning.MONTH), month);
    return month.next;
  }

  /** Reads counts of units with "in", a sign or "ago": "in 1 hour and 30 minutes". */
  static @Nullable Token span(Token start, Draft draft) {
    int sign = start.valueAs(Meaning.SPAN_PREFIX);
    boolean afterNow = start.previous.means(Meaning.NOW);
    if (start.isAnyOf("+-") && !draft.fuzzy && (afterNow || (!start.glued && start.next.glued))) {
      sign = start.is('-') ? -1 : 1;
    }
    Token first = sign == 0 ? start : start.next;
    Token after = first;
    for (int units = 0; units < MOST_UNITS && isCountOfUnit(nextCount(after, first)); units++) {
      after = nextCount(after, first).next.next;
    }
    boolean suffixed = after.means(Meaning.SPAN_SUFFIX);
    if (after == first || (sign == 0) != suffixed) {
      return null;
    }
    if (start.previous.means(Meaning.CARDINAL) || start.previous.previous.means(Meaning.CARDINAL)) {
      throw draft.error(start, "write this number in digits");
    }
    sign = suffixed ? after.valueAs(Meaning.SPAN_SUFFIX) : sign;
    Shift shift = start(start, draft);
    for (Token at = first; at != after; at = nextCount(at, first).next.next) {
      Token count = nextCount(at, first);
      shift.add(sign * countOf(count), count.next);
    }
    return suffixed ? after.next : after;
  }

  /** Steps over the comma or "and" between two counts. */
  private static Token nextCount(Token token, Token first) {
    return token != first && (token.is(',') || token.means(Meaning.FILLER)) ? token.next : token;
  }

  private static boolean isCountOfUnit(Token count) {
    return Shift.isUnit(count.next)
        && (count.isNumber()
            ? count.digits <= LONGEST_COUNT
            : count.means(Meaning.CARDINAL) || count.means(Meaning.ARTICLE));
  }

  private static long countOf(Token count) {
    if (count.isNumber()) {
      return count.value;
    }
    return count.means(Meaning.ARTICLE) ? 1 : count.valueAs(Meaning.CARDINAL);
  }
}
