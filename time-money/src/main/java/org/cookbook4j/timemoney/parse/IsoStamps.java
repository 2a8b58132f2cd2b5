package org.cookbook4j.timemoney.parse;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * The quick path for the commonest stamps: 2021-03-04, then perhaps T10:15:30.5 and Z or +01:00.
 * Anything else, and anything out of range, is left to the readers, which also word the errors.
 */
final class IsoStamps {
  private static final int DATE_END = 10;
  private static final int TIME_END = 19;
  private static final int DATE = bit(Field.YEAR) | bit(Field.MONTH) | bit(Field.DAY);
  private static final int TIME = DATE | bit(Field.HOUR) | bit(Field.MINUTE) | bit(Field.SECOND);
  private static final int FRACTION = bit(Field.FRACTION);
  private static final int OFFSET = bit(Field.OFFSET);
  private static final int[] NANOS_BY_DIGITS = {
    0, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10, 1
  };

  /** Later years are Buddhist ones in Thai. */
  private static final int LAST_CENTURY = 23;

  private IsoStamps() {}

  private static int bit(Field field) {
    return 1 << field.index();
  }

  static @Nullable Reading read(String text) {
    int length = text.length();
    if ((length != DATE_END && length < TIME_END)
        || text.charAt(4) != '-'
        || text.charAt(7) != '-') {
      return null;
    }
    int century = pair(text, 0, LAST_CENTURY);
    int ofCentury = pair(text, 2, 99);
    int year = century * 100 + ofCentury;
    int month = pair(text, 5, 12);
    int day = pair(text, 8, 31);
    if ((century | ofCentury) < 0 || !UnorderedDate.exists(year, month, day)) {
      return null;
    }
    if (length == DATE_END) {
      return new Reading(LocalDateTime.of(year, month, day, 0, 0), null, null, DATE);
    }
    int hour = pair(text, 11, 23);
    int minute = pair(text, 14, 59);
    int second = pair(text, 17, 59);
    if ((hour | minute | second) < 0
        || (text.charAt(DATE_END) != 'T' && text.charAt(DATE_END) != ' ')
        || text.charAt(13) != ':'
        || text.charAt(16) != ':') {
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
    return new Reading(
        LocalDateTime.of(year, month, day, hour, minute, second, nanos), offset, offset, stated);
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
