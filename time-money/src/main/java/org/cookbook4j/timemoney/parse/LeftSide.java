package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.timemoney.parse.Neighbours.JOINERS;
import static org.cookbook4j.timemoney.parse.Neighbours.UNITS;
import static org.cookbook4j.timemoney.parse.Neighbours.isDateWord;
import static org.cookbook4j.timemoney.parse.Neighbours.isLink;
import static org.cookbook4j.timemoney.parse.Neighbours.isSpelled;

import java.util.BitSet;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** The part of {@link Neighbours} that looks at what stands before a match. */
final class LeftSide {
  private static final BitSet LEADS_TO_DAY =
      Kind.setOf(Kind.ON, Kind.CUE, Kind.LINK, Kind.AT, Kind.TO, Kind.FROM, Kind.MODIFIER);

  private final Neighbours around;
  private final Match match;
  private final Draft date;

  LeftSide(Neighbours around) {
    this.around = around;
    match = around.match();
    date = match.draft;
  }

  boolean couldChange() {
    if (countsFromOtherDate() || endsUnreadRange() || isMovedByLastMatch()) {
      return true;
    }
    Token token = match.first;
    boolean linked = false;
    do {
      if (token.gap == Token.PARAGRAPH || (token.gap == Token.LINE && match.startsFirmly)) {
        return false;
      }
      token = token.previous();
      linked |= token.is(Kind.OF);
    } while (isLink(token) || (token.isAnyOf("-") && token.previous().is(Kind.PORTION)));
    return picksFromPeriod(token, linked) || couldChange(token, linked);
  }

  /** Judges the nearest token that is no link. */
  private boolean couldChange(Token token, boolean linked) {
    if (token.is(Kind.ANCHOR) && isDateWord(token.previous())) {
      return isMovedBy(token.previous());
    }
    if (token.isAnyOf(JOINERS) || token.isAnyOf("-~&/")) {
      return isOtherEnd(token.previous());
    }
    if (token.is(Kind.WORD) && !isSpelled(token) && !token.is(Kind.ORDINAL_SUFFIX)) {
      return wordFits(token, linked);
    }
    Token number = token;
    while (number.isAnyOf(",.") || number.is(Kind.ORDINAL_SUFFIX)) {
      number = number.previous();
    }
    return !around.isRead(number) && !Owners.owns(number) && numberFits(number);
  }

  /** "My last week" and a story's "two days later" do not count from the reference. */
  private boolean countsFromOtherDate() {
    Shift shift = date.shift;
    if (shift == null || match.last.is(Kind.NARRATIVE)) {
      return shift != null && around.earlier() != null;
    }
    Token before = match.first.previous();
    boolean possessive = before.touches() && before.previous().isAnyOf("'");
    return (before.is(Kind.DETERMINER) || possessive)
        && (shift.isPeriod || shift.toWeekday)
        && match.first == shift.source;
  }

  /** A time after another and "to" would take its day and its half of the day from that one. */
  private boolean endsUnreadRange() {
    Token to = match.first.is(Kind.TO) ? match.first : match.first.previous();
    Match earlier = around.earlier();
    return earlier != null
        && earlier.last.next() == to
        && to.is(Kind.TO)
        && earlier.end().has(Field.HOUR)
        && !date.isDated();
  }

  /** "A week ago Friday". */
  private boolean isMovedByLastMatch() {
    Match earlier = around.earlier();
    return earlier != null
        && earlier.last.next() == match.first
        && Neighbours.moves(earlier.end(), date);
  }

  /** The day that stands for "next year" may lie outside "the summer of" it, or "after" it. */
  private boolean picksFromPeriod(Token word, boolean linked) {
    if (date.shift == null || date.has(Field.MONTH) || date.stretch || !Periods.isPeriod(date)) {
      return false;
    }
    boolean outside = word.is(Kind.ANCHOR) && !word.is(Kind.FROM);
    return outside || linked || match.last.is(Kind.OF) || word.resembles(Kind.HOLIDAY);
  }

  /**
   * "3 working days after 4 March" and "the Friday before" move a day; "Friday before 5pm" none.
   */
  private boolean isMovedBy(Token word) {
    boolean opensRange = around.isRead(word) && match.first.previous().is(Kind.FROM);
    return word.isAnyOf(UNITS) || (date.isDated() && !opensRange);
  }

  /** "4, 5 and 6 March" and "2 or 3 days ago" have an end that no rule has read. */
  private boolean isOtherEnd(Token token) {
    boolean startsWithNumber = match.first.isNumber() || match.first.is(Kind.SPELLED);
    if (!startsWithNumber || around.isRead(token) || match.startsFirmly || date.has(Field.SECOND)) {
      return false;
    }
    Token number = token.is(Kind.ORDINAL_SUFFIX) || token.isAnyOf(".") ? token.previous() : token;
    boolean small = (number.isNumber() && number.digits <= 2) || isSpelled(number);
    return (small && !Boundaries.continuesNumber(number) && !Owners.owns(number))
        || (token.is(Kind.MODIFIER) && date.shift != null);
  }

  private boolean wordFits(Token word, boolean linked) {
    if (word.is(Kind.PORTION)) {
      return (linked && !date.hasMonthAndDay()) || Periods.isPeriod(date);
    }
    if (word.is(Kind.MODIFIER) && !linked) {
      return modifies(word);
    }
    if (!isDateWord(word)) {
      // 差五分十二点 is five to twelve.
      return word.isUnspaced() && word.is(Kind.MINUTE_LABEL) && !around.isRead(word);
    }
    if (linked) {
      return true;
    }
    // In "for 2 hours tomorrow" the length is no part of the day.
    boolean afterLength = match.first.is(Kind.WEEKDAY) && word.isAnyOf(UNITS) && !word.isUnspaced();
    if (match.first.is(Kind.NAMED_DAY) || (afterLength && !date.hasMonthAndDay())) {
      return Neighbours.isWeeks(word);
    }
    return !date.hasMonthAndDay()
        || (word.isUnspaced() && !date.has(Field.YEAR) && !around.isRead(word));
  }

  /** "Every Monday" is no one day, and 农历八月十五 is one of another calendar. */
  private boolean modifies(Token word) {
    return word == match.first.previous()
        && date.isDated()
        && (word.isUnspaced() || !(date.hasMonthAndDay() || date.has(Field.YEAR)))
        && !match.first.is(Kind.NAMED_DAY);
  }

  /**
   * Tells whether a number could be the day, the year or a part of the count of what follows it.
   */
  private boolean numberFits(Token number) {
    if (date.hasMonthAndDay()) {
      return number.is(Kind.MODERN_YEAR) && !date.has(Field.YEAR) && !date.has(Field.SECOND);
    }
    if (!number.isNumber() || number.digits > 2) {
      return isSpelled(number);
    }
    if (Boundaries.continuesNumber(number)) {
      return mayBeDayAndMonth(number.previous().previous());
    }
    return date.has(Field.MONTH)
        || number.next().is(Kind.ORDINAL_SUFFIX)
        || number.previous().isAnyOf(LEADS_TO_DAY)
        || (number.previous().isEdge() && !date.has(Field.SECOND));
  }

  private static boolean mayBeDayAndMonth(Token first) {
    return first.digits <= 2 && !Boundaries.continuesNumber(first) && !first.next().isAnyOf(":,");
  }
}
