package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** Reads the year of a date with words in it, and its era. */
final class YearReader {
  /** A lone two-digit number beside a month is a year from here on, and a bad day below it. */
  static final int EARLIEST_LONE_YEAR = 60;

  private YearReader() {}

  /** Reads the year after a day and a month, if there is one. */
  static Token trailingYear(Token start, Draft draft) {
    Token year = NamedDateReader.afterLinks(start);
    if (draft.has(Field.YEAR)) {
      return start;
    }
    if (year.digits == 4 && (year.looksLikeYear() || !year.next.labels(Field.HOUR))) {
      draft.setYear(year);
      return year.next;
    }

    if (year.digits == 2 && !year.next.means(Meaning.ERA) && isShortYear(year)) {
      draft.setYear(year);
      return year.next;
    }
    return start;
  }

  private static boolean isShortYear(Token number) {
    Token mark = number.previous;
    if (hasApostrophe(number)
        || (number.glued && (mark.isWord() || (mark.glued && mark.isAnyOf("-/"))))) {
      // The 10 of 04-Mar-10:15:30 is an hour, and that of 04-Mar-10:10:15:30 a year.
      return !mark.is('-') || !number.next.joins(':') || number.ahead(5).joins(':');
    }
    return !ClockReader.startsClock(number)
        && !number.next.joins('.')
        && !NamedDateReader.isOrdinal(number);
  }

  /** Decides whether the number in "Mar 21" is a year. */
  static boolean isLoneYear(Token month, Token number, Draft draft) {
    if (number.digits != 2 || draft.has(Field.YEAR) || NamedDateReader.isOrdinal(number)) {
      return false;
    }
    if (hasApostrophe(number) || draft.has(Field.DAY)) {
      return true;
    }
    if (!number.next.isEdge()) {
      return false;
    }
    if (draft.language.isEnglish() && draft.textOf(number.previous).equalsIgnoreCase("of")) {
      return true;
    }
    // Spreadsheets show March 2021 as Mar-21.
    boolean dashed = month.next.joins('-');
    if (dashed && number.value >= 1 && number.value <= 31) {
      if (draft.order() == Order.UNDECIDED) {
        throw draft.error(
            number, "ambiguous: a day (choose month first) or a year (choose day first)");
      }
      return draft.order() == Order.DAY_FIRST;
    }
    return dashed || number.value >= EARLIEST_LONE_YEAR;
  }

  static boolean isLeadingYear(Token number, Draft draft) {
    return number.digits == 2
        && !NamedDateReader.isOrdinal(number)
        && !draft.has(Field.YEAR)
        && (draft.settings.order() == Order.YEAR_FIRST || number.value >= EARLIEST_LONE_YEAR);
  }

  static boolean hasApostrophe(Token number) {
    Token mark = number.previous;
    boolean opensQuote =
        mark.previous.isEdge() && NamedDateReader.afterLinks(number.next).means(Meaning.MONTH);
    return number.digits == 2 && number.glued && mark.is('\'') && !opensQuote;
  }

  /** Reads a year that stands apart: before the month, after the time, or alone. */
  static @Nullable Token year(Token number, Draft draft) {
    boolean withEra = number.next.means(Meaning.ERA) || number.previous == draft.era;
    boolean shaped = number.digits == 4 || hasApostrophe(number) || (withEra && number.digits < 4);
    if (!shaped || draft.has(Field.YEAR) || number.next.joinsAnyOf(".,")) {
      return null;
    }
    draft.setYear(number.intValue(), withEra ? 4 : number.digits, number);
    return number.next;
  }

  static @Nullable Token era(Token word, Draft draft) {
    if (!word.means(Meaning.ERA) || draft.era != null) {
      return null;
    }
    draft.era = word;
    return word.next;
  }
}
