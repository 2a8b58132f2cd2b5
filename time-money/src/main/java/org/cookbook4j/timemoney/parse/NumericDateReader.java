package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** Reads dates of separated numbers: 2021-03-04, 4/3/21, 4. 3. 2021, 03/2021, 2021-063. */
final class NumericDateReader {
  private static final String SEPARATORS = "-/._\\";

  private NumericDateReader() {}

  static @Nullable Token read(Token first, Draft draft) {
    if (!first.isSmall() && first.digits != 4) {
      return null;
    }
    Token mark = first.next;
    boolean exif = (first.digits == 4 && mark.joins(':')) || isColonDate(first);
    if (!mark.isAnyOf(SEPARATORS) && !exif) {
      return spaced(first, draft);
    }
    Token second = mark.next;
    if (!second.isNumber() || (draft.has(Field.MONTH) && !draft.has(Field.YEAR))) {
      return null;
    }
    if (second.isSmall() && second.next.is(mark.symbol) && isLastOfThree(second)) {
      return three(first, second, second.next.next, draft);
    }
    return exif || !mark.glued ? null : two(first, second, draft);
  }

  /** Tells 04:03:2021 from a time. */
  static boolean isColonDate(Token first) {
    return first.next.joins(':') && first.ahead(3).joins(':') && first.ahead(4).looksLikeYear();
  }

  /** In "4.3. 10:15" and "4/3 / 10:15" the third number is an hour. */
  private static boolean isLastOfThree(Token second) {
    Token third = second.next.next;
    return third.isNumber() && (third.glued || !ClockReader.startsClock(third));
  }

  private static @Nullable Token spaced(Token first, Draft draft) {
    Token second = first.next;
    Token third = second.next;
    boolean shaped =
        second.isSmall()
            && third.isNumber()
            && !ClockReader.startsClock(third)
            && !third.next.means(Meaning.MONTH);
    return shaped && !draft.has(Field.MONTH) ? three(first, second, third, draft) : null;
  }

  private static @Nullable Token three(Token first, Token second, Token third, Draft draft) {
    if (first.digits == 4) {
      return third.isSmall() ? yearFirst(first.intValue(), first, second, third, draft) : null;
    }
    if (third.digits != 2 && third.digits != 4 && !(third.digits == 1 && first.digits == 2)) {
      return null;
    }
    boolean yearOftenLeads = first.next.is('-') || first.next.is('_');
    UnorderedDate date =
        new UnorderedDate(
            first,
            first.intValue(),
            second.intValue(),
            third.intValue(),
            third.digits,
            yearOftenLeads);
    date.settle(draft);
    return third.next;
  }

  private static Token yearFirst(int year, Token source, Token month, Token day, Draft draft) {
    draft.set(Field.YEAR, year, source);
    draft.set(Field.MONTH, month.intValue(), month);
    draft.set(Field.DAY, day.intValue(), day);
    draft.afterIsoDate = day.next;
    return day.next;
  }

  /** Reads ISO 8601's expanded years: +12021-03-04 and -0044-03-15. */
  static @Nullable Token signedYear(Token sign, Draft draft) {
    Token year = sign.next;
    Token month = year.next.next;
    Token day = month.next.next;
    boolean shaped =
        sign.previous.isEdge()
            && year.glued
            && year.digits >= 4
            && year.digits <= 9
            && year.next.joins('-')
            && month.digits == 2
            && month.next.joins('-')
            && day.digits == 2;
    // A dash before a year of our own time is a bullet or a slip.
    if (!shaped || (sign.is('-') && year.looksLikeYear())) {
      return null;
    }
    return yearFirst(sign.is('-') ? -year.intValue() : year.intValue(), year, month, day, draft);
  }

  /** Reads the --03-04 of XML Schema and vCard, which is always March 4. */
  static @Nullable Token withoutYear(Token dash, Draft draft) {
    Token month = dash.next.next;
    if (!dash.previous.isEdge()
        || !dash.next.joins('-')
        || month.digits != 2
        || !month.next.joins('-')) {
      return null;
    }
    Token day = month.next.next;
    if (day.digits != 2 || day.next.joins('-')) {
      return null;
    }
    draft.set(Field.MONTH, month.intValue(), month);
    draft.set(Field.DAY, day.intValue(), day);
    return day.next;
  }

  private static @Nullable Token two(Token first, Token second, Draft draft) {
    if (!second.glued && !(first.next.is('.') && second.next.is('.'))) {
      return null;
    }
    if (first.digits == 4 && second.digits == 3 && first.next.isAnyOf("-.")) {
      return CompactDateReader.ordinal(first.intValue(), second.intValue(), second, draft);
    }
    if (first.digits == 4 && second.isSmall()) {
      return yearAndMonth(first, second, second.next, draft);
    }
    boolean lateYear =
        second.digits == 2 && second.value >= YearReader.EARLIEST_LONE_YEAR && first.next.is('/');
    if (first.isSmall() && (second.digits == 4 || lateYear)) {
      return yearAndMonth(second, first, second.next, draft);
    }
    return first.isSmall() && second.isSmall() ? dayAndMonth(first, second, draft) : null;
  }

  private static @Nullable Token yearAndMonth(Token year, Token month, Token after, Draft draft) {
    Token mark = after.previous.previous;
    boolean decimal = mark.is('.') && (month.digits == 1 || !year.looksLikeYear());
    // "2021-04 March" has its month still to come.
    if (decimal || draft.has(Field.MONTH) || after.next.means(Meaning.MONTH)) {
      return null;
    }
    draft.setYear(year);
    draft.set(Field.MONTH, month.intValue(), month);
    return after;
  }

  private static @Nullable Token dayAndMonth(Token first, Token second, Draft draft) {
    Token after = second.next;
    boolean timeFollows = ClockReader.startsClock(NamedDateReader.afterLinks(after));
    boolean decimal = first.next.is('.') && !after.is('.') && !timeFollows;
    if (decimal || draft.has(Field.MONTH)) {
      return null;
    }
    if (NamedDateReader.afterLinks(after).means(Meaning.MONTH)) {
      return null;
    }
    new UnorderedDate(first, first.intValue(), second.intValue(), 0, 0, false).settle(draft);
    return after;
  }
}
