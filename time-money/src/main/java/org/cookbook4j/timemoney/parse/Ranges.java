package org.cookbook4j.timemoney.parse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;

/** Resolves the two ends of a match, each of which takes what it leaves out from the other. */
final class Ranges {
  /** How much of the calendar an end states. */
  private enum Extent {
    TIME,
    DAY,
    MONTH,
    ALL
  }

  private static final int MINUTES_PER_DAY = 24 * 60;

  private final Match match;
  private final Draft start;
  private final Draft end;

  private Ranges(Match match) {
    this.match = match;
    start = match.draft;
    end = match.end();
    if (start.has(Field.DAY) && end.has(Field.DAY) && !match.isPair()) {
      shareMonth(start, end);
      shareMonth(end, start);
    }
    if (start.has(Field.HOUR) && end.has(Field.HOUR)) {
      start.takeZone(end);
      end.takeZone(start);
      if (Objects.equals(start.zone, end.zone)
          && start.get(Field.OFFSET) == end.get(Field.OFFSET)) {
        shareHalfOfDay();
      }
    }
  }

  /** Returns a range from the first day of its first end to the last day of its second. */
  static Range of(Match match) {
    if (match.second == null) {
      Reading date = Resolver.resolve(match.draft);
      requireStated(match.draft, date);
      return Periods.around(date, match.draft);
    }
    if (match.isPair()) {
      throw match.error("is two dates, and no range");
    }
    Ranges ranges = new Ranges(match);
    Range ends = ranges.resolve(true);
    requireStated(ranges.start, ends.first());
    requireStated(ranges.end, ends.last());
    Range range =
        new Range(
            Periods.around(ends.first(), ranges.start).first(),
            Periods.around(ends.last(), ranges.end).last());
    if (ranges.hasRolledOver(ends) || ranges.isAfter(range.first(), range.last())) {
      throw match.error("runs backwards");
    }
    return range;
  }

  /** Returns two dates that need not be in order, as in "moved from 9 June to 3 June". */
  static Range ends(Match match) {
    Ranges ranges = new Ranges(match);
    Range ends = ranges.resolve(true);
    if (match.dashed && ranges.isAfter(ends.first(), ends.last())) {
      throw match.error("runs backwards");
    }
    boolean dayForTime =
        extentOf(ranges.start) == Extent.TIME || extentOf(ranges.end) == Extent.TIME;
    return ranges.hasRolledOver(ends) || (match.isPair() && dayForTime)
        ? ranges.resolve(false)
        : ends;
  }

  private static void shareMonth(Draft from, Draft to) {
    if (from.has(Field.MONTH) && !to.has(Field.MONTH) && to.shift == null) {
      to.replace(Field.MONTH, from.get(Field.MONTH), from.source(Field.MONTH));
    }
  }

  private static void requireStated(Draft draft, Reading date) {
    if (!date.has(Field.YEAR)) {
      Resolver.requireStated(draft, Field.YEAR);
    }
  }

  private static Extent extentOf(Draft draft) {
    if (draft.has(Field.YEAR) || draft.shift != null || draft.side != 0) {
      return Extent.ALL;
    }
    if (draft.has(Field.MONTH)) {
      return Extent.MONTH;
    }
    return draft.isDated() ? Extent.DAY : Extent.TIME;
  }

  /** Resolves the end that says more, and then the other one beside it. */
  private Range resolve(boolean inOrder) {
    boolean endLeads = extentOf(end).compareTo(extentOf(start)) > 0;
    Draft lender = endLeads ? end : start;
    Draft borrower = endLeads ? start : end;
    Reading lent = Resolver.resolve(lender);
    Reading other =
        lends(lender, borrower)
            ? borrow(borrower, lent, !inOrder ? 0 : endLeads ? -1 : 1)
            : Resolver.resolve(borrower);
    if (endLeads
        && inOrder
        && extentOf(start) == Extent.TIME
        && !other.local().toLocalDate().equals(lent.local().toLocalDate())
        && lends(lender, borrower)
        && (end.shift == null || end.shift.days != 1)) {
      throw match.error("is ambiguous: its day may be that of the start or of the end");
    }
    return endLeads ? new Range(other, lent) : new Range(lent, other);
  }

  private boolean lends(Draft lender, Draft borrower) {
    Extent lacking = extentOf(borrower);
    // "3 to 5pm on Friday" is all on Friday, but "3pm to Friday 5pm" starts today.
    if (lacking == Extent.TIME && lender == end) {
      return end.has(Field.HOUR) && end.source(Field.HOUR).start < dayOf(end).start;
    }
    if (match.isPair() && lacking != Extent.TIME) {
      return lacking == Extent.MONTH && lender.has(Field.YEAR);
    }
    return lacking != Extent.ALL;
  }

  private static Token dayOf(Draft draft) {
    if (draft.has(Field.DAY) || draft.has(Field.WEEKDAY) || draft.shift == null) {
      return draft.source(draft.has(Field.DAY) ? Field.DAY : Field.WEEKDAY);
    }
    return draft.shift.source;
  }

  private Reading borrow(Draft borrower, Reading lent, int side) {
    LocalDateTime reference = lent.local();
    if (side < 0 && !lent.has(Field.HOUR)) {
      reference = reference.with(LocalTime.MAX);
    }
    // "Monday to Monday" is a week.
    if (borrower.stated() == Field.WEEKDAY.bit() && !lent.has(Field.HOUR)) {
      reference = reference.plusDays(side);
    }
    Reading date = Resolver.resolve(borrower, reference, side);
    ZoneOffset own = date.offset();
    ZoneOffset theirs = lent.offset();
    if (own != null && theirs != null && !own.equals(theirs)) {
      reference = reference.plusSeconds((long) own.getTotalSeconds() - theirs.getTotalSeconds());
      date = Resolver.resolve(borrower, reference, side);
    }
    int shared = 0;
    for (Field field : List.of(Field.YEAR, Field.MONTH, Field.DAY)) {
      boolean lacking = field != Field.DAY || !borrower.has(Field.MONTH);
      shared |= lent.has(field) && lacking ? field.bit() : 0;
    }
    return date.with(date.local(), shared);
  }

  /**
   * "6-4 March" and "14 June to 3 June" are in order only by a month or a year that is not meant.
   */
  private boolean hasRolledOver(Range ends) {
    YearMonth first = YearMonth.from(ends.first().local());
    YearMonth last = YearMonth.from(ends.last().local());
    if (!start.has(Field.DAY) || !end.has(Field.DAY) || first.equals(last)) {
      return false;
    }
    if (start.has(Field.MONTH) != end.has(Field.MONTH)) {
      return true;
    }
    return start.has(Field.MONTH)
        ? first.getMonth() == last.getMonth()
            && (extentOf(start) != Extent.ALL || extentOf(end) != Extent.ALL)
        : start.shift != end.shift && (start.shift == null || end.shift == null);
  }

  private boolean isAfter(Reading first, Reading last) {
    boolean timed = last.has(Field.HOUR) || (end.shift != null && end.shift.keepsTime);
    if (!timed || Periods.isPeriod(end)) {
      return first.local().toLocalDate().isAfter(last.local().toLocalDate());
    }
    ZoneOffset from = first.offset();
    ZoneOffset to = last.offset();
    return (from == null || to == null)
        ? first.local().isAfter(last.local())
        : first.local().toInstant(from).isAfter(last.local().toInstant(to));
  }

  /** Puts an hour with no "am" or "pm" in the half of the day that makes the range shortest. */
  private void shareHalfOfDay() {
    boolean twoDays = start.isDated() && end.isDated();
    if (twoDays) {
      return;
    }
    if (isOpenHour(start) && end.periodWord != null) {
      placeNear(start, end, -1);
    } else if (isOpenHour(end)
        && (start.periodWord != null
            || (start.get(Field.HOUR) <= 12 && end.get(Field.HOUR) < 10 && !match.isPair()))) {
      placeNear(end, start, 1);
    }
  }

  private static boolean isOpenHour(Draft draft) {
    Token hour = draft.source(Field.HOUR);
    boolean padded = hour.isNumber() && hour.initial() == '0';
    return draft.periodWord == null
        && draft.get(Field.HOUR) >= 1
        && draft.get(Field.HOUR) <= 12
        && !padded
        && !hour.is(Kind.NAMED_HOUR);
  }

  private static void placeNear(Draft open, Draft known, int side) {
    known.requireNoFault();
    LocalTime time = TimeOfDay.on(LocalDate.EPOCH, known).toLocalTime();
    int early = open.get(Field.HOUR) % 12;
    int apart = side * (early * 60 + open.get(Field.MINUTE) - time.toSecondOfDay() / 60);
    boolean late = Math.floorMod(apart - 1, MINUTES_PER_DAY) >= MINUTES_PER_DAY / 2;
    open.replace(Field.HOUR, late ? early + 12 : early, open.source(Field.HOUR));
  }
}
