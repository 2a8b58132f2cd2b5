package org.cookbook4j.timemoney.parse;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;

/** Checks the fields of a draft, and fills the missing ones from the reference. */
final class Resolver {
  /** In Thailand a later year than this counts from the Buddhist era, named or not. */
  private static final int LAST_THAI_COMMON_YEAR = 2400;

  /** Leap days can be eight years apart, and a weekday with a time seven days away. */
  private static final int MOST_STEPS = 14;

  private final Draft draft;

  /** The date that supplies the fields which the text lacks. */
  private LocalDateTime base = LocalDateTime.MIN;

  private Resolver(Draft draft) {
    this.draft = draft;
  }

  static Reading resolve(Draft draft) {
    Resolver resolver = new Resolver(draft);
    resolver.requireCoherence();
    try {
      return ZoneResolver.place(resolver.moved(), draft);
    } catch (DateTimeParseException e) {
      throw e;
    } catch (DateTimeException | ArithmeticException e) {
      throw draft.error(0, "the date is out of range");
    }
  }

  private void requireCoherence() {
    boolean hasDay = draft.has(Field.DAY) || draft.rankInMonth != 0;
    boolean hasMonthOrYear = draft.has(Field.MONTH) || draft.has(Field.YEAR);
    if (!hasDay
        && !hasMonthOrYear
        && !draft.has(Field.HOUR)
        && !draft.has(Field.WEEKDAY)
        && draft.shift == null) {
      throw draft.error(0, "there is no date in it");
    }
    if (draft.has(Field.YEAR) && hasDay && !draft.has(Field.MONTH)) {
      throw draft.error(Field.DAY, "a day and a year need a month");
    }
    if (hasMonthOrYear && !hasDay && (draft.has(Field.HOUR) || draft.has(Field.WEEKDAY))) {
      throw draft.error(
          draft.has(Field.HOUR) ? Field.HOUR : Field.WEEKDAY, "the day of the month is missing");
    }
    if (draft.shift != null && draft.has(Field.YEAR) && !draft.has(Field.MONTH)) {
      throw draft.error(Field.YEAR, "this is a second date");
    }
    if (draft.needsTime != null
        && !draft.has(Field.HOUR)
        && (draft.shift == null || !draft.shift.keepsTime)) {
      throw draft.error(draft.needsTime, "there is no time to count from");
    }
    if (draft.offset != null && hasMonthOrYear && !hasDay) {
      throw draft.error(draft.offset.source, "there is no day to count from");
    }
    if (draft.era != null && !draft.has(Field.YEAR)) {
      throw draft.error(draft.era, "an era needs a year");
    }
    if (draft.dayPeriod != null && !draft.has(Field.HOUR) && hasMonthOrYear && !hasDay) {
      throw draft.error(draft.dayPeriod, "the day of the month is missing");
    }
  }

  /** Works out the date, and then moves it as "2 days after" says. */
  private LocalDateTime moved() {
    LocalDateTime local = nearestOnItsSide();
    return draft.offset == null ? local : draft.offset.applyTo(local);
  }

  /** Steps by the largest unit that the text leaves open, until it is on the preferred side. */
  private LocalDateTime nearestOnItsSide() {
    LocalDateTime reference = draft.reference();
    ChronoUnit open =
        draft.has(Field.MONTH)
            ? ChronoUnit.YEARS
            : draft.has(Field.DAY) || draft.rankInMonth != 0 ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
    for (int steps = 0; draft.side != 0 && isOpen() && steps <= MOST_STEPS; steps++) {
      base = reference.plus((long) steps * draft.side, open);
      if (hasSuchDay()) {
        LocalDateTime local = localDateTime();
        LocalDateTime from = draft.has(Field.HOUR) ? reference : reference.with(LocalTime.MIN);
        boolean sameMonth = isWholeMonth() && YearMonth.from(local).equals(YearMonth.from(from));
        if (sameMonth || local.compareTo(from) * draft.side >= 0) {
          return local;
        }
      }
    }
    base = draft.shift == null ? reference : draft.shift.applyTo(reference);
    return localDateTime();
  }

  private boolean isOpen() {
    return !draft.has(Field.YEAR) && draft.shift == null;
  }

  private boolean isWholeMonth() {
    return draft.has(Field.MONTH) && !draft.has(Field.DAY) && draft.rankInMonth == 0;
  }

  private boolean hasSuchDay() {
    int month = draft.has(Field.MONTH) ? draft.get(Field.MONTH) : base.getMonthValue();
    return !draft.has(Field.DAY)
        || UnorderedDate.exists(base.getYear(), month, draft.get(Field.DAY));
  }

  private LocalDateTime localDateTime() {
    Shift shift = draft.shift;
    boolean written = draft.has(Field.YEAR) || draft.has(Field.MONTH) || draft.has(Field.DAY);
    if (written || draft.rankInMonth != 0) {
      return atTime(writtenDate());
    }
    if (shift != null && shift.seconds != 0 && draft.has(Field.HOUR)) {
      throw draft.error(Field.HOUR, "this is a second time");
    }
    if (draft.has(Field.WEEKDAY)) {
      LocalDate day = toWeekday(base.toLocalDate());
      boolean atThisTime =
          shift != null && shift.source.means(Meaning.NOW) && !draft.has(Field.HOUR);
      return atThisTime ? base.with(day) : atTime(day);
    }
    return shift != null && shift.keepsTime && !draft.has(Field.HOUR)
        ? base
        : atTime(base.toLocalDate());
  }

  private LocalDate toWeekday(LocalDate day) {
    DayOfWeek weekday = DayOfWeek.of(draft.get(Field.WEEKDAY));
    Shift shift = draft.shift;
    if (shift == null) {
      return day.with(TemporalAdjusters.nextOrSame(weekday));
    }
    if (shift.wholeWeek) {
      return day.with(weekday);
    }
    if (shift.toWeekday) {
      return day.with(
          switch (shift.weekdayDirection) {
            case -1 -> TemporalAdjusters.previous(weekday);
            case 1 -> TemporalAdjusters.next(weekday);
            default -> TemporalAdjusters.nextOrSame(weekday);
          });
    }
    if (day.getDayOfWeek() != weekday) {
      throw draft.error(Field.WEEKDAY, day + " is not on this weekday");
    }
    return day;
  }

  private LocalDate writtenDate() {
    requireUsableShift();
    int year = draft.has(Field.YEAR) ? yearOfCommonEra() : base.getYear();
    int month = draft.has(Field.MONTH) ? inRange(Field.MONTH, 1, 12) : base.getMonthValue();
    int length = Month.of(month).length(Year.isLeap(year));
    if (draft.rankInMonth != 0 && draft.has(Field.DAY)) {
      throw draft.error(Field.DAY, "this is a second day");
    }
    if (draft.rankInMonth != 0 && !draft.has(Field.WEEKDAY)) {
      return LocalDate.of(year, month, length);
    }
    if (draft.rankInMonth != 0) {
      DayOfWeek weekday = DayOfWeek.of(draft.get(Field.WEEKDAY));
      LocalDate date =
          LocalDate.of(year, month, 1)
              .with(TemporalAdjusters.dayOfWeekInMonth(draft.rankInMonth, weekday));
      if (!YearMonth.from(date).equals(YearMonth.of(year, month))) {
        throw draft.error(Field.WEEKDAY, "the month has no such weekday");
      }
      return date;
    }
    int day = draft.has(Field.DAY) ? draft.get(Field.DAY) : Math.min(base.getDayOfMonth(), length);
    if (day < 1 || day > length) {
      String name = Month.of(month).getDisplayName(TextStyle.FULL, Locale.US);
      throw draft.error(Field.DAY, name + " " + year + " has no day " + day);
    }
    return LocalDate.of(year, month, day);
  }

  /** "The 4th of next month" and "today, 4 March" make sense; "4 March, 3 days ago" does not. */
  private void requireUsableShift() {
    Shift shift = draft.shift;
    if (shift == null || !shift.keepsTime) {
      return;
    }
    boolean overruled = draft.has(Field.YEAR) || (draft.has(Field.MONTH) && shift.months % 12 != 0);
    if (overruled || shift.days != 0 || shift.seconds != 0) {
      throw draft.error(shift.source, "this is a second date");
    }
    if (!draft.has(Field.MONTH) && (shift.spansMonths || shift.wholeWeek)) {
      throw draft.error(shift.source, "the month is missing");
    }
  }

  private int yearOfCommonEra() {
    int year = draft.get(Field.YEAR);
    if (draft.era == null) {
      boolean buddhist =
          year > LAST_THAI_COMMON_YEAR && draft.language.locale.getLanguage().equals("th");
      return buddhist ? year + Draft.BUDDHIST_ERA : year;
    }
    int ofEra = draft.shortYear ? Math.floorMod(year, 100) : year;
    if (ofEra < 1) {
      throw draft.error(Field.YEAR, "an era has no year " + ofEra);
    }
    int start = draft.era.valueAs(Meaning.ERA);
    return start == Draft.BEFORE_COMMON_ERA ? 1 - ofEra : start + ofEra;
  }

  private LocalDateTime atTime(LocalDate date) {
    int hour = draft.get(Field.HOUR);
    int minute = inRange(Field.MINUTE, 0, 59);
    int second = isLeapSecond() ? 59 : inRange(Field.SECOND, 0, 59);
    int nano = draft.get(Field.FRACTION);
    Token period = draft.has(Field.HOUR) ? draft.dayPeriod : null;
    if (hour == 24 && minute == 0 && second == 0 && nano == 0 && period == null) {
      return date.plusDays(1).atStartOfDay();
    }
    hour = inRange(Field.HOUR, 0, 23);
    return date.atTime(period == null ? hour : hourOfDay(hour, period), minute, second, nano);
  }

  private int hourOfDay(int written, Token word) {
    DayPeriod period = ClockWords.periodOf(word);
    int hour = period.place(written);
    // Only Japanese and its neighbours count afternoon hours from zero.
    boolean zeroPm =
        written == 0 && period == DayPeriod.PM && !Chars.isUnspaced(draft.text.charAt(word.start));
    // The small hours of "tonight" may be those of tomorrow.
    boolean otherDay =
        period == DayPeriod.NIGHT
            && hour < 12
            && (word.means(Meaning.NAMED_DAY) || word.means(Meaning.BARE_PART_OF_DAY));
    if (hour == DayPeriod.NO_SUCH_HOUR || zeroPm || otherDay) {
      throw draft.error(Field.HOUR, "hour " + written + " does not go with " + draft.show(word));
    }
    return hour;
  }

  /** A leap second ends a day in UTC. */
  private boolean isLeapSecond() {
    int minuteInUtc =
        draft.get(Field.HOUR) * 60 + draft.get(Field.MINUTE) - draft.get(Field.OFFSET) / 60;
    return draft.get(Field.SECOND) == 60 && Math.floorMod(minuteInUtc + 1, 24 * 60) == 0;
  }

  private int inRange(Field field, int least, int most) {
    int value = draft.get(field);
    if (value < least || value > most) {
      throw draft.error(field, "there is no " + field.noun() + " " + value);
    }
    return value;
  }
}
