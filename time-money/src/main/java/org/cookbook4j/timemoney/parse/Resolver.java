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
import org.cookbook4j.timemoney.words.Digits;
import org.cookbook4j.timemoney.words.Kind;

/** Checks the fields of a draft, and fills the missing ones from a reference. */
final class Resolver {
  /** In Thailand a later year than this counts from the Buddhist era, named or not. */
  private static final int LAST_THAI_COMMON_YEAR = 2400;

  private static final int BUDDHIST_ERA = -543;
  private static final int BEFORE_CHRIST = -1;

  /** Leap days can be eight years apart, and a weekday with a time seven days away. */
  private static final int MOST_STEPS = 14;

  private final Draft draft;

  /** The date that supplies the fields which the text lacks. */
  private LocalDateTime base = LocalDateTime.MIN;

  private Resolver(Draft draft) {
    this.draft = draft;
  }

  /** Resolves a draft by the parser's reference and preferred side. */
  static Reading resolve(Draft draft) {
    Input input = draft.input;
    if (draft.side != 0) {
      ChronoUnit unit = draft.has(Field.DAY) ? ChronoUnit.DAYS : ChronoUnit.MONTHS;
      return resolve(draft, input.reference().plus(draft.side, unit), draft.side);
    }
    boolean full = draft.has(Field.YEAR) && draft.has(Field.DAY) && draft.shift == null;
    return resolve(draft, full ? LocalDateTime.MIN : input.reference(), input.settings.side());
  }

  /**
   * Puts a date with gaps before the reference (-1), after it (1), or in its year, month or day.
   */
  static Reading resolve(Draft draft, LocalDateTime reference, int side) {
    draft.requireNoFault();
    Resolver resolver = new Resolver(draft);
    resolver.requireCoherence();
    try {
      LocalDateTime local = resolver.nearest(reference, side);
      return ZoneResolver.place(draft.move == null ? local : draft.move.applyTo(local), draft);
    } catch (DateTimeParseException e) {
      throw e;
    } catch (DateTimeException | ArithmeticException e) {
      throw draft.input.error(0, "the date is out of range");
    }
  }

  /** Throws if the parser requires a full date, and the text lacks one of these fields. */
  static void requireStated(Draft draft, Field... fields) {
    if (draft.input.settings.requiresFullDate()) {
      for (Field field : fields) {
        if (!draft.has(field) && (field != Field.DAY || draft.rank == 0)) {
          throw draft.error(
              draft.first, "a full date is required, and this one states no " + field.noun());
        }
      }
    }
  }

  private void requireCoherence() {
    boolean hasDay = draft.has(Field.DAY) || draft.rank != 0;
    boolean hasMonthOrYear = draft.has(Field.MONTH) || draft.has(Field.YEAR);
    if (hasMonthOrYear && !hasDay && (draft.has(Field.HOUR) || draft.has(Field.WEEKDAY))) {
      throw draft.error(
          draft.has(Field.HOUR) ? Field.HOUR : Field.WEEKDAY, "the day of the month is missing");
    }
    if (hasMonthOrYear && !hasDay && draft.periodWord != null) {
      throw draft.error(draft.periodWord, "the day of the month is missing");
    }
    boolean timed = draft.has(Field.HOUR) || (draft.shift != null && draft.shift.keepsTime);
    if (draft.move != null && draft.move.seconds != 0 && !timed) {
      throw draft.error(draft.move.source, "there is no time to count from");
    }
    if (draft.era != null && !draft.has(Field.YEAR)) {
      throw draft.error(draft.era, "an era needs a year");
    }
  }

  /** Steps by the largest unit that the text leaves open, until it is on the wanted side. */
  private LocalDateTime nearest(LocalDateTime reference, int side) {
    boolean open = !draft.has(Field.YEAR) && draft.shift == null;
    if (open && isNearestOnItsWeekday(reference)) {
      return localDateTime();
    }
    for (int steps = 0; open && side != 0 && steps <= MOST_STEPS; steps++) {
      base = reference.plus((long) steps * side, largestOpenUnit());
      if (hasSuchDay()) {
        LocalDateTime local = localDateTime();
        LocalDateTime from = draft.has(Field.HOUR) ? reference : reference.with(LocalTime.MIN);
        if (isInWholeMonth(local, from) || local.compareTo(from) * side >= 0) {
          return mayBeHalfADayOff() ? nearerHalf(local, reference, side) : local;
        }
      }
    }
    base = draft.shift == null ? reference : draft.shift.applyTo(reference);
    return localDateTime();
  }

  /** In January, "Wed Dec 31" is in the year before, if that day was a Wednesday. */
  private boolean isNearestOnItsWeekday(LocalDateTime reference) {
    if (!draft.has(Field.WEEKDAY) || !draft.has(Field.MONTH) || !draft.has(Field.DAY)) {
      return false;
    }
    int monthsAway = draft.get(Field.MONTH) - reference.getMonthValue();
    base = reference.minusYears(Math.abs(monthsAway) > 6 ? Integer.signum(monthsAway) : 0);
    return hasSuchDay() && writtenDate().getDayOfWeek().getValue() == draft.get(Field.WEEKDAY);
  }

  private boolean mayBeHalfADayOff() {
    return !draft.isDated() && !draft.fragment && TimeOfDay.isOnTwelveHourClock(draft);
  }

  /** Said in the morning, a coming "at three" is in the afternoon. */
  private static LocalDateTime nearerHalf(LocalDateTime local, LocalDateTime reference, int side) {
    LocalDateTime other = local.minusHours(12L * side);
    return other.compareTo(reference) * side >= 0 ? other : local;
  }

  private ChronoUnit largestOpenUnit() {
    if (draft.has(Field.MONTH)) {
      return ChronoUnit.YEARS;
    }
    return draft.has(Field.DAY) || draft.rank != 0 ? ChronoUnit.MONTHS : ChronoUnit.DAYS;
  }

  /** The month or the quarter of the reference itself lies on both of its sides. */
  private boolean isInWholeMonth(LocalDateTime local, LocalDateTime from) {
    long apart = YearMonth.from(local).until(YearMonth.from(from), ChronoUnit.MONTHS);
    int months = draft.grain == null ? 1 : Shift.monthsIn(draft.grain);
    return draft.has(Field.MONTH) && !draft.hasMonthAndDay() && apart >= 0 && apart < months;
  }

  private boolean hasSuchDay() {
    int month = draft.has(Field.MONTH) ? draft.get(Field.MONTH) : base.getMonthValue();
    return !draft.has(Field.DAY) || Digits.isDate(base.getYear(), month, draft.get(Field.DAY));
  }

  private LocalDateTime localDateTime() {
    Shift shift = draft.shift;
    boolean written = draft.has(Field.YEAR) || draft.has(Field.MONTH) || draft.has(Field.DAY);
    if (written || draft.rank != 0) {
      return TimeOfDay.on(writtenDate(), draft);
    }
    if (shift != null && shift.seconds != 0 && draft.has(Field.HOUR)) {
      throw draft.error(Field.HOUR, "this is a second time");
    }
    LocalDate day = draft.has(Field.WEEKDAY) ? toWeekday(base.toLocalDate()) : base.toLocalDate();
    boolean keepsTime =
        shift != null && shift.keepsTime && (shift.toWeekday || !draft.has(Field.WEEKDAY));
    return keepsTime && !draft.has(Field.HOUR) ? base.with(day) : TimeOfDay.on(day, draft);
  }

  private LocalDate toWeekday(LocalDate day) {
    DayOfWeek weekday = DayOfWeek.of(draft.get(Field.WEEKDAY));
    Shift shift = draft.shift;
    if (shift == null || (shift.toWeekday && shift.direction == 0)) {
      return day.with(TemporalAdjusters.nextOrSame(weekday));
    }
    if (shift.toWeekday) {
      int sign = Integer.signum(shift.direction);
      return day.with(
              sign < 0 ? TemporalAdjusters.previous(weekday) : TemporalAdjusters.next(weekday))
          .plusWeeks((long) shift.direction - sign);
    }
    // "A week ago Friday" counts from a Friday, and "Friday a week ago" is in that week.
    if (shift.unit == Kind.WEEKS
        && (shift.isPeriod || draft.source(Field.WEEKDAY) == draft.first)) {
      return day.with(weekday);
    }
    if (day.getDayOfWeek() != weekday) {
      throw draft.error(Field.WEEKDAY, day + " is not on this weekday");
    }
    return day;
  }

  private LocalDate writtenDate() {
    requireUsableShift();
    int year = draft.has(Field.YEAR) ? yearOfCommonEra() : base.getYear();
    int month = draft.has(Field.MONTH) ? draft.get(Field.MONTH) : base.getMonthValue();
    if (month < 1 || month > 12) {
      throw draft.error(Field.MONTH, "there is no month " + month);
    }
    int length = Month.of(month).length(Year.isLeap(year));
    if (draft.rank != 0) {
      return byRank(LocalDate.of(year, month, 1));
    }
    int day = draft.has(Field.DAY) ? draft.get(Field.DAY) : Math.min(base.getDayOfMonth(), length);
    if (day < 1 || day > length) {
      String name = Month.of(month).getDisplayName(TextStyle.FULL, Locale.US);
      throw draft.error(Field.DAY, name + " " + year + " has no day " + day);
    }
    return LocalDate.of(year, month, day);
  }

  private LocalDate byRank(LocalDate firstOfMonth) {
    if (!draft.has(Field.WEEKDAY)) {
      return firstOfMonth.withDayOfMonth(
          draft.rank < 0 ? firstOfMonth.lengthOfMonth() : draft.rank);
    }
    DayOfWeek weekday = DayOfWeek.of(draft.get(Field.WEEKDAY));
    LocalDate date = firstOfMonth.with(TemporalAdjusters.dayOfWeekInMonth(draft.rank, weekday));
    if (date.getMonthValue() != firstOfMonth.getMonthValue()) {
      throw draft.error(Field.WEEKDAY, "the month has no such weekday");
    }
    return date;
  }

  /** "The 4th of next month" and "today, 4 March" make sense; "4 March, 3 days ago" does not. */
  private void requireUsableShift() {
    Shift shift = draft.shift;
    if (shift == null || shift.unit == null) {
      return;
    }
    if (!shiftFitsWrittenDate(draft, shift)) {
      throw draft.error(shift.source, "this is a second date");
    }
    if (!draft.has(Field.MONTH) && shift.unit != Kind.MONTHS) {
      throw draft.error(shift.source, "the month is missing");
    }
  }

  static boolean shiftFitsWrittenDate(Draft draft, Shift shift) {
    return !draft.has(Field.YEAR)
        && shift.days == 0
        && shift.seconds == 0
        && !(draft.has(Field.MONTH) && shift.months % 12 != 0);
  }

  private int yearOfCommonEra() {
    int year = draft.get(Field.YEAR);
    if (draft.era == null) {
      return year > LAST_THAI_COMMON_YEAR && draft.input.isIn("th") ? year + BUDDHIST_ERA : year;
    }
    if (year < 1) {
      throw draft.error(Field.YEAR, "an era has no year " + year);
    }
    int start = draft.era.valueAs(Kind.ERA);
    return start == BEFORE_CHRIST ? 1 - year : start + year;
  }
}
