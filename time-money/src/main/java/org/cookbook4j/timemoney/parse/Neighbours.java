package org.cookbook4j.timemoney.parse;

import java.util.BitSet;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a number or a date word beside a match could change it. Then the match is only a
 * part of what was meant, and is no date. The less a match states, the more can change it.
 *
 * @param earlier the match before it, if any
 * @param later the match that follows within a few tokens, if any
 */
record Neighbours(@Nullable Match earlier, Match match, @Nullable Match later) {
  static final BitSet UNITS = Kind.units();
  static final BitSet JOINERS = Kind.setOf(Kind.TO, Kind.AND, Kind.OR, Kind.PLUS);

  private static final BitSet DATE_WORDS =
      Kind.setOf(
          Kind.MONTH,
          Kind.WEEKDAY,
          Kind.NAMED_DAY,
          Kind.HOLIDAY,
          Kind.WEEKEND,
          Kind.DIRECTION,
          Kind.LATE_DIRECTION,
          Kind.WEEK_DIRECTION,
          Kind.MODIFIER,
          Kind.ORDINAL,
          Kind.ORDINAL_PREFIX,
          Kind.FRACTION,
          Kind.PART_OF_DAY,
          Kind.PART_NOUN,
          Kind.NAMED_HOUR,
          Kind.BEFORE_HOUR,
          Kind.AFTER_HOUR,
          Kind.YEAR_LABEL,
          Kind.OCLOCK);

  boolean couldChange() {
    return new LeftSide(this).couldChange() || new RightSide(this).couldChange();
  }

  /** Tells whether a token is part of the match before or after. */
  boolean isRead(Token token) {
    return (earlier != null && earlier.covers(token)) || (later != null && later.covers(token));
  }

  static boolean isDateWord(Token token) {
    return (token.isAnyOf(DATE_WORDS) || token.isAnyOf(UNITS))
        && !(token.is(Kind.FULL) ? Evidence.isEverydayWord(token) : token.is(Kind.PLAIN))
        && !token.is(Kind.CUT);
  }

  static boolean isSpelled(Token token) {
    return token.is(Kind.SPELLED) && !token.is(Kind.PLAIN);
  }

  static boolean isLink(Token token) {
    return (token.is(Kind.LINK) || token.is(Kind.ON))
        && !token.is(Kind.TO)
        && !token.is(Kind.ANCHOR);
  }

  /** Tells whether a length of days or more could count from a date beside it, or place it. */
  static boolean moves(Draft length, Draft date) {
    Shift shift = length.shift;
    return shift != null
        && shift.unit != null
        && shift.seconds == 0
        && date.isDated()
        && !date.hasMonthAndDay();
  }

  /** "Tomorrow week" is eight days away. */
  static boolean isWeeks(Token token) {
    return token.is(Kind.WEEKS) || token.is(Kind.FORTNIGHTS);
  }
}
