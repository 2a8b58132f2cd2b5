package org.cookbook4j.timemoney.recur;

import static org.cookbook4j.common.Messages.quote;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;

/** The parts of a rule that choose days. An empty list of values lets every day through. */
final class Days {
  private static final List<String> WEEKDAY_CODES =
      List.of("MO", "TU", "WE", "TH", "FR", "SA", "SU");

  private static final int EVERY_SEVENTH = 1 | 1 << 7 | 1 << 14 | 1 << 21 | 1 << 28;

  final DayOfWeek weekStart;
  private final int[] months;
  private final int[] monthDays;
  private final int[] yearDays;
  private final int[] weeks;
  private final Weekday[] weekdays;
  private final boolean rankWithinMonth;
  private final Skip skip;

  /** The bits of the days that BYMONTHDAY allows, in months of 28 to 31 days. */
  private final int[] daysByLength = new int[4];

  Days(Parts parts, Frequency frequency, LocalDate start) {
    weekStart = weekday(parts, "WKST", parts.take("WKST").orElse("MO"));
    yearDays = parts.takeNumbers("BYYEARDAY", -366, 366);
    weeks = parts.takeNumbers("BYWEEKNO", -53, 53);
    List<Weekday> given = new ArrayList<>();
    for (String item : parts.takeList("BYDAY")) {
      given.add(rankedWeekday(parts, item, frequency));
    }
    int[] givenMonths = parts.takeNumbers("BYMONTH", 1, 12);
    int[] givenDays = parts.takeNumbers("BYMONTHDAY", -31, 31);
    rankWithinMonth = frequency == Frequency.MONTHLY || givenMonths.length > 0;
    Skip givenSkip = readSkip(parts);
    // Shorter rules only ever look at days that exist.
    skip = frequency.spansMonths() ? givenSkip : Skip.OMIT;

    // A rule that chooses no day takes it from the start.
    boolean open = yearDays.length + weeks.length + givenDays.length + given.size() == 0;
    boolean monthOpen = open && frequency == Frequency.YEARLY && givenMonths.length == 0;
    months = monthOpen ? new int[] {start.getMonthValue()} : givenMonths;
    monthDays = open && frequency.spansMonths() ? new int[] {start.getDayOfMonth()} : givenDays;
    if (open && frequency == Frequency.WEEKLY) {
      given.add(new Weekday(start.getDayOfWeek(), 0));
    }
    weekdays = given.toArray(Weekday[]::new);
    for (int length = 28; length <= 31; length++) {
      int bits = monthDays.length == 0 ? -1 : 0;
      for (int day : monthDays) {
        bits |= Math.abs(day) > length ? 0 : 1 << (day > 0 ? day - 1 : length + day);
      }
      daysByLength[length - 28] = bits & -1 >>> -length;
    }
  }

  private static Skip readSkip(Parts parts) {
    String scale = parts.take("RSCALE").orElse("GREGORIAN");
    if (!scale.equals("GREGORIAN")) {
      throw parts.error("RSCALE", "only the GREGORIAN calendar is supported");
    }
    return parts.takeConstant("SKIP", Skip.class).orElse(Skip.OMIT);
  }

  private static Weekday rankedWeekday(Parts parts, String item, Frequency frequency) {
    int codeAt = Math.max(0, item.length() - 2);
    DayOfWeek day = weekday(parts, "BYDAY", item.substring(codeAt));
    if (codeAt > 0 && !frequency.spansMonths()) {
      throw parts.error("BYDAY", quote(item) + " needs a MONTHLY or YEARLY rule");
    }
    return new Weekday(
        day, codeAt == 0 ? 0 : parts.number("BYDAY", item.substring(0, codeAt), -53, 53));
  }

  private static DayOfWeek weekday(Parts parts, String name, String code) {
    if (!WEEKDAY_CODES.contains(code)) {
      throw parts.badValue(name, code);
    }
    return DayOfWeek.of(WEEKDAY_CODES.indexOf(code) + 1);
  }

  /**
   * Returns a bit for each chosen day of a month, the lowest for its first. Monday is weekday 1.
   */
  int inMonth(LocalDate first, int firstWeekday) {
    if (!allows(months, first.getMonthValue(), 12)) {
      return 0;
    }
    int bits = daysByLength[first.lengthOfMonth() - 28] & onWeekdays(first, firstWeekday);
    for (int left = yearDays.length + weeks.length > 0 ? bits : 0; left != 0; left &= left - 1) {
      if (!passesOtherParts(first.plusDays(Integer.numberOfTrailingZeros(left)))) {
        bits &= ~Integer.lowestOneBit(left);
      }
    }
    return bits;
  }

  private int onWeekdays(LocalDate first, int firstWeekday) {
    if (weekdays.length == 0) {
      return -1;
    }
    int before = rankWithinMonth ? 0 : first.getDayOfYear() - 1;
    int length = rankWithinMonth ? first.lengthOfMonth() : first.lengthOfYear();
    int bits = 0;
    for (Weekday weekday : weekdays) {
      int gap = weekday.day().getValue() - firstWeekday;
      int earliest = gap + (gap >> 31 & 7);
      int position = before + earliest + 1;
      int weeksLater =
          weekday.rank() > 0
              ? weekday.rank() - (position + 6) / 7
              : (length - position) / 7 + 1 + weekday.rank();
      if (weekday.rank() == 0) {
        bits |= EVERY_SEVENTH << earliest;
      } else if (weeksLater >= 0 && earliest + 7 * weeksLater < Integer.SIZE) {
        bits |= 1 << (earliest + 7 * weeksLater);
      }
    }
    return bits;
  }

  /** Tells whether days that do not exist have stand-ins. */
  boolean skips() {
    return skip != Skip.OMIT;
  }

  /** Returns the chosen days of whole months with their stand-ins, which may lie just outside. */
  List<LocalDate> withStandIns(List<LocalDate> chosen, LocalDate first, LocalDate endExclusive) {
    addYearDayStandIns(first, endExclusive, chosen);
    for (LocalDate month = first; month.isBefore(endExclusive); month = month.plusMonths(1)) {
      if (allows(months, month.getMonthValue(), 12)) {
        addStandIns(month, chosen);
      }
    }
    return chosen.stream().sorted().distinct().toList();
  }

  /** A common year has no day 366, from either end. */
  private void addYearDayStandIns(LocalDate first, LocalDate endExclusive, List<LocalDate> chosen) {
    for (int day : yearDays) {
      LocalDate nearest = first.withDayOfYear(day > 0 ? first.lengthOfYear() : 1);
      boolean inPeriod = !nearest.isBefore(first) && nearest.isBefore(endExclusive);
      if (Math.abs(day) <= first.lengthOfYear() || !inPeriod) {
        continue;
      }
      LocalDate forward = day > 0 ? nearest.plusDays(1) : nearest;
      LocalDate standIn = skip == Skip.FORWARD ? forward : forward.minusDays(1);
      if (allows(months, nearest.getMonthValue(), 12)
          && allows(monthDays, standIn.getDayOfMonth(), standIn.lengthOfMonth())
          && allowsWeekday(standIn)
          && allowsWeek(standIn)) {
        chosen.add(standIn);
      }
    }
  }

  private void addStandIns(LocalDate firstOfMonth, List<LocalDate> chosen) {
    for (int day : monthDays) {
      if (Math.abs(day) > firstOfMonth.lengthOfMonth()) {
        LocalDate forward = day > 0 ? firstOfMonth.plusMonths(1) : firstOfMonth;
        LocalDate standIn = skip == Skip.FORWARD ? forward : forward.minusDays(1);
        if (passesOtherParts(standIn)) {
          chosen.add(standIn);
        }
      }
    }
  }

  private boolean passesOtherParts(LocalDate day) {
    return allowsWeekday(day)
        && allows(yearDays, day.getDayOfYear(), day.lengthOfYear())
        && allowsWeek(day);
  }

  /** Tells whether a list holds {@code value}, counted from the start or the end of its range. */
  static boolean allows(int[] list, int value, int size) {
    for (int item : list) {
      if (item == value || item == value - size - 1) {
        return true;
      }
    }
    return list.length == 0;
  }

  private boolean allowsWeekday(LocalDate day) {
    LocalDate first = day.withDayOfMonth(1);
    return (onWeekdays(first, first.getDayOfWeek().getValue()) >>> (day.getDayOfMonth() - 1) & 1)
        != 0;
  }

  private boolean allowsWeek(LocalDate day) {
    if (weeks.length == 0) {
      return true;
    }
    // A week belongs to the year that holds its fourth day.
    LocalDate fourth = day.with(TemporalAdjusters.previousOrSame(weekStart)).plusDays(3);
    int week = (fourth.getDayOfYear() + 6) / 7;
    return allows(weeks, week, week + (fourth.lengthOfYear() - fourth.getDayOfYear()) / 7);
  }

  /** A weekday, and which one of its month or year; rank 0 is all of them. */
  private record Weekday(DayOfWeek day, int rank) {}

  private enum Skip {
    OMIT,
    BACKWARD,
    FORWARD
  }
}
