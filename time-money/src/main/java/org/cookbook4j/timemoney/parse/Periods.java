package org.cookbook4j.timemoney.parse;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.temporal.WeekFields;
import java.util.Locale;
import org.cookbook4j.timemoney.words.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first and the last day of a named period: March 2021, Q3, last week, the next 3 days.
 */
final class Periods {
  private Periods() {}

  /** Tells whether a draft names more than one day or one moment. */
  static boolean isPeriod(Draft draft) {
    return grainOf(draft) != null || draft.stretch;
  }

  /**
   * Returns the ends of the period around a date that has been resolved. A day is both its ends.
   */
  static Range around(Reading date, Draft draft) {
    Shift shift = draft.shift;
    Kind grain = grainOf(draft);
    if (shift != null && (shift.counted || (grain != null && shift.seconds != 0))) {
      return counted(date, draft.input.reference(), shift);
    }
    if (grain == null) {
      return new Range(date, date);
    }
    LocalDate first = firstDay(date.local().toLocalDate(), grain, draft);
    LocalDate last =
        switch (grain) {
          case WEEKEND -> first.plusDays(1);
          case WEEKS -> first.plusDays(6);
          default -> first.plusMonths(Shift.monthsIn(grain)).minusDays(1);
        };
    return new Range(date.with(first.atStartOfDay(), 0), date.with(last.atStartOfDay(), 0));
  }

  private static @Nullable Kind grainOf(Draft draft) {
    if (draft.has(Field.HOUR) || draft.move != null) {
      return null;
    }
    if (draft.grain != null
        || draft.has(Field.DAY)
        || draft.has(Field.WEEKDAY)
        || draft.rank != 0) {
      return draft.grain;
    }
    if (draft.has(Field.MONTH) || draft.has(Field.YEAR)) {
      return draft.has(Field.MONTH) ? Kind.MONTHS : Kind.YEARS;
    }
    Shift shift = draft.shift;
    boolean named =
        shift != null
            && shift.isPeriod
            && shift.unit != null
            && (shift.unit == Kind.WEEKS || Shift.monthsIn(shift.unit) > 0 || shift.seconds != 0);
    return named ? requireNonNull(shift).unit : null;
  }

  private static LocalDate firstDay(LocalDate day, Kind grain, Draft draft) {
    if (grain == Kind.WEEKEND) {
      return day.with(DayOfWeek.SATURDAY);
    }
    if (grain == Kind.WEEKS) {
      // An ISO week such as 2021-W09 has been read as its Monday.
      return draft.has(Field.DAY) && !draft.stretch ? day : firstDayOfWeek(day, draft);
    }
    long month = day.getYear() * 12L + day.getMonthValue() - 1;
    return day.withDayOfMonth(1).minusMonths(Math.floorMod(month, Shift.monthsIn(grain)));
  }

  /** A locale with no country says nothing of its weeks, so they are those of ISO 8601. */
  private static LocalDate firstDayOfWeek(LocalDate day, Draft draft) {
    Locale locale = draft.input.settings.locale();
    boolean known = !locale.getCountry().isEmpty() || locale.getUnicodeLocaleType("fw") != null;
    WeekFields weeks = known ? WeekFields.of(locale) : WeekFields.ISO;
    if (draft.weekNumber == 0) {
      return day.with(weeks.dayOfWeek(), 1);
    }
    LocalDate midsummer = LocalDate.of(day.getYear(), Month.JULY, 1);
    if (!midsummer.range(weeks.weekOfWeekBasedYear()).isValidValue(draft.weekNumber)) {
      throw draft.error(draft.first, day.getYear() + " has no week " + draft.weekNumber);
    }
    return midsummer.with(weeks.weekOfWeekBasedYear(), draft.weekNumber).with(weeks.dayOfWeek(), 1);
  }

  /** Whole days leave out the reference's own, and hours run up to the reference or from it. */
  private static Range counted(Reading farEnd, LocalDateTime reference, Shift shift) {
    int sign = farEnd.local().isBefore(reference) ? -1 : 1;
    boolean wholeDays = shift.seconds == 0;
    LocalDateTime near = wholeDays ? reference.with(LocalTime.MIN).plusDays(sign) : reference;
    Reading far = farEnd.with(wholeDays ? farEnd.local().with(LocalTime.MIN) : farEnd.local(), 0);
    return sign < 0 ? new Range(far, far.with(near, 0)) : new Range(far.with(near, 0), far);
  }
}
