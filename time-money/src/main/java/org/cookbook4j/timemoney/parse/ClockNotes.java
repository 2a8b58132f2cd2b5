package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.LocalTime;
import java.util.Set;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** Takes the notes on the time of day. Each method tells whether its note holds. */
final class ClockNotes {
  /** The languages that write 15.45 for a time. */
  private static final Set<String> DOTTED = Set.of("da", "fi", "id", "in", "nb", "nn", "no", "sv");

  private ClockNotes() {}

  static boolean take(Draft draft, Note note, Token token, Kind kind) {
    int value = token.valueAs(kind);
    switch (note) {
      case HOUR, ISO_HOUR -> {
        draft.set(Field.HOUR, value, token);
        draft.mark = 0;
        // 一点 is also "a little", and 三点 "three points".
        draft.weakTime |= token.isUnspaced() && token.digits == 1;
        return note == Note.HOUR ? token.isNumber() || value <= 24 : draft.yearLeads;
      }
      case MINUTE -> {
        draft.set(Field.MINUTE, value, token);
        draft.weakTime &= !token.isUnspaced();
        // "Six two" is no time, but "six oh two" and "six heures deux" are.
        Token before = token.previous();
        if (before.isNumber()) {
          // "4-Mar-21 12 pm" is not twelve minutes past 21.
          return !before.touches() && (before.value <= 12 || draft.yearLeads);
        }
        return token.isNumber()
            || (value < 60 && (value >= 10 || !before.is(Kind.SPELLED) || before.is(Kind.OH)));
      }
      case MINUTE_OR_OFFSET -> {
        draft.set(Field.MINUTE, value, token);
        if (value > 0 && value <= ZoneNotes.FARTHEST_WEST) {
          draft.fail(token.previous(), "ambiguous: an offset or the minutes");
        }
      }
      case SECOND -> draft.set(Field.SECOND, value, token);
      case FRACTION -> {
        draft.set(Field.FRACTION, token.nanos(), token);
        // In "Mar 4 10:15:30,2021" the comma only parts two phrases.
        return token.digits != 4 || draft.has(Field.YEAR) || token.previous().isAnyOf(".");
      }
      case MILLIS -> draft.set(Field.FRACTION, value * 1_000_000, token);
      case DECIMAL_HOUR, DECIMAL_MINUTE -> spread(draft, token, note == Note.DECIMAL_HOUR);
      case PERIOD -> {
        return period(draft, token, kind);
      }
      case PART_NEEDED -> {
        return draft.periodWord != null;
      }
      case FIGURES -> draft.weakTime |= mayBeLength(draft, token);
      case LOCAL_DOTS -> {
        return !draft.inProse
            || (!draft.input.language.isEnglish()
                && (DOTTED.contains(draft.input.settings.locale().getLanguage())
                    || Sequel.isLast(token)));
      }
      default -> {
        return adjust(draft, note, token, value);
      }
    }
    return true;
  }

  private static boolean adjust(Draft draft, Note note, Token token, int value) {
    int sign = draft.adjustment < 0 ? -1 : 1;
    switch (note) {
      case ADJUST -> {
        draft.adjustment += value;
        draft.weakTime = token.is(Kind.PLAIN) && !draft.has(Field.HOUR);
      }
      case MINUTES_OFF -> draft.adjustment = sign * value;
      // A sign before its count is kept as one minute.
      case MINUTES_SIGN -> draft.adjustment = value * Math.max(1, draft.adjustment);
      default -> draft.adjustment *= -1;
    }
    return Math.abs(draft.adjustment) < 60 && (note == Note.ADJUST || draft.adjustment != 0);
  }

  /** People round the times that they write, and pad them. Verses and ratios have neither. */
  private static boolean mayBeLength(Draft draft, Token last) {
    boolean unpadded = draft.source(Field.HOUR).digits == 1;
    if (last.previous().is(Kind.HOUR_LABEL)) {
      return draft.input.language.isEnglish();
    }
    return unpadded && (last.is(Kind.HOURS) || draft.get(Field.MINUTE) % 5 != 0);
  }

  /** Spreads ISO 8601's decimal hours or minutes over the smaller fields. */
  private static void spread(Draft draft, Token digits, boolean ofHour) {
    LocalTime part = LocalTime.ofNanoOfDay(digits.nanos() * (ofHour ? 3600L : 60L));
    if (ofHour) {
      draft.set(Field.MINUTE, part.getMinute(), digits);
    }
    draft.set(Field.SECOND, part.getSecond(), digits);
    draft.set(Field.FRACTION, part.getNano(), digits);
  }

  private static boolean period(Draft draft, Token word, Kind kind) {
    int value = word.valueAs(kind);
    if (kind == Kind.NAMED_HOUR) {
      setPeriod(draft, word, value == 0 ? DayPeriod.MORNING : DayPeriod.AFTERNOON);
      return draft.get(Field.HOUR) % 12 == 0 && !draft.source(Field.HOUR).is(Kind.NAMED_HOUR);
    }
    setPeriod(draft, word, DayPeriod.ALL.get(value));
    // German "am" opens a date, unless it ends the text.
    Token next = word.next();
    boolean endsTime = !next.isNumber() && (!next.is(Kind.WORD) || next.is(Kind.ZONE));
    return kind != Kind.AM_PM
        || !Evidence.isEverydayWord(word)
        || word.touches()
        || (draft.has(Field.HOUR) && endsTime);
  }

  static void setPeriod(Draft draft, Token word, DayPeriod period) {
    Token earlier = draft.periodWord;
    boolean night = period == DayPeriod.NIGHT || draft.period == DayPeriod.NIGHT;
    if (earlier != null
        && !night
        && (draft.period == DayPeriod.MORNING) != (period == DayPeriod.MORNING)) {
      draft.fail(word, quote(word.text()) + " contradicts " + quote(earlier.text()));
    }
    if (earlier != null
        && night
        && (period == DayPeriod.MORNING || draft.period == DayPeriod.MORNING)) {
      draft.fail(word, "ambiguous: the small hours of a night may be those of the next day");
    }
    if (earlier == null || word.is(Kind.AM_PM)) {
      draft.periodWord = word;
      draft.period = period;
    }
  }

  /** Turns "quarter to six" into hours and minutes. */
  static boolean complete(Draft draft) {
    int minutes = draft.adjustment;
    if (minutes == 0) {
      return true;
    }
    Token source = draft.source(Field.HOUR);
    int hour = draft.get(Field.HOUR);
    int total = hour * 60 + draft.get(Field.MINUTE) + minutes;
    if (total / 60 != hour && hour == 12 && draft.periodWord != null) {
      draft.fail(source, "write this time in digits");
    }
    // "Quarter to one" is in the hour of twelve, and "quarter to midnight" in the day's last.
    total += total < 0 ? 24 * 60 : total < 60 && hour == 1 ? 12 * 60 : 0;
    draft.replace(Field.HOUR, total / 60, source);
    draft.replace(Field.MINUTE, total % 60, source);
    return true;
  }
}
