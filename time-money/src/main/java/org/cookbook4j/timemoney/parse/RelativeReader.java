package org.cookbook4j.timemoney.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.timemoney.cldr.Unit;
import org.jspecify.annotations.Nullable;

/** Reads dates that count from the reference: yesterday, next Friday, in 3 days, 2h ago. */
final class RelativeReader {
  private static final int MOST_UNITS = 7;
  private static final int LONGEST_COUNT = 9;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private RelativeReader() {}

  static @Nullable Token fromWord(Token word, Draft draft) {
    if (word.means(Meaning.NAMED_DAY)) {
      namedDay(word, draft);
      if (word.means(Meaning.DAY_PERIOD) && draft.dayPeriod == null) {
        draft.dayPeriod = word;
      }
      return word.next;
    }
    if (word.means(Meaning.NOW)) {
      draft.shift(word).keepsTime = true;
      return word.next;
    }
    Token after = RankReader.read(word, draft);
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
        && (earlier.source.term != source.term || source.phrase != null)) {
      throw draft.error(source, "this is a second date");
    }
    return draft.shift(source);
  }

  private static @Nullable Token directed(Token word, Draft draft) {
    Token subject = word.next;
    int direction = word.valueAs(Meaning.DIRECTION);
    if (subject.means(Meaning.WEEKDAY)) {
      toWeekday(word, direction, subject.valueAs(Meaning.WEEKDAY), draft);
    } else if (Shift.isUnit(subject)) {
      Shift shift = start(word, draft);
      add(shift, BigDecimal.valueOf(direction), subject, draft);
      shift.wholeWeek = subject.valueAs(Meaning.DAYS) == 7;
    } else if (subject.means(Meaning.WORKING_DAY) && direction != 0) {
      Shift shift = start(word, draft);
      do {
        shift.days += direction;
      } while (draft.reference().plusDays(shift.days).getDayOfWeek().getValue() > 5);
    } else {
      return null;
    }
    return subject.next;
  }

  private static void toWeekday(Token source, int direction, int weekday, Draft draft) {
    // Said on a Wednesday, "next Friday" is this week's to some people and next week's to others.
    if (draft.offset != null
        && direction > 0
        && weekday > draft.reference().getDayOfWeek().getValue()) {
      throw draft.error(source, "ambiguous: this week's or next week's; give the date");
    }
    Shift shift = start(source, draft);
    shift.toWeekday = true;
    shift.weekdayDirection = direction;
    draft.set(Field.WEEKDAY, weekday, source);
  }

  /** Takes a phrase of another language, which the lexer has read as one token. */
  static Token foreign(Token token, Phrase phrase, Draft draft) {
    switch (phrase.kind()) {
      case AMBIGUOUS ->
          throw draft.error(token, "ambiguous: " + draft.show(token) + " has two meanings");
      case WEEKDAY -> toWeekday(token, phrase.direction(), phrase.weekday(), draft);
      case DAY -> start(token, draft).days = phrase.direction();
      case NOW -> start(token, draft).keepsTime = true;
      case PERIOD, LENGTH -> {
        Shift shift = start(token, draft);
        for (Phrase.Part part : phrase.parts()) {
          Unit unit = part.unit();
          BigDecimal count = part.count().multiply(BigDecimal.valueOf(phrase.direction()));
          requireWholeMonths(shift.add(count, unit.months, unit.days, unit.seconds), token, draft);
          shift.wholeWeek = phrase.kind() == Phrase.Kind.PERIOD && unit == Unit.WEEK;
        }
        if (phrase.weekday() != 0) {
          draft.set(Field.WEEKDAY, phrase.weekday(), token);
        }
      }
    }
    return token.next;
  }

  /** A count of a unit, and the token after it. */
  private record Length(BigDecimal count, Token unit, Token after) {}

  /**
   * Reads counts of units with "in", a sign or "ago", or with the date that they count from: "in 1
   * hour and 30 minutes", "-2h", "a week before Friday".
   */
  static @Nullable Token span(Token start, Draft draft) {
    int sign = start.valueAs(Meaning.SPAN_PREFIX);
    boolean signed =
        start.isAnyOf("+-")
            && (start.previous.means(Meaning.NOW) || (!start.glued && start.next.glued));
    sign = signed ? signOf(start) : sign;
    List<Length> lengths = lengths(sign == 0 ? start : start.next, sign == 0 ? 1 : sign, signed);
    if (lengths.isEmpty()) {
      return null;
    }
    Length last = lengths.get(lengths.size() - 1);
    Token after = last.after;
    int fromDate = sign == 0 ? directionFromDate(last) : 0;
    boolean anchored = fromDate != 0;
    if (!anchored && (sign == 0) != after.means(Meaning.SPAN_SUFFIX)) {
      return null;
    }
    if (start.previous.means(Meaning.CARDINAL) || start.previous.previous.means(Meaning.CARDINAL)) {
      throw draft.error(start, "write this number in digits");
    }
    // "29 December -10 days" and "next Tuesday +1 week" count from the date before them.
    boolean trails = signed && (draft.has(Field.DAY) || draft.has(Field.WEEKDAY));
    Shift shift = anchored || trails ? offset(start, draft) : start(start, draft);
    int direction = sign != 0 ? 1 : anchored ? fromDate : after.valueAs(Meaning.SPAN_SUFFIX);
    for (Length length : lengths) {
      add(shift, length.count.multiply(BigDecimal.valueOf(direction)), length.unit, draft);
    }
    if (anchored && shift.seconds != 0) {
      draft.needsTime = start;
    }
    if (sign == 0) {
      return after.means(Meaning.ANCHOR) || after.means(Meaning.SPAN_SUFFIX) ? after.next : after;
    }
    Token end = after.is('\'') ? after.next : after;
    return end.means(Meaning.SPAN_END) ? end.next : after;
  }

  /**
   * Returns the sign of a length that counts from the date after it, or 0 if it does not: "a week
   * before Friday", "a year ago today", "a week tomorrow", "a week on Friday".
   */
  private static int directionFromDate(Length length) {
    Token after = length.after;
    if (after.means(Meaning.ANCHOR)) {
      return after.next.isEdge() ? 0 : after.valueAs(Meaning.ANCHOR);
    }
    if (after.means(Meaning.SPAN_SUFFIX)) {
      return after.next.means(Meaning.NAMED_DAY) ? after.valueAs(Meaning.SPAN_SUFFIX) : 0;
    }
    boolean day =
        after.means(Meaning.NAMED_DAY)
            || (after.means(Meaning.FILLER) && after.next.means(Meaning.WEEKDAY));
    return day && length.unit.valueAs(Meaning.DAYS) >= 7 ? 1 : 0;
  }

  private static Shift offset(Token source, Draft draft) {
    if (draft.offset != null) {
      throw draft.error(source, "this is a second move of the date");
    }
    draft.offset = new Shift(source);
    return draft.offset;
  }

  private static int signOf(Token sign) {
    return sign.is('-') ? -1 : 1;
  }

  private static List<Length> lengths(Token first, int firstSign, boolean maySign) {
    Token at = first.means(Meaning.ROUGHLY) ? first.next : first;
    Length length = length(at.is('~') ? at.next : at, firstSign);
    if (length == null) {
      return List.of();
    }
    List<Length> lengths = new ArrayList<>();
    for (int sign = firstSign; length != null && lengths.size() < MOST_UNITS; ) {
      lengths.add(length);
      at = length.after.is(',') ? length.after.next : length.after;
      at = at.means(Meaning.FILLER) && at.means(Meaning.RANGE) ? at.next : at;
      if (maySign && at.isAnyOf("+-")) {
        sign = signOf(at);
        at = at.next;
      }
      length = length(at, sign);
    }
    return lengths;
  }

  /** Reads "3 days", "1.5h", "5 min.", "half an hour" and "an hour and a half". */
  private static @Nullable Length length(Token number, int sign) {
    if (number.valueAs(Meaning.DAYS) == 1 && number.next.means(Meaning.ANCHOR)) {
      return new Length(BigDecimal.ONE, number, number.next);
    }
    boolean decimal = number.isNumber() && number.next.joins('.');
    Token unit = decimal ? number.ahead(3) : number.next;
    boolean half = unit.means(Meaning.AND_A_HALF);
    unit = half ? unit.next : unit;
    BigDecimal count = Shift.isUnit(unit) ? countOf(number) : null;
    if (count == null) {
      return null;
    }
    Token after = unit.next.is('.') && unit.next.glued ? unit.next.next : unit.next;
    if (after.means(Meaning.AND_A_HALF)) {
      half = true;
      after = after.next;
    }
    count = decimal ? count.add(BigDecimal.valueOf(number.ahead(2).nanos(), 9)) : count;
    count = half ? count.add(HALF) : count;
    return new Length(sign < 0 ? count.negate() : count, unit, after);
  }

  private static @Nullable BigDecimal countOf(Token count) {
    if (count.isNumber()) {
      return count.digits <= LONGEST_COUNT ? BigDecimal.valueOf(count.value) : null;
    }
    if (count.means(Meaning.QUARTERS)) {
      return BigDecimal.valueOf(25L * count.valueAs(Meaning.QUARTERS), 2);
    }
    if (count.means(Meaning.CARDINAL)) {
      return BigDecimal.valueOf(count.valueAs(Meaning.CARDINAL));
    }
    return count.means(Meaning.ARTICLE) ? BigDecimal.ONE : null;
  }

  private static void add(Shift shift, BigDecimal count, Token unit, Draft draft) {
    int months = unit.valueAs(Meaning.MONTHS);
    requireWholeMonths(
        shift.add(count, months, unit.valueAs(Meaning.DAYS), unit.valueAs(Meaning.SECONDS)),
        unit,
        draft);
  }

  private static void requireWholeMonths(boolean whole, Token source, Draft draft) {
    if (!whole) {
      throw draft.error(source, "a part of a month has no fixed length");
    }
  }
}
