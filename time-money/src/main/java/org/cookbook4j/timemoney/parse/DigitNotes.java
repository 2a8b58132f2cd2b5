package org.cookbook4j.timemoney.parse;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import org.cookbook4j.timemoney.words.Digits;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** Takes the numbers that hold several fields: 20210304, 101530, 2021-W09, Unix times. */
final class DigitNotes {
  /** Seconds since 1970 have at most this many digits until the year 5138. */
  private static final int LONGEST_EPOCH_SECOND = 11;

  private DigitNotes() {}

  /** Tells whether the note holds. */
  static boolean take(Draft draft, Note note, Token number) {
    switch (note) {
      case DATE_DIGITS -> {
        draft.yearLeads = true;
        return date(draft, number);
      }
      case STAMP_DIGITS -> {
        return number.digits > (draft.inProse ? 10 : 8) && stamp(draft, number);
      }
      case CLOCK_DIGITS -> {
        clock(draft, number, 0, number.digits);
        return number.digits <= 4
            ? mayBeClock(draft, number)
            : number.previous().is(Kind.TIME_MARK);
      }
      case BARE_CLOCK -> {
        clock(draft, number, 0, number.digits);
        return mayFollowDate(draft, number);
      }
      case DAY_AND_YEAR -> {
        draft.set(Field.DAY, number.slice(0, 2), number);
        draft.set(Field.YEAR, number.slice(2, 4), number);
      }
      case MONTH_AND_DAY -> {
        draft.set(Field.MONTH, number.slice(0, 2), number);
        draft.set(Field.DAY, number.slice(2, 2), number);
        return Digits.isDate(0, number.slice(0, 2), number.slice(2, 2));
      }
      case DAY_OF_YEAR -> dayOfYear(draft, draft.get(Field.YEAR), (int) number.value, number);
      case ISO_WEEK -> week(draft, number);
      case ISO_WEEKDAY -> {} // The week has read it.
      default -> epoch(draft, number, note == Note.EPOCH_MILLIS);
    }
    return true;
  }

  private static boolean date(Draft draft, Token number) {
    if (number.digits == 6) {
      return sixDigits(draft, number);
    }
    if (number.digits == 7) {
      dayOfYear(draft, number.slice(0, 4), number.slice(4, 3), number);
      return isModern(number, 0);
    }
    // No month is 19 or 20, so such digits start a year at the end.
    if (number.digits == 8 && isModern(number, 4)) {
      draft.numbers = unordered(number, 4);
    } else if (number.digits == 8) {
      draft.setDate(number.slice(0, 4), number.slice(4, 2), number.slice(6, 2), number);
    }
    return number.digits == 8;
  }

  private static boolean sixDigits(Draft draft, Token number) {
    Input input = draft.input;
    int year = input.nearReference(number.slice(0, 2));
    Token next = number.next();
    // The logs of MySQL and Hadoop put the year first, whatever the locale.
    boolean logged =
        next.isNumber()
            && input.settings.order() == Order.UNDECIDED
            && year <= input.reference().getYear()
            && Digits.isDate(year, number.slice(2, 2), number.slice(4, 2));
    if (logged) {
      draft.setDate(year, number.slice(2, 2), number.slice(4, 2), number);
      return true;
    }
    int last = number.slice(4, 2);
    if (isModern(number, 0) && last >= 1 && last <= 12 && input.order() == Order.UNDECIDED) {
      // No order makes a date of digits whose middle pair is no month, as in 202103.
      boolean orderHelps = Digits.isDate(0, number.slice(2, 2), last);
      draft.fail(
          number,
          "ambiguous: a year and a month, or a date with a two-digit year; write a month with a dash"
              + (orderHelps ? " (or see DateParser.yearFirst or dayFirst)" : ""));
    }
    draft.numbers = unordered(number, 2);
    return true;
  }

  private static UnorderedDate unordered(Token number, int yearDigits) {
    return new UnorderedDate(
        number, number.slice(0, 2), number.slice(2, 2), number.slice(4, yearDigits), yearDigits, 3);
  }

  private static boolean isModern(Token number, int yearAt) {
    int century = number.slice(yearAt, 2);
    return century == 19 || century == 20;
  }

  private static boolean stamp(Draft draft, Token number) {
    int yearDigits = number.digits == 12 && hasShortYear(draft, number) ? 2 : 4;
    int year = number.slice(0, yearDigits);
    draft.setDate(
        yearDigits == 2 ? draft.input.nearReference(year) : year,
        number.slice(yearDigits, 2),
        number.slice(yearDigits + 2, 2),
        number);
    clock(draft, number, yearDigits + 4, number.digits - yearDigits - 4);
    draft.yearLeads = true;
    // Ten digits before an offset are a Unix time.
    return number.digits != 10 || number.next().isEdge();
  }

  /** Tells the yyMMddHHmmssZ of certificates from yyyyMMddHHmm. */
  private static boolean hasShortYear(Draft draft, Token number) {
    boolean zoned = number.next().touches() && number.next().is(Kind.ZONE);
    boolean fits =
        Digits.isDate(0, number.slice(2, 2), number.slice(4, 2)) && number.slice(6, 2) < 24;
    if (zoned && fits && number.is(Kind.DATE_DIGITS)) {
      draft.fail(number, "ambiguous: the year could have two digits or four");
    }
    return fits && (zoned || !isModern(number, 0));
  }

  /** Reads hh, hmm, hhmm, hhmmss and hhmmssSSS. */
  private static void clock(Draft draft, Token number, int from, int digits) {
    int hourDigits = digits == 3 ? 1 : 2;
    draft.set(Field.HOUR, number.slice(from, hourDigits), number);
    if (digits > 2) {
      draft.set(Field.MINUTE, number.slice(from + hourDigits, 2), number);
    }
    if (digits > 4) {
      draft.set(Field.SECOND, number.slice(from + 4, 2), number);
    }
    if (digits > 6) {
      draft.set(Field.FRACTION, number.slice(from + 6, 3) * 1_000_000, number);
    }
  }

  private static boolean mayBeClock(Draft draft, Token number) {
    Token before = number.previous();
    return !number.is(Kind.MODERN_YEAR)
        || before.is(Kind.TIME_MARK)
        || (number.next().is(Kind.HOURS) && number.next().touches())
        || (draft.has(Field.DAY) && (before.is(Kind.AT) || draft.has(Field.YEAR)));
  }

  private static boolean mayFollowDate(Draft draft, Token number) {
    boolean full =
        (draft.numbers != null && draft.numbers.count() == 3)
            || (draft.has(Field.YEAR) && draft.has(Field.DAY));
    if (number.digits != 4) {
      return number.digits > 4 && (full || number.next().is(Kind.ZONE));
    }
    boolean relative = !draft.has(Field.MONTH) && !draft.has(Field.YEAR) && draft.numbers == null;
    return number.is(Kind.MODERN_YEAR)
        ? full && (draft.yearLeads || number.next().is(Kind.ZONE))
        : full || relative;
  }

  private static void dayOfYear(Draft draft, int year, int day, Token source) {
    boolean exists = day >= 1 && day <= Year.of(year).length();
    if (!exists) {
      draft.fail(source, year + " has no day " + day);
    }
    setDate(draft, LocalDate.ofYearDay(year, exists ? day : 1), source);
  }

  /** Reads the end of 2021-W09-4 and 2021W094. A week with no day stands for its Monday. */
  private static void week(Draft draft, Token number) {
    Token after = number.next().next();
    boolean dashed = number.digits == 2 && number.next().isAnyOf("-") && after.digits == 1;
    int week = number.slice(0, 2);
    int day = dashed ? (int) after.value : number.digits == 3 ? number.slice(2, 1) : 1;
    LocalDate inFirstWeek = LocalDate.of(draft.get(Field.YEAR), 1, 4);
    if (!inFirstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(week)
        || day < 1
        || day > 7) {
      draft.fail(number, draft.get(Field.YEAR) + " has no day " + day + " of week " + week);
    }
    draft.grain = number.digits == 2 && !dashed ? Kind.WEEKS : null;
    setDate(draft, inFirstWeek.with(DayOfWeek.MONDAY).plusDays(7L * week + day - 8), number);
  }

  private static void setDate(Draft draft, LocalDate date, Token source) {
    draft.setDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), source);
    draft.yearLeads = true;
  }

  private static void epoch(Draft draft, Token count, boolean millis) {
    int sign = count.previous().isAnyOf("-") ? -1 : 1;
    boolean fraction = count.next().isAnyOf(".") && count.next().next().isNumber();
    long nanos = fraction ? count.next().next().nanos() : 0;
    draft.epoch =
        millis || count.digits > LONGEST_EPOCH_SECOND
            ? Instant.ofEpochMilli(sign * count.value)
            : Instant.ofEpochSecond(sign * count.value, sign * nanos);
  }

  /** Sets the fields of a Unix time, once its offset is known. */
  static void setEpoch(Draft draft, Instant instant) {
    Token source = draft.first;
    draft.replace(Field.OFFSET, draft.get(Field.OFFSET), source);
    LocalDateTime local =
        LocalDateTime.ofInstant(instant.plusSeconds(draft.get(Field.OFFSET)), ZoneOffset.UTC);
    draft.setDate(local.getYear(), local.getMonthValue(), local.getDayOfMonth(), source);
    draft.replace(Field.HOUR, local.getHour(), source);
    draft.replace(Field.MINUTE, local.getMinute(), source);
    draft.replace(Field.SECOND, local.getSecond(), source);
    if (local.get(Field.FRACTION.standard) != 0) {
      draft.replace(Field.FRACTION, local.get(Field.FRACTION.standard), source);
    }
  }
}
