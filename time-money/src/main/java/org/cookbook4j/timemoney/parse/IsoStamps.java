package org.cookbook4j.timemoney.parse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.cookbook4j.timemoney.words.Chars;
import org.cookbook4j.timemoney.words.Digits;
import org.jspecify.annotations.Nullable;

/**
 * The quick path for the commonest stamps: 2021-03-04 or 2021/03/04, then perhaps T10:15 or
 * T10:15:30.5, and after seconds Z or +01:00. Anything else, and anything out of range, is left to
 * the grammar, which also words the errors.
 */
final class IsoStamps {
  private static final int DATE_END = 10;
  private static final int MINUTE_END = 16;
  private static final int TIME_END = 19;
  private static final int DATE = Field.YEAR.bit() | Field.MONTH.bit() | Field.DAY.bit();
  private static final int MINUTES = DATE | Field.HOUR.bit() | Field.MINUTE.bit();
  private static final int TIME = MINUTES | Field.SECOND.bit();
  private static final int FRACTION = Field.FRACTION.bit();
  private static final int OFFSET = Field.OFFSET.bit();
  private static final int[] NANOS_BY_DIGITS = {
    0, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10, 1
  };

  /** Later years are Buddhist ones in Thai. */
  private static final int LAST_CENTURY = 23;

  private IsoStamps() {}

  static @Nullable Reading read(String text) {
    int length = text.length();
    if ((length != DATE_END && length != MINUTE_END && length < TIME_END)
        || (text.charAt(4) != '-' && text.charAt(4) != '/')
        || text.charAt(7) != text.charAt(4)) {
      return null;
    }
    int century = pair(text, 0, LAST_CENTURY);
    int ofCentury = pair(text, 2, 99);
    int year = century * 100 + ofCentury;
    int month = pair(text, 5, 12);
    int day = pair(text, 8, 31);
    if ((century | ofCentury) < 0 || !Digits.isDate(year, month, day)) {
      return null;
    }
    if (length == DATE_END) {
      return new Reading(LocalDateTime.of(year, month, day, 0, 0), null, null, DATE);
    }
    int hour = pair(text, 11, 23);
    int minute = pair(text, 14, 59);
    if ((hour | minute) < 0
        || (text.charAt(DATE_END) != 'T' && text.charAt(DATE_END) != ' ')
        || text.charAt(13) != ':') {
      return null;
    }
    LocalDate date = LocalDate.of(year, month, day);
    return length == MINUTE_END
        ? new Reading(date.atTime(hour, minute), null, null, MINUTES)
        : withSeconds(text, date, hour, minute);
  }

  private static @Nullable Reading withSeconds(String text, LocalDate date, int hour, int minute) {
    int length = text.length();
    int second = pair(text, 17, 59);
    if (second < 0 || text.charAt(MINUTE_END) != ':') {
      return null;
    }
    int at = TIME_END;
    int nanos = 0;
    if (at + 1 < length && text.charAt(at) == '.' && Chars.isDigit(text.charAt(at + 1))) {
      for (at++; at < length && at <= TIME_END + 9 && Chars.isDigit(text.charAt(at)); at++) {
        nanos = nanos * 10 + (text.charAt(at) - '0');
      }
      nanos *= NANOS_BY_DIGITS[at - TIME_END - 1];
    }
    ZoneOffset offset = at == length ? null : offset(text, at);
    if (at < length && offset == null) {
      return null;
    }
    int stated = TIME | (at > TIME_END ? FRACTION : 0) | (offset == null ? 0 : OFFSET);
    return new Reading(date.atTime(hour, minute, second, nanos), offset, offset, stated);
  }

  private static @Nullable ZoneOffset offset(String text, int at) {
    char sign = text.charAt(at);
    if (sign == 'Z') {
      return at + 1 == text.length() ? ZoneOffset.UTC : null;
    }
    if ((sign != '+' && sign != '-') || at + 6 != text.length() || text.charAt(at + 3) != ':') {
      return null;
    }
    int hours = pair(text, at + 1, 17);
    int minutes = pair(text, at + 4, 59);
    return (hours | minutes) < 0
        ? null
        : ZoneOffset.ofTotalSeconds((hours * 3600 + minutes * 60) * (sign == '-' ? -1 : 1));
  }

  /** Returns two digits, or -1 if they are none or too large. */
  private static int pair(String text, int at, int most) {
    int tens = text.charAt(at) - '0';
    int ones = text.charAt(at + 1) - '0';
    int value = tens * 10 + ones;
    return (tens | ones | (9 - ones) | (most - value)) < 0 ? -1 : value;
  }
}
