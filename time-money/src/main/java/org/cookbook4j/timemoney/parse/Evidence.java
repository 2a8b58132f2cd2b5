package org.cookbook4j.timemoney.parse;

import java.util.BitSet;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Language;
import org.cookbook4j.timemoney.words.Token;

/**
 * Decides whether a match in running text is a date at all, and not a version, a score or a word.
 */
final class Evidence {
  private static final BitSet BEFORE_TIME =
      Kind.setOf(Kind.ON, Kind.CUE, Kind.FROM, Kind.TO, Kind.BETWEEN, Kind.ANCHOR);

  private Evidence() {}

  static boolean supports(Match match) {
    if (Boundaries.isInsideSomething(match) || Owners.claim(match) || isTwoDates(match.draft)) {
      return false;
    }
    Draft end = match.second;
    return end == null ? hasWitness(match.draft) : !isTwoDates(end) && supportsRange(match, end);
  }

  /** Tells whether a word such as "may" is written as the everyday word is. */
  static boolean isEverydayWord(Token word) {
    return word.is(Kind.PLAIN) && !Character.isUpperCase(word.initial());
  }

  /** Tells whether "on", "in" or another cue stands before a date, perhaps with an article. */
  private static boolean follows(Draft draft, Kind cue) {
    Token word = (draft.has(Field.HOUR) ? firstOfDay(draft) : draft.first).previous();
    boolean article = cue == Kind.ON && word.is(Kind.LINK) && !word.is(cue) && !word.is(Kind.CUE);
    word = article ? word.previous() : word;
    return (word.is(cue) || word.is(Kind.CUE)) && draft.first.gap < Token.PARAGRAPH;
  }

  private static Token firstOfDay(Draft draft) {
    Token day = draft.source(Field.DAY);
    Token month = draft.has(Field.MONTH) ? draft.source(Field.MONTH) : day;
    return month.start < day.start ? month : day;
  }

  private static boolean isTwoDates(Draft draft) {
    Shift shift = draft.shift;
    return shift != null
        && shift.unit != null
        && (draft.has(Field.DAY) || draft.has(Field.MONTH))
        && !Resolver.shiftFitsWrittenDate(draft, shift);
  }

  private static boolean hasWitness(Draft draft) {
    if (isLoneNumber(draft) || (draft.weakTime && !hasWitnessedTime(draft))) {
      return false;
    }
    Token weekday = draft.source(Field.WEEKDAY);
    if (draft.has(Field.WEEKDAY) && !weekday.is(Kind.FULL) && !draft.has(Field.MONTH)) {
      return hasWitnessedWeekday(draft, weekday);
    }
    boolean weak = draft.weakDay || mayBeVersion(draft);
    // A log's time is often followed by a count such as 3/5.
    Token day = draft.source(Field.DAY);
    boolean timeLeads =
        draft.weakDay && draft.source(Field.HOUR).start < day.start && !day.next().isAnyOf(".");
    if (draft.has(Field.WEEKDAY) || (draft.has(Field.HOUR) && !timeLeads)) {
      return true;
    }
    if (draft.has(Field.MONTH) && mayBeWord(draft.source(Field.MONTH), draft)) {
      return draft.has(Field.YEAR) || hasWitnessedMonth(draft);
    }
    return !weak || (draft.has(Field.DAY) ? hasWitnessedDay(draft) : hasWitnessedPeriod(draft));
  }

  /** "Roughly zero" and "every one exactly" name no hour. */
  private static boolean isLoneNumber(Draft draft) {
    Token hour = draft.source(Field.HOUR);
    boolean bare = hour == draft.last || (hour.is(Kind.PLAIN) && hour.next().is(Kind.SHARP));
    return bare
        && draft.has(Field.HOUR)
        && !draft.isDated()
        && !hour.is(Kind.NAMED_HOUR)
        && (hour == draft.first || draft.first.is(Kind.ROUGHLY))
        && !hour.previous().is(Kind.AT);
  }

  private static boolean hasWitnessedTime(Draft draft) {
    Token hour = draft.source(Field.HOUR);
    Token before = draft.first.previous();
    boolean announced = draft.first != hour && !draft.first.is(Kind.PLAIN) && draft.adjustment == 0;
    boolean afterDate =
        draft.first != hour && draft.isDated() && draft.last.start <= hour.next().next().end;
    boolean opensText = before.isEdge() && hour.next().isAnyOf(":");
    return draft.periodWord != null
        || draft.zone != null
        || draft.first.is(Kind.AT)
        || before.isAnyOf(BEFORE_TIME)
        || (draft.hasMonthAndDay() && hour.next().is(Kind.HOUR_LABEL))
        || announced
        || afterDate
        || opensText;
  }

  /** A short name needs a time or a word such as "on". One that is also a word needs a date. */
  private static boolean hasWitnessedWeekday(Draft draft, Token weekday) {
    boolean directed = draft.shift != null;
    if (weekday.is(Kind.CUT) || isEverydayWord(weekday)) {
      return directed && Sequel.isLast(draft.last) && !weekday.is(Kind.CUT);
    }
    boolean cued =
        weekday.is(Kind.PLAIN) ? draft.first.previous().is(Kind.ON) : follows(draft, Kind.ON);
    boolean ordinal = draft.has(Field.DAY) && !draft.last.isNumber();
    return directed || ordinal || draft.has(Field.HOUR) || (cued && Sequel.isClosed(draft.last));
  }

  /** Even a capital does not make a month of a lone "Mar", or of "May one". */
  private static boolean mayBeWord(Token month, Draft draft) {
    boolean lone = !month.is(Kind.FULL) && !draft.has(Field.DAY);
    boolean beforeWord = draft.last.is(Kind.SPELLED) && draft.last.is(Kind.PLAIN);
    return isEverydayWord(month)
        || month.is(Kind.CUT)
        || (month.is(Kind.PLAIN) && (lone || beforeWord));
  }

  private static boolean hasWitnessedMonth(Draft draft) {
    Token day = draft.source(Field.DAY);
    if (!draft.has(Field.DAY)) {
      return draft.first.is(Kind.FULL) && follows(draft, Kind.IN) && Sequel.isLast(draft.last);
    }
    return day.next().is(Kind.ORDINAL_SUFFIX)
        || day.next().is(Kind.OF)
        || (day.isNumber() && (follows(draft, Kind.ON) || Sequel.isLast(draft.last)));
  }

  private static boolean mayBeVersion(Draft draft) {
    UnorderedDate numbers = draft.numbers;
    return numbers != null
        && numbers.lastDigits() == 2
        && (numbers.mark() == '.' || numbers.mark() == '_');
  }

  private static boolean hasWitnessedDay(Draft draft) {
    if (isRank(draft)) {
      return false;
    }
    return follows(draft, Kind.ON)
        || draft.first.is(Kind.ON)
        || draft.move != null
        || draft.side != 0
        || (draft.numbers != null && isPaddedAsDate(draft, draft.numbers));
  }

  /** "El segundo" and "le 12e" are the second and the twelfth of something. */
  private static boolean isRank(Draft draft) {
    Token before = draft.first.previous();
    if (draft.first.is(Kind.ORDINAL)) {
      return before.is(Kind.ON) && before.is(Kind.LINK);
    }
    return draft.last.is(Kind.ORDINAL_SUFFIX)
        && draft.last.is(Kind.PLAIN)
        && draft.get(Field.DAY) > 1;
  }

  /** No one pads a fraction, a version or the number of a section. */
  private static boolean isPaddedAsDate(Draft draft, UnorderedDate numbers) {
    Token before = draft.first.previous();
    boolean twoDigits = draft.first.digits == 2 && draft.first.next().next().digits == 2;
    boolean labelled = before.isAnyOf(":([");
    if (numbers.mark() != '.') {
      return numbers.mark() == '/' && twoDigits && Math.min(numbers.first(), numbers.second()) < 10;
    }
    Language language = draft.input.language;
    return draft.has(Field.YEAR)
        ? twoDigits && (labelled || before.isEdge() || !language.isEnglish())
        : (twoDigits || labelled) && language.layout().contains("{d}.");
  }

  /** "In June" is a month, and "in June Carter's band" is not. */
  private static boolean hasWitnessedPeriod(Draft draft) {
    Token next = draft.last.next();
    boolean name =
        next.gap < Token.LINE && next.isUnknownWord() && Character.isUpperCase(next.initial());
    return follows(draft, Kind.IN) && !(name && draft.input.language.isEnglish());
  }

  private static boolean supportsRange(Match match, Draft end) {
    Draft start = match.draft;
    // A log's stamp is often followed by a dash.
    if (match.dashed && start.has(Field.SECOND) && (!end.has(Field.MINUTE) || end.fragment)) {
      return false;
    }
    // The 10 of "2 May, 10-12 June" is no year.
    if (start.has(Field.YEAR)
        && start.last.digits == 2
        && start.source(Field.YEAR) == start.last
        && !end.has(Field.YEAR)) {
      return false;
    }
    boolean firmStart = !start.fragment && hasWitness(start);
    boolean firmEnd = !end.fragment && hasWitness(end);
    boolean names = areNames(match, end);
    if (match.isPair() && !names) {
      return (firmStart || start.fragment) && (firmEnd || end.fragment) && (firmStart || firmEnd);
    }
    if ((firmStart && firmEnd) || (match.opened && !start.fragment)) {
      return true;
    }
    if (start.fragment && end.fragment) {
      return match.opened || start.isDated() || end.periodWord != null;
    }
    boolean doubtfulStart = !firmStart && mayBeVersion(start) && !start.has(Field.HOUR);
    boolean doubtfulEnd =
        !firmEnd && (mayBeVersion(end) || !(end.fragment || Sequel.isClosed(end.last)));
    return (firmStart || firmEnd || names) && !doubtfulStart && !doubtfulEnd;
  }

  /** The ends of "Mon-Fri" and "May to July" witness each other. German "so oder so" has none. */
  private static boolean areNames(Match match, Draft end) {
    Draft start = match.draft;
    int days = Field.DAY.bit() | Field.HOUR.bit();
    return (start.stated() & end.stated()) != 0
        && (start.stated() & days) == 0
        && !end.has(Field.DAY)
        && !(match.isPair() && end.last.is(Kind.PLAIN));
  }
}
