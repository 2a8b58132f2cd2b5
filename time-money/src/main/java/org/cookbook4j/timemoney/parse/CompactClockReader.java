package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** Reads times without separators, which only their neighbours tell from years: T1015, 1500 hrs. */
final class CompactClockReader {
  private CompactClockReader() {}

  /** Reads hmm, hhmm, hhmmss and hhmmssSSS. */
  static @Nullable Token compact(Token number, Draft draft) {
    if (draft.has(Field.HOUR) || !isCompactTime(number, draft)) {
      return null;
    }
    int hourDigits = number.digits == 3 ? 1 : 2;
    draft.set(Field.HOUR, number.slice(0, hourDigits), number);
    draft.set(Field.MINUTE, number.slice(hourDigits, 2), number);
    if (number.digits < 6) {
      return ClockReader.finish(number.next, draft);
    }
    draft.set(Field.SECOND, number.slice(4, 2), number);
    if (number.digits == 9) {
      draft.set(Field.FRACTION, number.slice(6, 3) * 1_000_000, number);
    }
    return ClockReader.finish(ClockReader.fraction(number.next, draft), draft);
  }

  private static boolean isCompactTime(Token number, Draft draft) {
    int digits = number.digits;
    boolean suffixed = ClockWords.endsClock(number.next) && !number.looksLikeYear();
    if (digits != 4 && digits != 6 && digits != 9) {
      return digits == 3 && suffixed;
    }
    if (ClockReader.isAfterTimeMark(number)) {
      return true;
    }
    boolean afterDate = draft.has(Field.YEAR) && draft.has(Field.DAY);
    if (digits != 4) {
      return afterDate || (number.next.glued && number.next.term.zone != null && draft.isDated());
    }
    boolean marked = suffixed || ClockReader.isAnnounced(number) || number.next.term.zone != null;
    return suffixed
        || (afterDate && (marked || !number.looksLikeYear() || draft.afterIsoDate != null))
        || (draft.isDated() && ClockReader.isAnnounced(number))
        || (draft.shift != null && !draft.has(Field.MONTH) && !number.looksLikeYear());
  }
}
