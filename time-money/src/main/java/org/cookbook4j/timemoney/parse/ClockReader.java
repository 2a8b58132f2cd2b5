package org.cookbook4j.timemoney.parse;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Reads the time of day: 10:15:30.5, 3 pm, 10h15, 10時15分, T101530, 10.15.30, noon. */
final class ClockReader {
  private ClockReader() {}

  /** Tells whether a number is an hour by its own look, whatever comes before it. */
  static boolean startsClock(Token number) {
    return number.isSmall()
        && (number.next.joins(':')
            || ClockWords.endsClock(number.next)
            || (number.next.joins('.') && ClockWords.endsClock(afterDottedNumbers(number))));
  }

  private static Token afterDottedNumbers(Token first) {
    Token after = first.next;
    for (int i = 0; i < 3 && after.joins('.'); i++) {
      after = after.next.next;
    }
    return after;
  }

  static @Nullable Token fromNumber(Token number, Draft draft) {
    if (!number.isSmall()) {
      return CompactClockReader.compact(number, draft);
    }
    Token next = number.next;
    if (next.joins(':')) {
      return NumericDateReader.isColonDate(number) ? null : separated(number, ':', draft);
    }
    if (isHourBeforeOffset(number, draft)) {
      draft.set(Field.HOUR, number.intValue(), number);
      return finish(next, draft);
    }
    if (next.joinsAnyOf(".-_") && isLooselySeparated(number, draft)) {
      return separated(number, next.symbol, draft);
    }
    if (next.labels(Field.HOUR)) {
      return labelled(number, draft);
    }
    if (number == draft.afterIsoDate && next.digits == 2 && next.next.digits == 2) {
      draft.set(Field.HOUR, number.intValue(), number);
      draft.set(Field.MINUTE, next.intValue(), next);
      draft.set(Field.SECOND, next.next.intValue(), next.next);
      return finish(next.next.next, draft);
    }
    if (ClockWords.endsClock(next) || isBareHour(number, draft)) {
      draft.set(Field.HOUR, number.intValue(), number);
      return isAfterTimeMark(number) && next.joinsAnyOf(".,")
          ? finish(fractionOf(Field.HOUR, next.next, draft), draft)
          : finish(next, draft);
    }
    return null;
  }

  /** T09-05:00 is an hour and an offset. T09-05 is that too, or a file name's 09:05. */
  private static boolean isHourBeforeOffset(Token hour, Draft draft) {
    Token offset = hour.next.next;
    if (!isAfterTimeMark(hour) || !hour.next.joins('-') || offset.digits != 2) {
      return false;
    }
    if (offset.next.isEdge() && offset.value > 0 && offset.value <= ZoneReader.FARTHEST_WEST) {
      throw draft.error(hour.next, "ambiguous: an offset or the minutes");
    }
    return offset.next.joins(':');
  }

  /** Decides whether 10.15 or 10-15-30, which could be a date or a price, is a time. */
  private static boolean isLooselySeparated(Token hour, Draft draft) {
    Token minute = hour.next.next;
    if (minute.digits != 2 || draft.has(Field.HOUR)) {
      return false;
    }
    boolean hasSeconds = minute.next.joins(hour.next.symbol);
    if (hasSeconds && minute.next.next.digits != 2) {
      return false;
    }
    if (startsClock(hour) || isAfterTimeMark(hour)) {
      return true;
    }
    // After a spoken date, "10-12" is more likely a range of hours.
    boolean range = hour.next.is('-') && !hasSeconds && !hour.glued && draft.afterIsoDate == null;
    return (draft.isDated() && !range)
        || isAnnounced(hour)
        || (hour.next.is('.') && precedesDate(minute));
  }

  private static boolean precedesDate(Token minute) {
    Token date = NamedDateReader.afterLinks(minute.next);
    boolean number = date.isNumber() && !startsClock(date) && !date.next.isEdge();
    return !minute.next.is('.') && (number || date.means(Meaning.MONTH));
  }

  private static boolean isBareHour(Token number, Draft draft) {
    if (draft.has(Field.HOUR) || number.next.joinsAnyOf("/")) {
      return false;
    }
    if (isAfterTimeMark(number) && draft.isDated()) {
      return true;
    }
    boolean afterDate = number.digits == 2 && number == draft.afterIsoDate;
    boolean afterPeriod = number.previous == draft.dayPeriod && !NamedDateReader.isOrdinal(number);
    return !number.next.means(Meaning.MONTH) && (afterDate || afterPeriod || isAnnounced(number));
  }

  static boolean isAnnounced(Token number) {
    Token before = number.previous.is('.') ? number.previous.previous : number.previous;
    return before.means(Meaning.AT);
  }

  static boolean isAfterTimeMark(Token number) {
    return number.glued && number.previous.means(Meaning.TIME_MARK);
  }

  private static Token separated(Token hour, char separator, Draft draft) {
    Token minute = hour.next.next;
    draft.set(Field.HOUR, hour.intValue(), hour);
    setTwoDigits(Field.MINUTE, minute, draft);
    Token after = minute.next;
    // In T10-15-05:00 the second dash starts an offset.
    if (after.joins(separator) && !(separator == '-' && after.next.next.joins(':'))) {
      setTwoDigits(Field.SECOND, after.next, draft);
      after = after.next.next;
      boolean millis = after.joins(separator) && after.next.digits % 3 == 0;
      after = millis ? setFraction(after.next, draft) : fraction(after, draft);
    } else if (after.joinsAnyOf(".,") && (isAfterTimeMark(hour) || isTenths(after))) {
      after = fractionOf(Field.MINUTE, after.next, draft);
    }
    return finish(after, draft);
  }

  private static boolean isTenths(Token point) {
    return point.is('.') && point.next.digits == 1;
  }

  private static void setTwoDigits(Field field, Token number, Draft draft) {
    if (!number.isSmall()) {
      throw draft.error(number, draft.show(number) + " is not a " + field.noun());
    }
    draft.set(field, number.intValue(), number);
  }

  /** Reads the fraction of a second, if {@code point} starts one. */
  static Token fraction(Token point, Draft draft) {
    // In "10:15:30,2021-03-04" and "Mar 4 10:15:30,2021" the comma only parts two phrases.
    boolean comma =
        point.joins(',')
            && (draft.has(Field.YEAR) || point.next.digits == 3 || point.next.digits > 4);
    return point.joins('.') || comma ? setFraction(point.next, draft) : point;
  }

  private static Token setFraction(Token digits, Draft draft) {
    draft.set(Field.FRACTION, digits.nanos(), digits);
    return digits.next;
  }

  /** Spreads ISO 8601's decimal hours or minutes over the smaller fields. */
  private static Token fractionOf(Field field, Token digits, Draft draft) {
    LocalTime part = LocalTime.ofNanoOfDay(digits.nanos() * (field == Field.HOUR ? 3600L : 60L));
    if (field == Field.HOUR) {
      draft.set(Field.MINUTE, part.getMinute(), digits);
    }
    draft.set(Field.SECOND, part.getSecond(), digits);
    draft.set(Field.FRACTION, part.getNano(), digits);
    return digits.next;
  }

  private static @Nullable Token labelled(Token hour, Draft draft) {
    Token label = hour.next;
    Token after = label.next;
    boolean hasMinute = after.isSmall() && (after.next.labels(Field.MINUTE) || isBareMinute(after));
    draft.set(Field.HOUR, hour.intValue(), hour);
    if (hasMinute) {
      draft.set(Field.MINUTE, after.intValue(), after);
      after = after.next.labels(Field.MINUTE) ? after.next.next : after.next;
      Token unit = after.next.joins('.') ? after.ahead(3) : after.next;
      if (after.isSmall() && unit.labels(Field.SECOND)) {
        draft.set(Field.SECOND, after.intValue(), after);
        after = fraction(after.next, draft).next;
      } else if (after.digits == 2 && after.glued && after.previous.labels(Field.MINUTE)) {
        draft.set(Field.SECOND, after.intValue(), after);
        after = after.next;
      }
    } else if (after.isWord() && draft.text.charAt(after.start) == '半') {
      draft.set(Field.MINUTE, 30, after);
      after = after.next;
    }
    return finish(after, draft);
  }

  /** In "10 h 15" the 15 is the minute; in "10 h 15 mars" it is the day. */
  private static boolean isBareMinute(Token number) {
    return number.digits == 2
        && (number.glued
            || !(NamedDateReader.afterLinks(number.next).means(Meaning.MONTH)
                || number.next.joinsAnyOf("/.-")));
  }

  /** Reads the words that may close a time, and returns the token after them. */
  static Token finish(Token start, Draft draft) {
    Token after = start;
    if (after.joinsAnyOf(".:")) {
      throw draft.error(after.next, draft.show(after.next) + " is no part of a time");
    }
    if (after.labels(Field.HOUR)) {
      // French "heure" may close the time, or open the name of its zone.
      Token afterZone = ZoneReader.longName(after, draft);
      if (afterZone != null) {
        return afterZone;
      }
      after = after.next;
    }
    if (ClockWords.isTrailingPeriod(after) || after.means(Meaning.NAMED_HOUR)) {
      ClockWords.setPeriod(after, draft);
      if (after.means(Meaning.NAMED_DAY)) {
        RelativeReader.namedDay(after, draft);
      }
      after = after.next.is('.') && after.next.glued ? after.next.next : after.next;
    }
    draft.afterTime = after;
    return after;
  }
}
