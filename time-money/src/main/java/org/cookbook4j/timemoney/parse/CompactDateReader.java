package org.cookbook4j.timemoney.parse;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import org.jspecify.annotations.Nullable;

/** Reads dates without separators (20210304, 20210304101530), week dates and Unix times. */
final class CompactDateReader {
  private CompactDateReader() {}

  static @Nullable Token read(Token number, Draft draft) {
    if (number.digits == 4) {
      return week(number, draft);
    }
    if (number.digits < 6 || number.digits > 17) {
      return null;
    }
    return switch (number.digits) {
      case 6 -> sixDigits(number, draft);
      case 7 ->
          isModern(number, 0)
              ? ordinal(number.slice(0, 4), number.slice(4, 3), number, draft)
              : null;
      case 8 -> eightDigits(number, draft);
      case 9, 10 ->
          number.digits == 10 && startsWithModernDate(number)
              ? dateAndHour(number, draft)
              : gitRaw(number, draft);
      case 12 -> twelveDigits(number, draft);
      case 14, 17 -> stamp(number, 4, draft);
      default -> null;
    };
  }

  private static boolean isModern(Token number, int yearAt) {
    int century = number.slice(yearAt, 2);
    return century == 19 || century == 20;
  }

  static boolean startsWithModernDate(Token number) {
    return isModern(number, 0)
        && UnorderedDate.exists(number.slice(0, 4), number.slice(4, 2), number.slice(6, 2));
  }

  private static Token sixDigits(Token number, Draft draft) {
    int last = number.slice(4, 2);
    if (isModern(number, 0) && last >= 1 && last <= 12 && draft.order() == Order.UNDECIDED) {
      throw draft.error(number, "ambiguous: a year and a month, or a date with a two-digit year");
    }
    new UnorderedDate(number, number.slice(0, 2), number.slice(2, 2), last, 2, true).settle(draft);
    return endOfDate(number, draft);
  }

  private static Token eightDigits(Token number, Draft draft) {
    // No month is 19 or 20, so such digits start a year at the end.
    if (isModern(number, 4)) {
      new UnorderedDate(
              number, number.slice(0, 2), number.slice(2, 2), number.slice(4, 4), 4, false)
          .settle(draft);
    } else {
      setDate(number, 4, draft);
    }
    return endOfDate(number, draft);
  }

  private static Token endOfDate(Token last, Draft draft) {
    draft.afterIsoDate = last.next;
    return last.next;
  }

  private static void setDate(Token number, int yearDigits, Draft draft) {
    draft.setYear(number.slice(0, yearDigits), yearDigits, number);
    draft.set(Field.MONTH, number.slice(yearDigits, 2), number);
    draft.set(Field.DAY, number.slice(yearDigits + 2, 2), number);
  }

  /** Reads yyyyMMddHH. Before an offset it is a Unix time. */
  private static @Nullable Token dateAndHour(Token number, Draft draft) {
    if (!number.next.isEdge()) {
      return gitRaw(number, draft);
    }
    setDate(number, 4, draft);
    draft.set(Field.HOUR, number.slice(8, 2), number);
    return number.next;
  }

  /** Tells yyyyMMddHHmm from the yyMMddHHmmssZ of certificates. */
  private static Token twelveDigits(Token number, Draft draft) {
    boolean zoned = number.next.glued && number.next.term.zone != null;
    boolean fitsShortYear =
        UnorderedDate.exists(2000, number.slice(2, 2), number.slice(4, 2))
            && number.slice(6, 2) < 24;
    boolean fitsLongYear = startsWithModernDate(number) && number.slice(8, 2) < 24;
    if (zoned && fitsShortYear && fitsLongYear) {
      throw draft.error(number, "ambiguous: the year could have two digits or four");
    }
    boolean shortYear = fitsShortYear && (zoned || !isModern(number, 0));
    return stamp(number, shortYear ? 2 : 4, draft);
  }

  private static Token stamp(Token number, int yearDigits, Draft draft) {
    setDate(number, yearDigits, draft);
    int timeAt = yearDigits + 4;
    draft.set(Field.HOUR, number.slice(timeAt, 2), number);
    draft.set(Field.MINUTE, number.slice(timeAt + 2, 2), number);
    draft.afterIsoDate = number.next;
    if (number.digits == timeAt + 4) {
      return ClockReader.finish(number.next, draft);
    }
    draft.set(Field.SECOND, number.slice(timeAt + 4, 2), number);
    if (number.digits == 17) {
      draft.set(Field.FRACTION, number.slice(14, 3) * 1_000_000, number);
    }
    Token after = ClockReader.fraction(number.next, draft);
    if (after.joinsAnyOf("+-") && after.next.digits == 3 && after.previous.digits == 6) {
      // Windows management stamps count their offset in minutes.
      draft.set(Field.OFFSET, after.next.intValue() * (after.is('-') ? -60 : 60), after);
      return after.next.next;
    }
    return ClockReader.finish(after, draft);
  }

  static Token ordinal(int year, int dayOfYear, Token source, Draft draft) {
    if (dayOfYear < 1 || dayOfYear > Year.of(year).length()) {
      throw draft.error(source, year + " has no day " + dayOfYear);
    }
    draft.setDate(LocalDate.ofYearDay(year, dayOfYear), source);
    return endOfDate(source, draft);
  }

  /** Reads 2021-W09-4 and 2021W094. A week with no day stands for its Monday. */
  private static @Nullable Token week(Token year, Draft draft) {
    Token mark = year.next.is('-') ? year.next.next : year.next;
    Token last = mark.next;
    if (!mark.means(Meaning.WEEK_MARK) || !last.glued || last.digits < 2 || last.digits > 3) {
      return null;
    }
    int week = last.slice(0, 2);
    int day = last.digits == 3 ? last.slice(2, 1) : 1;
    if (last.digits == 2 && last.next.joins('-') && last.next.next.digits == 1) {
      last = last.next.next;
      day = last.intValue();
    }
    LocalDate inFirstWeek = LocalDate.of(year.intValue(), 1, 4);
    if (!inFirstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(week)
        || day < 1
        || day > 7) {
      throw draft.error(mark, year.value + " has no day " + day + " of week " + week);
    }
    draft.setDate(inFirstWeek.plusWeeks(week - 1L).with(DayOfWeek.of(day)), year);
    return endOfDate(last, draft);
  }

  /** Reads "1614852930 +0100", as git stores a date. */
  private static @Nullable Token gitRaw(Token seconds, Draft draft) {
    Token sign = seconds.next;
    return sign.isAnyOf("+-") && !sign.glued && sign.next.digits == 4
        ? epoch(Instant.ofEpochSecond(seconds.value), seconds, sign, draft)
        : null;
  }

  /** Reads "@1614852930" and "/Date(1614852930000+0100)/". A bare number could be anything. */
  static @Nullable Token markedEpoch(Token mark, Draft draft) {
    boolean json = mark.means(Meaning.EPOCH_MARK);
    if (!json && !(mark.is('@') && mark.previous.isEdge())) {
      return null;
    }
    int sign = mark.next.is('-') ? -1 : 1;
    Token count = sign < 0 ? mark.next.next : mark.next;
    if (!count.isNumber() || count.digits > (json ? 15 : 13) || count.next.joinsAnyOf(":/")) {
      return null;
    }
    if (json || count.digits > 11) {
      return epoch(Instant.ofEpochMilli(sign * count.value), count, count.next, draft);
    }
    boolean fraction = count.next.joins('.');
    long nanos = fraction ? count.next.next.nanos() : 0;
    Instant instant = Instant.ofEpochSecond(sign * count.value, sign * nanos);
    return epoch(instant, count, fraction ? count.ahead(3) : count.next, draft);
  }

  private static Token epoch(Instant instant, Token source, Token next, Draft draft) {
    Token after = next.isAnyOf("+-") ? ZoneReader.signedOffset(next, draft) : null;
    if (after == null) {
      draft.set(Field.OFFSET, 0, source);
    }
    LocalDateTime local =
        LocalDateTime.ofInstant(instant, ZoneOffset.ofTotalSeconds(draft.get(Field.OFFSET)));
    draft.setDate(local.toLocalDate(), source);
    draft.set(Field.HOUR, local.getHour(), source);
    draft.set(Field.MINUTE, local.getMinute(), source);
    draft.set(Field.SECOND, local.getSecond(), source);
    int nanos = local.get(ChronoField.NANO_OF_SECOND);
    if (nanos != 0) {
      draft.set(Field.FRACTION, nanos, source);
    }
    return after == null ? next : after;
  }
}
