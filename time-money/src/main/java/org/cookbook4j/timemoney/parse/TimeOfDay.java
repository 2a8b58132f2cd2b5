package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.LocalDate;
import java.time.LocalDateTime;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** Checks the time of a draft, and places it on the 24-hour clock. */
final class TimeOfDay {
  private TimeOfDay() {}

  static LocalDateTime on(LocalDate date, Draft draft) {
    if (!draft.has(Field.HOUR)) {
      return date.atStartOfDay();
    }
    int minute = upTo(59, Field.MINUTE, draft);
    int second = isLeapSecond(draft) ? 59 : upTo(59, Field.SECOND, draft);
    int nano = draft.get(Field.FRACTION);
    if (draft.get(Field.HOUR) == 24 && (minute | second | nano) == 0 && draft.periodWord == null) {
      return date.plusDays(1).atStartOfDay();
    }
    int hour = upTo(23, Field.HOUR, draft);
    Token word = draft.periodWord;
    return date.atTime(word == null ? hour : placed(hour, word, draft), minute, second, nano);
  }

  /** Tells whether the time is put as people say it, and without its half of the day. */
  static boolean isOnTwelveHourClock(Draft draft) {
    Token hour = draft.source(Field.HOUR);
    boolean figures =
        hour.isNumber()
            && (hour.initial() == '0'
                || hour.digits > 2
                || Boundaries.isContinued(hour)
                || hour.next().is(Kind.HOUR_LABEL));
    return draft.periodWord == null
        && !figures
        && !hour.is(Kind.NAMED_HOUR)
        && draft.get(Field.HOUR) >= 1
        && draft.get(Field.HOUR) < 12;
  }

  private static int placed(int written, Token word, Draft draft) {
    int hour = draft.period.place(written);
    boolean marker = word.is(Kind.AM_PM) || word.is(Kind.AM_PM_LETTER) || word.is(Kind.NAMED_HOUR);
    boolean unspaced = word.isUnspaced();
    // Only Japanese and its neighbours count afternoon hours from zero.
    boolean zeroPm = written == 0 && hour == 12 && !unspaced;
    // The small hours of "tonight" may be those of tomorrow.
    boolean otherDay =
        draft.period == DayPeriod.NIGHT && hour < 12 && word.is(Kind.PART_NOUN) && draft.isDated();
    // "Las 12 de la mañana" is noon, and "12 in the morning" is midnight.
    boolean twelve =
        written == 12 && hour == 0 && !marker && !unspaced && !draft.input.language.isEnglish();
    if (hour == DayPeriod.NO_SUCH_HOUR || zeroPm || otherDay || twelve) {
      throw draft.error(Field.HOUR, "hour " + written + " does not go with " + quote(word.text()));
    }
    return hour;
  }

  /** A leap second ends a day in UTC. */
  private static boolean isLeapSecond(Draft draft) {
    int minuteInUtc =
        draft.get(Field.HOUR) * 60 + draft.get(Field.MINUTE) - draft.get(Field.OFFSET) / 60;
    return draft.get(Field.SECOND) == 60 && Math.floorMod(minuteInUtc + 1, 24 * 60) == 0;
  }

  private static int upTo(int most, Field field, Draft draft) {
    int value = draft.get(field);
    if (value > most) {
      throw draft.error(field, "there is no " + field.noun() + " " + value);
    }
    return value;
  }
}
