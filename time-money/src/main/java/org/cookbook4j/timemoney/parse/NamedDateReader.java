package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** Reads dates with words in them: 4th of March, Mar 4 '21, 04-MAR-21, 2021年3月4日, Thursday. */
final class NamedDateReader {
  private static final int MOST_LINKS = 5;

  private NamedDateReader() {}

  /** Steps over the punctuation and small words between two parts of a date. */
  static Token afterLinks(Token start) {
    Token token = start;
    for (int i = 0; i < MOST_LINKS && isLink(token); i++) {
      token = token.next;
    }
    return token;
  }

  private static boolean isLink(Token token) {
    return token.isAnyOf(",.-/_']")
        || (token.means(Meaning.LINK) && !token.means(Meaning.MONTH) && !token.means(Meaning.AT));
  }

  private static boolean isDay(Token token) {
    return token.isSmall() || token.means(Meaning.ORDINAL);
  }

  private static int dayOf(Token day) {
    return day.isNumber() ? day.intValue() : day.valueAs(Meaning.ORDINAL);
  }

  static Token afterDay(Token day) {
    return day.isNumber() && day.next.means(Meaning.ORDINAL_SUFFIX) ? day.next.next : day.next;
  }

  static boolean isOrdinal(Token day) {
    return !day.isNumber() || afterDay(day) != day.next;
  }

  static @Nullable Token fromDay(Token day, Draft draft) {
    if (!isDay(day) || YearReader.hasApostrophe(day)) {
      return null;
    }
    Token month = afterLinks(afterDay(day));
    Token following = afterLinks(month.next);
    boolean roman = month.means(Meaning.ROMAN_MONTH) && following.digits >= 2;
    if (!month.means(Meaning.MONTH) && !roman) {
      return loneDay(day, draft);
    }
    if (joinsDays(day.previous) && !draft.has(Field.HOUR)) {
      throw draft.error(day.previous, "this is a range of days");
    }
    Meaning kind = month.means(Meaning.MONTH) ? Meaning.MONTH : Meaning.ROMAN_MONTH;
    draft.set(Field.MONTH, month.valueAs(kind), month);
    if (following.isSmall() && YearReader.isLeadingYear(day, draft)) {
      draft.setYear(day);
      draft.set(Field.DAY, following.intValue(), following);
      return afterDay(following);
    }
    draft.set(Field.DAY, dayOf(day), day);
    return YearReader.trailingYear(month.next, draft);
  }

  /** Tells whether a token joins two days, as in "10-12 March" and "March 4 and 5". */
  private static boolean joinsDays(Token link) {
    Token before =
        link.previous.means(Meaning.ORDINAL_SUFFIX) ? link.previous.previous : link.previous;
    return (link.means(Meaning.RANGE) || link.isAnyOf("-/&"))
        && before.isSmall()
        && !before.previous.joinsAnyOf(":.")
        && link.next.isSmall()
        && !ClockReader.startsClock(link.next);
  }

  /** Reads "the 4th" and "Thursday 4", whose month comes later or from the reference. */
  private static @Nullable Token loneDay(Token day, Draft draft) {
    Token after = afterDay(day);
    boolean accepted =
        isOrdinal(day) || (day.previous.means(Meaning.WEEKDAY) && !draft.has(Field.MONTH));
    if (!accepted || draft.has(Field.DAY)) {
      return null;
    }
    draft.set(Field.DAY, dayOf(day), day);
    return after;
  }

  static @Nullable Token fromMonth(Token month, Draft draft) {
    Token number = afterLinks(month.next);
    boolean small = isDay(number) && !ClockReader.startsClock(number);
    draft.set(Field.MONTH, month.valueAs(Meaning.MONTH), month);
    if (number.digits == 6 && number.glued) {
      draft.set(Field.DAY, number.slice(0, 2), number);
      draft.setYear(number.slice(2, 4), 4, number);
      return number.next;
    }
    if (!small) {
      return YearReader.trailingYear(month.next, draft);
    }
    if (YearReader.isLoneYear(month, number, draft)) {
      draft.setYear(number);
      return number.next;
    }
    draft.set(Field.DAY, dayOf(number), number);
    Token after = afterDay(number);
    // Mar-04-21 has the same mark twice.
    if (joinsDays(after) && !(after.isAnyOf("-/") && month.next.is(after.symbol))) {
      throw draft.error(after, "this is a range of days");
    }
    return YearReader.trailingYear(after, draft);
  }

  /** Reads a number that 年, 月 or 日 follows. */
  static @Nullable Token labelled(Token number, Draft draft) {
    Token label = number.next;
    if (!label.means(Meaning.LABEL) || label.valueAs(Meaning.LABEL) > Field.DAY.index()) {
      return null;
    }
    Field field = Field.ALL.get(label.valueAs(Meaning.LABEL));
    if (field == Field.YEAR && number.digits <= 4) {
      boolean ofEra = draft.era != null;
      if (!ofEra && number.digits % 2 != 0) {
        return null;
      }
      draft.setYear(number.intValue(), ofEra ? 4 : number.digits, number);
    } else if (number.isSmall()) {
      draft.set(field, number.intValue(), number);
    } else {
      return null;
    }
    draft.hasCjkLabel = true;
    // People drop the 日 of 6月29日.
    if (field == Field.MONTH && label.next.isSmall() && label.next.next.isEdge()) {
      draft.set(Field.DAY, label.next.intValue(), label.next);
      return label.next.next;
    }
    return label.next;
  }

  static @Nullable Token weekday(Token word, Draft draft) {
    if (!word.means(Meaning.WEEKDAY)) {
      return null;
    }
    boolean alsoFiller =
        word.means(Meaning.LINK) || word.means(Meaning.AT) || word.means(Meaning.TIME_MARK);
    if (alsoFiller && !word.previous.isEdge()) {
      return null;
    }
    if (draft.has(Field.WEEKDAY) && draft.get(Field.WEEKDAY) != word.valueAs(Meaning.WEEKDAY)) {
      throw draft.error(word, "this is a second date");
    }
    draft.set(Field.WEEKDAY, word.valueAs(Meaning.WEEKDAY), word);
    return word.next;
  }
}
