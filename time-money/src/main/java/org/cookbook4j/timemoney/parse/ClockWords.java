package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.Nullable;

/** Reads the words of a time: PM, in the morning, noon, half past ten. */
final class ClockWords {
  private ClockWords() {}

  static @Nullable Token fromWord(Token word, Draft draft) {
    if (word.means(Meaning.NAMED_HOUR)) {
      draft.set(Field.HOUR, word.valueAs(Meaning.NAMED_HOUR), word);
      return ClockReader.finish(word.next, draft);
    }
    if (word.means(Meaning.CARDINAL) && endsClock(word.next) && !Shift.isUnit(word.next)) {
      draft.set(Field.HOUR, word.valueAs(Meaning.CARDINAL), word);
      return ClockReader.finish(word.next, draft);
    }
    if (word.means(Meaning.MINUTES_FROM_HOUR)) {
      return minutesFromHour(word, draft);
    }
    if (!word.means(Meaning.DAY_PERIOD) || word.means(Meaning.FILLER)) {
      return null;
    }
    Token hour = word.next.is('.') || word.next.means(Meaning.AT) ? word.next.next : word.next;
    boolean leads = hour.isSmall() && !NamedDateReader.isOrdinal(hour) && !draft.has(Field.HOUR);
    boolean otherMeaning = word.means(Meaning.WEEKDAY) || word.means(Meaning.MONTH);
    if (otherMeaning ? leads && ClockReader.startsClock(hour) : leads || draft.has(Field.HOUR)) {
      setPeriod(word, draft);
      return word.next;
    }
    // "Tomorrow morning" is a day, with no time.
    if (word.means(Meaning.PART_OF_DAY) && !otherMeaning) {
      setPeriod(word, draft);
      return word.next;
    }
    return null;
  }

  private static @Nullable Token minutesFromHour(Token phrase, Draft draft) {
    Token number = phrase.next;
    int hour = number.isSmall() ? number.intValue() : number.valueAs(Meaning.CARDINAL);
    int minutes = phrase.valueAs(Meaning.MINUTES_FROM_HOUR);
    if (hour == 0 || (minutes < 0 && hour == 12 && endsClock(number.next))) {
      throw draft.error(phrase, "write this time in digits");
    }
    int hourBefore = hour == 1 ? 12 : hour - 1;
    draft.set(Field.HOUR, minutes > 0 ? hour : hourBefore, number);
    draft.set(Field.MINUTE, Math.floorMod(minutes, 60), phrase);
    return ClockReader.finish(number.next, draft);
  }

  /** Tells whether a word shows that the number before it is a time. */
  static boolean endsClock(Token word) {
    return word.isWord()
        && (word.labels(Field.HOUR) || word.means(Meaning.NAMED_HOUR) || isTrailingPeriod(word));
  }

  static boolean isTrailingPeriod(Token word) {
    if (word.means(Meaning.DAY_PERIOD_LETTER) && word.glued) {
      return true;
    }
    // German "am" opens a date, and in "5 下午3:00" the period belongs to what follows.
    boolean leads = word.means(Meaning.FILLER) || word.next.next.joins(':');
    return word.means(Meaning.DAY_PERIOD) && !(leads && word.next.isSmall());
  }

  static void setPeriod(Token word, Draft draft) {
    Token earlier = draft.dayPeriod;
    if (earlier != null
        && (periodOf(earlier) == DayPeriod.AM) != (periodOf(word) == DayPeriod.AM)) {
      throw draft.error(word, draft.show(word) + " contradicts " + draft.show(earlier));
    }
    if (word.means(Meaning.NAMED_HOUR) && draft.get(Field.HOUR) % 12 != 0) {
      throw draft.error(word, draft.show(word) + " contradicts the hour");
    }
    draft.dayPeriod = word;
  }

  static DayPeriod periodOf(Token word) {
    if (word.means(Meaning.NAMED_HOUR)) {
      return word.valueAs(Meaning.NAMED_HOUR) == 0 ? DayPeriod.AM : DayPeriod.PM;
    }
    Meaning kind = word.means(Meaning.DAY_PERIOD) ? Meaning.DAY_PERIOD : Meaning.DAY_PERIOD_LETTER;
    return DayPeriod.ALL.get(word.valueAs(kind));
  }
}
