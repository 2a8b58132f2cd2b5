package org.cookbook4j.timemoney.parse;

import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** Takes the notes on years, months and days. Each method tells whether its note holds. */
final class CalendarNotes {
  private static final int MOST_WEEKS_IN_MONTH = 5;

  /** In running text, four digits outside these are a count, but for the 9999 of databases. */
  private static final int EARLIEST_YEAR = 1000;

  private static final int LATEST_YEAR = 2199;

  private CalendarNotes() {}

  static boolean take(Draft draft, Note note, Token token, Kind kind) {
    int value = token.valueAs(kind);
    switch (note) {
      case YEAR -> {
        draft.set(Field.YEAR, value, token);
        // "Le 7 juin, 2000 personnes" has a comma where a date would have none.
        Token comma = token.previous();
        boolean apart = draft.inProse && comma.isAnyOf(",") && comma.previous().is(Kind.MONTH);
        return !(apart && Sequel.isCounted(token, draft.input)) && !isHour(token);
      }
      case LATE_YEAR -> {
        boolean lacking = !draft.has(Field.YEAR);
        draft.set(Field.YEAR, value, token);
        return lacking;
      }
      case ADD_YEARS ->
          draft.replace(Field.YEAR, draft.get(Field.YEAR) + value, draft.source(Field.YEAR));
      case YEAR_SIGN -> {
        // A dash before a year of our own time is a bullet or a slip.
        return token.isAnyOf("+") || !token.next().is(Kind.MODERN_YEAR);
      }
      case YEAR_LEADS -> draft.yearLeads = true;
      case YEAR_POINT -> {
        return draft.input.language.layout().endsWith("{y}.");
      }
      case ERA -> draft.era = token;
      case MONTH -> draft.set(Field.MONTH, value, token);
      case MONTH_OR_SEASON -> {
        draft.set(Field.MONTH, value, token);
        return !draft.inProse
            || (token.is(Kind.MONTH_NUMBER) && (draft.get(Field.YEAR) + 1) % 100 != value);
      }
      case DAY -> {
        return day(draft, token, value);
      }
      case DAY_OR_YEAR -> dayOrYear(draft, token);
      case WEEKDAY -> draft.set(Field.WEEKDAY, value, token);
      case TRAILING_WEEKDAY -> {
        draft.set(Field.WEEKDAY, value, token);
        return !draft.inProse || isTrailing(token);
      }
      case NUMBER -> {
        draft.numbers = UnorderedDate.extend(draft.numbers, token);
        return draft.numbers.count() < 3 || !isHour(token);
      }
      case MARK -> {
        boolean same = draft.mark == 0 || draft.mark == token.value;
        draft.mark = (char) token.value;
        return same;
      }
      default -> {
        return takePeriod(draft, note, token, value);
      }
    }
    return true;
  }

  private static boolean day(Draft draft, Token token, int value) {
    draft.set(Field.DAY, value, token);
    // 一日 is also "one day".
    draft.weakDay |= token.isUnspaced() && token.next().is(Kind.DAYS) && !draft.has(Field.MONTH);
    // The number may be a year as in "March of 21", or a part of a time as in "20h15 August".
    boolean year = token.previous().is(Kind.OF) && token.previous().previous().is(Kind.MONTH);
    boolean minute = token.touches() && token.previous().is(Kind.HOUR_LABEL);
    boolean hour = draft.has(Field.MONTH) && opensClock(token);
    return token.isNumber() ? !(year || minute || hour) : value >= 1 && value <= 31;
  }

  private static boolean takePeriod(Draft draft, Note note, Token token, int value) {
    if (note == Note.RANK) {
      draft.rank = value;
      return value != 0 && value <= MOST_WEEKS_IN_MONTH;
    }
    draft.stretch = true;
    if (note == Note.WEEK_NUMBER) {
      draft.weekNumber = value;
      draft.grain = Kind.WEEKS;
      return value >= 1;
    }
    if (note == Note.STRETCH || note == Note.WHOLE_WEEK) {
      draft.grain = note == Note.STRETCH ? null : Kind.WEEKS;
      return true;
    }
    // Chinese has the upper and the lower half of a year.
    int index = token.is(Kind.WEEK_DIRECTION) ? (value + 3) / 2 : value;
    int months = note == Note.QUARTER ? 3 : 6;
    draft.grain = note == Note.QUARTER ? Kind.QUARTERS : Kind.HALF_YEARS;
    draft.set(Field.MONTH, (index - 1) * months + 1, token);
    return value != 0 && index >= 1 && index * months <= 12;
  }

  /** "Mar 4 10:15" and "4 March 10.30am" have no year, and "04-Mar-21:10:15:30" has one. */
  private static boolean isHour(Token number) {
    return number.digits == 2 && !number.touches() && (opensClock(number) || opensHours(number));
  }

  private static boolean opensClock(Token number) {
    return !number.touches()
        && number.next().isAnyOf(":.")
        && Boundaries.isContinued(number)
        && number.next().next().digits <= 2;
  }

  /** "4 March 10-11am" has two hours, and "4 March 21 - 6pm" has a year. */
  private static boolean opensHours(Token number) {
    Token to = number.next();
    Token end = to.next();
    boolean isDay = end.next().is(Kind.MONTH) || end.next().is(Kind.ORDINAL_SUFFIX);
    if (!(to.isAnyOf("-~") || to.is(Kind.TO)) || !end.is(Kind.HOUR) || isDay) {
      return false;
    }
    return number.value < end.value || (number.value <= 12 && !to.is(Kind.AT));
  }

  /** In "4 March, Friday 5 March" the weekday belongs to the second date. */
  private static boolean isTrailing(Token weekday) {
    Token next = weekday.next().isAnyOf(",") ? weekday.next().next() : weekday.next();
    boolean clock = next.isNumber() && (next.next().isAnyOf(":") || next.next().is(Kind.AM_PM));
    boolean leads = (next.isNumber() && !clock) || next.is(Kind.MONTH);
    return !leads && (weekday.is(Kind.FULL) || clock || Sequel.isLast(weekday));
  }

  private static void dayOrYear(Draft draft, Token number) {
    Order order = draft.input.order();
    if (number.is(Kind.DAY) && order == Order.UNDECIDED) {
      draft.fail(number, "ambiguous: a day or a year (see DateParser.monthFirst or dayFirst)");
    }
    boolean year = !number.is(Kind.DAY) || order == Order.DAY_FIRST;
    draft.set(year ? Field.YEAR : Field.DAY, (int) number.value, number);
  }

  /** Settles the year, which depends on its era and on the caller's order. */
  static boolean complete(Draft draft) {
    Token year = draft.source(Field.YEAR);
    Token day = draft.source(Field.DAY);
    Token weekday = draft.source(Field.WEEKDAY);
    if (draft.has(Field.DAY)
        && !draft.has(Field.MONTH)
        && day.start < weekday.start
        && !day.next().is(Kind.DAY_LABEL)) {
      draft.fail(day, "ambiguous: a day of the month, or which such weekday; give the month");
    }
    // "Monday 8-9 am" gives two hours.
    if (draft.has(Field.DAY)
        && !draft.has(Field.MONTH)
        && draft.has(Field.HOUR)
        && Boundaries.isContinued(day)) {
      return false;
    }
    if (!draft.has(Field.YEAR) || draft.era != null || draft.numbers != null) {
      return true;
    }
    if (year.digits == 2 && year.value == draft.get(Field.YEAR)) {
      boolean yearWasFirst =
          draft.input.settings.order() == Order.YEAR_FIRST
              && day.digits == 2
              && day.start < draft.source(Field.MONTH).start
              && day.start < year.start
              && !day.next().is(Kind.ORDINAL_SUFFIX)
              && !year.previous().isAnyOf("'");
      if (yearWasFirst) {
        draft.replace(Field.DAY, (int) year.value, year);
      }
      int twoDigits = (int) (yearWasFirst ? day : year).value;
      draft.replace(Field.YEAR, draft.input.nearReference(twoDigits), year);
    } else if (draft.yearLeads && year.previous().isAnyOf("-") && isSigned(draft, year)) {
      draft.replace(Field.YEAR, -draft.get(Field.YEAR), year);
    }
    boolean unlikely = year.value < EARLIEST_YEAR || year.value > LATEST_YEAR;
    return !draft.inProse
        || year.digits != 4
        || !unlikely
        || draft.yearLeads
        || draft.input.isIn("th");
  }

  private static boolean isSigned(Draft draft, Token year) {
    return !draft.inProse && year.touches() && year.previous().previous().isEdge();
  }
}
