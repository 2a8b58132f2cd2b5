package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.timemoney.parse.Neighbours.JOINERS;
import static org.cookbook4j.timemoney.parse.Neighbours.UNITS;
import static org.cookbook4j.timemoney.parse.Neighbours.isDateWord;
import static org.cookbook4j.timemoney.parse.Neighbours.isLink;
import static org.cookbook4j.timemoney.parse.Neighbours.isSpelled;

import java.util.BitSet;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** The part of {@link Neighbours} that looks at what stands after a match. */
final class RightSide {
  private static final BitSet PASSED_OVER = Kind.setOf(Kind.IN, Kind.PORTION);
  private static final BitSet PARTS = Kind.setOf(Kind.MONTH_LABEL, Kind.HOLIDAY);

  /** The 的最后3周 of "the last three weeks of" has so many tokens. */
  private static final int LONGEST_PART = 4;

  private final Neighbours around;
  private final Match match;
  private final Draft date;
  private final Token next;

  RightSide(Neighbours around) {
    this.around = around;
    match = around.match();
    date = match.end();
    next = match.last.next();
  }

  boolean couldChange() {
    if (next.gap >= Token.LINE) {
      return false;
    }
    if (addsLength() || (Periods.isPeriod(date) && narrowsPeriod())) {
      return true;
    }
    if (date.has(Field.YEAR) || (date.has(Field.SECOND) && date.hasMonthAndDay())) {
      return false;
    }
    if (next.is(Kind.ANCHOR) && !date.has(Field.HOUR) && !date.hasMonthAndDay()) {
      return countsFromWhatFollows();
    }
    Token token = firstAfterSmallWords();
    if (isMovedByNextMatch() || startsRangeOfHours() || mayBeYear(token)) {
      return true;
    }
    return (token.isNumber() || isSpelled(token))
        ? !around.isRead(token) && numberFits(token)
        : wordFits(token);
  }

  /** A bare hour may be the first number of "7 out of 15". */
  private Token firstAfterSmallWords() {
    Token token =
        next.isAnyOf(",") || (endsInBareHour() && next.is(Kind.SMALL)) ? next.next() : next;
    while ((isLink(token) || token.isAnyOf(PASSED_OVER) || token.isAnyOf(JOINERS))
        && !around.isRead(token)) {
      token = token.next();
    }
    return token;
  }

  private boolean endsInBareHour() {
    return date.has(Field.HOUR) && date.source(Field.HOUR) == match.last;
  }

  /** "4 March plus 30 days". */
  private boolean addsLength() {
    return (next.is(Kind.MODIFIER) || next.isAnyOf("+")) && next.next().next().isAnyOf(UNITS);
  }

  /** "Next year summer". Chinese always puts the part after the whole. */
  private boolean narrowsPeriod() {
    if (next.is(Kind.PORTION) || !next.isUnspaced() || next.isAnyOf(JOINERS)) {
      return next.is(Kind.PORTION);
    }
    Token token = next;
    for (int i = 0;
        i < LONGEST_PART && !around.isRead(token) && (token.is(Kind.WORD) || token.isNumber());
        i++) {
      if (token.isAnyOf(UNITS) || token.isAnyOf(PARTS)) {
        return true;
      }
      token = token.next();
    }
    return next.is(Kind.MODIFIER);
  }

  /** "The Friday after next" and "in a week from Monday". */
  private boolean countsFromWhatFollows() {
    Token token = next.next();
    while (isLink(token)) {
      token = token.next();
    }
    Match later = around.later();
    boolean onlyTime = later != null && later.covers(token) && !later.draft.isDated();
    if (match.first.is(Kind.NAMED_DAY) || onlyTime) {
      return false;
    }
    boolean length = date.shift != null && date.shift.unit != null;
    return isDateWord(token)
        || around.isRead(token)
        || Sequel.isLast(next)
        || (length && token.isNumber());
  }

  /** "In March two years from now". */
  private boolean isMovedByNextMatch() {
    Match later = around.later();
    return later != null && later.first == next && Neighbours.moves(later.draft, date);
  }

  private boolean startsRangeOfHours() {
    return endsInBareHour()
        && next.isAnyOf("-~")
        && next.next().isNumber()
        && !around.isRead(next.next());
  }

  /** "The last week of 2019" and "3 May, seventeen hundred" do not lie near the reference. */
  private boolean mayBeYear(Token token) {
    if (token.resembles(Kind.LARGE_NUMBER)) {
      return date.has(Field.MONTH);
    }
    return token.is(Kind.MODERN_YEAR)
        && (next.is(Kind.OF) || next.is(Kind.IN))
        && date.isDated()
        && !match.first.is(Kind.NAMED_DAY);
  }

  private boolean numberFits(Token number) {
    if (Boundaries.isContinued(number)) {
      Token other = number.next().next();
      boolean two = number.next().isAnyOf("/") && !Boundaries.isContinued(other);
      return two
          && number.is(Kind.DAY)
          && other.is(Kind.DAY)
          && Sequel.isClosed(other)
          && date.shift == null
          && !date.has(Field.DAY);
    }
    if (number.digits >= 4 || Sequel.isMeasured(number)) {
      boolean year = Sequel.isMeasured(number) ? number.is(Kind.MODERN_YEAR) : number.digits == 4;
      return year && date.has(Field.MONTH);
    }
    Token after = number.next();
    return Sequel.isClosed(number)
        || mayBeMinute(number)
        || (after.is(Kind.ORDINAL_SUFFIX) && !date.has(Field.DAY))
        || isSpelled(after)
        || after.is(Kind.LARGE_NUMBER);
  }

  /** "Um 18 Uhr 12 einen Kaffee". */
  private boolean mayBeMinute(Token number) {
    return (match.last.is(Kind.OCLOCK) || match.last.is(Kind.HOUR_LABEL))
        && !date.has(Field.MINUTE)
        && !next.isAnyOf(",")
        && !isLink(number.previous());
  }

  private boolean wordFits(Token word) {
    if (date.hasMonthAndDay()) {
      boolean years = isYears(word) || isYears(word.next());
      return years && (next != word || !around.isRead(word)) && !next.isAnyOf(JOINERS);
    }
    if (date.shift != null && date.shift.source.is(Kind.NAMED_DAY)) {
      return Neighbours.isWeeks(next);
    }
    if (next.is(Kind.OF)) {
      return date.shift != null || date.stated() == Field.WEEKDAY.bit() || isDateWord(word);
    }
    return isDateWord(word) && !next.isAnyOf(",") && !next.isAnyOf(JOINERS) && !opensClause(word);
  }

  /** In "at 5 the day ends" a new clause starts, but not in "at 5 the next day". */
  private boolean opensClause(Token word) {
    return next.is(Kind.DETERMINER)
        && !date.isDated()
        && !word.is(Kind.DIRECTION)
        && !word.is(Kind.MODIFIER);
  }

  private static boolean isYears(Token word) {
    return word.is(Kind.YEARS) && !word.is(Kind.PLAIN);
  }
}
