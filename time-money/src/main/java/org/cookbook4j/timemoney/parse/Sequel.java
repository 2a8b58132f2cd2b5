package org.cookbook4j.timemoney.parse;

import java.util.BitSet;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** Tells what the token after a number makes of it: a measure, a count, or nothing. */
final class Sequel {
  private static final BitSet SMALL_WORDS =
      Kind.setOf(
          Kind.SMALL,
          Kind.LINK,
          Kind.ON,
          Kind.IN,
          Kind.CUE,
          Kind.AT,
          Kind.AND,
          Kind.OR,
          Kind.TO,
          Kind.FROM,
          Kind.ANCHOR,
          Kind.NAMED_DAY,
          Kind.WEEKDAY,
          Kind.DIRECTION,
          Kind.SHARP);

  private Sequel() {}

  /** Tells whether a condition of the grammar holds for the last token of a date. */
  static boolean allows(Note condition, Token last, Draft draft) {
    return switch (condition) {
      // "In March 20 people died" has no day, and "On March 20 workers struck" has.
      case UNMEASURED ->
          !isMeasured(last)
              && !(last.is(Kind.DAY)
                  && draft.first.previous().is(Kind.IN)
                  && isCounted(last, draft.input));
      case UNCOUNTED -> !isCounted(last, draft.input);
      case CLOSED -> isClosed(last);
      default -> isLast(last);
    };
  }

  static boolean isMeasured(Token token) {
    Token next = token.next();
    if (next.gap >= Token.LINE) {
      return false;
    }
    boolean unit = next.isAnyOf(Neighbours.UNITS) && !next.is(Kind.ORDINAL) && !next.is(Kind.PLAIN);
    return next.is(Kind.MEASURE)
        || next.isAnyOf("%º")
        || (next.isAnyOf("$€£") && !next.next().isNumber())
        || (unit && token.isNumber() && !token.is(Kind.MODERN_YEAR));
  }

  /** Outside English a capital may mark a noun. */
  static boolean isCounted(Token token, Input input) {
    Token next = token.next();
    boolean capital = Character.isUpperCase(next.initial());
    boolean noun =
        capital
            ? !input.language.isEnglish() && next.isUnknownWord()
            : next.resembles(Kind.COUNTED);
    return isMeasured(token) || (next.gap < Token.LINE && noun);
  }

  static boolean isClosed(Token token) {
    Token next = token.next();
    if (isMeasured(token) || (next.is(Kind.OF) && next.gap < Token.LINE)) {
      return false;
    }
    boolean dash = next.isAnyOf("-") && !(next.touches() && next.next().isUnknownWord());
    boolean unspaced = next.isUnspaced() && next.isUnknownWord();
    return isStop(next) || next.isAnyOf(SMALL_WORDS) || dash || unspaced;
  }

  /** In "March 4, 11, 18" the list goes on. */
  static boolean isLast(Token token) {
    Token next = token.next();
    return next.is(Kind.AT) || (isStop(next) && !(next.isAnyOf(",") && next.next().isNumber()));
  }

  private static boolean isStop(Token token) {
    Token after = token.next();
    return token.gap >= Token.LINE
        || (token.isAnyOf(".,;:!?)]>\"|'") && !(after.isNumber() && after.touches()))
        || (token.isAnyOf("-(") && !token.touches() && !after.isNumber());
  }
}
