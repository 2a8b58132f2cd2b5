package org.cookbook4j.timemoney.parse;

import java.util.BitSet;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** Tells whether a word beside a match claims its numbers, as "room", "version" and "took" do. */
final class Owners {
  private static final String SIGNS = "$€£#";
  private static final BitSet SMALL_WORDS =
      Kind.setOf(Kind.SMALL, Kind.OF, Kind.TO, Kind.IN, Kind.FROM);

  private Owners() {}

  /** Tells whether a number is an amount, or has a word such as "room" before it. */
  static boolean owns(Token number) {
    Token label = labelBefore(number);
    return label.is(Kind.SERIAL) || label.is(Kind.VERSION) || label.isAnyOf(SIGNS);
  }

  static boolean claim(Match match) {
    return ownFirstNumber(match)
        || (match.second == null && (isTimeTaken(match) || isLength(match)));
  }

  /** Returns the token before a number and its colon. */
  private static Token labelBefore(Token number) {
    return number.previous().isAnyOf(":=") ? number.previous().previous() : number.previous();
  }

  /** Also passes over a small word, as in "a ratio of 1:20". */
  private static Token labelNear(Token number) {
    Token token = labelBefore(number);
    return token.isAnyOf(SMALL_WORDS) ? token.previous() : token;
  }

  private static boolean ownFirstNumber(Match match) {
    Token number = match.first;
    Draft draft = match.draft;
    if (number.is(Kind.AT) && match.last.previous().isAnyOf(".")) {
      return labelNear(number).is(Kind.LENGTH_LABEL);
    }
    if (!number.isNumber() || (match.startsFirmly && number != match.last)) {
      return false;
    }
    if (draft.has(Field.HOUR) && draft.source(Field.HOUR) == number && !draft.fragment) {
      return number.digits <= 2
          && labelNear(number).is(Kind.LENGTH_LABEL)
          && draft.periodWord == null;
    }
    if (draft.fragment || number.next().isAnyOf(",")) {
      return owns(number);
    }
    if (draft.source(Field.MONTH).is(Kind.MONTH) && draft.source(Field.DAY) == number) {
      // "Invoice 4 March 2021" has a date, and "room 4 may be free" has none.
      boolean sure =
          draft.has(Field.YEAR)
              ? (draft.source(Field.YEAR).digits != 2 || number.next().touches())
              : Sequel.isLast(match.last);
      return sure ? labelBefore(number).isAnyOf(SIGNS) : owns(number);
    }
    boolean whole = draft.has(Field.YEAR) && draft.has(Field.DAY) && number != match.last;
    return isVersion(match)
        || (!whole && draft.shift == null && owns(number) && !labelBefore(number).is(Kind.VERSION));
  }

  private static boolean isVersion(Match match) {
    Token number = match.first;
    boolean padded =
        match.draft.has(Field.YEAR) && match.last.end - number.start == "dd.mm.yyyy".length();
    return number.next().isAnyOf(".")
        && match.last.isNumber()
        && !match.draft.has(Field.HOUR)
        && !padded
        && labelNear(number).is(Kind.VERSION);
  }

  /** "Started in 5 seconds" and "20 files in 5 seconds" tell how long, not when. */
  private static boolean isTimeTaken(Match match) {
    Token before = match.first.previous();
    boolean counted =
        before.previous().isNumber() && before.is(Kind.WORD) && !before.is(Kind.AM_PM);
    return isIn(match.first)
        && match.draft.shift != null
        && (counted || before.resembles(Kind.DONE));
  }

  /** "A 2:59:30 marathon" and "1:20 scale". */
  private static boolean isLength(Match match) {
    Draft draft = match.draft;
    Token before = match.first.previous();
    Token after = match.last.next();
    boolean unpadded = match.first.digits == 1 && draft.source(Field.HOUR) == match.first;
    if (unpadded && draft.has(Field.SECOND) && (before.is(Kind.ARTICLE) || isIn(before))) {
      return true;
    }
    boolean bare = draft.has(Field.MINUTE) && !draft.isDated() && draft.periodWord == null;
    return bare && after.is(Kind.LENGTH_NOUN) && after.gap < Token.LINE;
  }

  private static boolean isIn(Token word) {
    return word.is(Kind.IN) && word.is(Kind.BEFORE_LENGTH);
  }
}
