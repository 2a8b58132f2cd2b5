package org.cookbook4j.timemoney.words;

import java.util.BitSet;
import java.util.List;

/** What a token can stand for. A word may be of several kinds, and has a value for each. */
public enum Kind {
  // The shapes of a number in digits.
  NUMBER,
  /** 0 to 24. */
  HOUR,
  /** 1 to 31. */
  DAY,
  /** 1 to 12. */
  MONTH_NUMBER,
  /** 00 to 59. */
  MINUTE,
  /** 60 to 99, which is too large for a slip in a day. */
  LATE_YEAR,
  /** 1900 to 2099. */
  MODERN_YEAR,
  /** A time that exists, as hmm, hhmm, hhmmss or hhmmssSSS. */
  CLOCK_DIGITS,
  /** A modern date that exists, as yyyyMMdd, perhaps with its time. */
  DATE_DIGITS,

  // Names.
  WORD,
  MONTH,
  ROMAN_MONTH,
  WEEKDAY,
  /** Its value is added to a year of the era. That of the years before Christ is -1. */
  ERA,
  ZONE,
  UTC,
  /** Starts the name of a region, as "Europe" does. */
  AREA,
  /** An abbreviation that only the JDK's data has, such as Georgia's GET. */
  RARE_ZONE,
  /** A name that is not cut short, or a zone that is known in small letters too. */
  FULL,
  /** In small letters it is also an everyday word, as "may" and "sat" are. */
  PLAIN,
  /** A name that is cut where no calendar cuts it, as German "Mit" is. */
  CUT,
  /** Hindi has one word for yesterday and tomorrow. */
  AMBIGUOUS,

  // Numbers in words.
  SPELLED,
  ORDINAL,
  ORDINAL_PREFIX,
  ORDINAL_SUFFIX,
  /** The "an" of "an hour". */
  ARTICLE,
  /** A count in quarters: 2 for "half an", and 8 for "a couple of". */
  FRACTION,
  AND_A_HALF,
  /** The "nineteen" of "nineteen eighty". */
  CENTURY,
  THOUSAND,
  /** Starts a number that may be a year, and that no rule reads. */
  LARGE_NUMBER,
  /** The "oh" of "six oh five". */
  OH,

  // Words after a number that say which field it is, as 年 and "h" do.
  YEAR_LABEL,
  MONTH_LABEL,
  DAY_LABEL,
  HOUR_LABEL,
  /** An hour's label that is never a length. */
  OCLOCK,
  MINUTE_LABEL,
  SECOND_LABEL,

  // Parts of the day, which count 0 to 4: morning, midday, afternoon, evening, night.
  AM_PM,
  /** The "p" of "3p". */
  AM_PM_LETTER,
  /** "In the morning". */
  PART_OF_DAY,
  /** "Morning". */
  PART_NOUN,

  // The spoken clock.
  NAMED_HOUR,
  /** The minutes that "half past" or "halb" adds to the hour after it. */
  BEFORE_HOUR,
  /** The minutes that "y media" adds to the hour before it. */
  AFTER_HOUR,
  /** The sign of the minutes in "ten past five" and "zehn vor fünf". */
  PAST,
  /** The sign of the minutes in "cinco y diez" and "cinq heures moins dix". */
  PLUS,
  AT,
  SHARP,

  // Units.
  SECONDS,
  MINUTES,
  HOURS,
  DAYS,
  WEEKS,
  FORTNIGHTS,
  MONTHS,
  QUARTERS,
  HALF_YEARS,
  YEARS,
  DECADES,
  /** Makes "the coming weeks" no one period. */
  PLURAL,
  /** A unit that means one of it without a number, as in "час назад". */
  SINGLE,
  /** A unit that stands before its count. Its value is the sign, if it gives one. */
  LEADING_UNIT,
  WORKDAY,
  WEEKEND,

  // Words that count from the reference, or from another date. Their values are signed.
  NAMED_DAY,
  NOW,
  THIS_TIME,
  /** "Last" and "next". */
  DIRECTION,
  /** The "prochain" of "lundi prochain". */
  LATE_DIRECTION,
  /** The 下 of 下周二, which picks the week and not the next such day. */
  WEEK_DIRECTION,
  /** The "last" of "the last Friday of March". */
  LAST,
  /** "In" and "vor". */
  BEFORE_LENGTH,
  /** "Ago". */
  AFTER_LENGTH,
  /** Counts from an earlier date of the text if there is one, as "later" does. */
  NARRATIVE,
  /** Stands at the other end of a length: "för 2 dagar sedan", "in two days' time". */
  AROUND_LENGTH,
  /** The "before" of "2 days before Friday". */
  ANCHOR,
  ROUGHLY,

  // Small words.
  /** Stands between the parts of a date, as "of" and "the" do. */
  LINK,
  OF,
  /** Announces a day. */
  ON,
  /** Announces a month or a year. */
  IN,
  /** Announces a day or a month, but does not stand inside a date, as "until" does not. */
  CUE,
  FROM,
  BETWEEN,
  TO,
  AND,
  OR,
  /** Carries nothing. */
  FILLER,

  // The letters in stamps.
  TIME_MARK,
  WEEK_MARK,
  QUARTER_MARK,
  HALF_YEAR_MARK,
  EPOCH_MARK,
  LEVEL_MARK,
  MONOTONIC_MARK,

  // Words that no rule reads. They tell what stands beside a date.
  /** Makes the number after it an identifier, as "order" and "room" do. */
  SERIAL,
  /** Makes the dotted numbers after it a version. */
  VERSION,
  /** Makes the "1:20" after it a length or a ratio, as "took" does. */
  LENGTH_LABEL,
  /** Makes the "1:20" before it a length or a ratio, as "scale" does. */
  LENGTH_NOUN,
  /** Owns the number before it, as "kg" does. */
  MEASURE,
  /** May own the number before it, as "people" does. */
  COUNTED,
  /** Owns no number, as "with" and "we" do not. */
  SMALL,
  /** Makes "last week" some week, as "the" and "my" do. */
  DETERMINER,
  /** Changes a date beside it, as "every" does. */
  MODIFIER,
  /** Picks a part of a period, as "end" does. */
  PORTION,
  /** Names a day that is not read. */
  HOLIDAY,
  /** Makes "in 5 seconds" a length, as "finished" does. */
  DONE,
  /** Hides the words in it, as "good morning" does. */
  IDIOM;

  /** Every kind, at its index. */
  public static final List<Kind> ALL = List.of(values());

  /** Returns the place of this kind among a token's features. */
  @SuppressWarnings("EnumOrdinal") // It is never stored.
  public int index() {
    return ordinal();
  }

  /** Returns the indexes of some kinds. */
  public static BitSet setOf(Kind... kinds) {
    BitSet set = new BitSet();
    for (Kind kind : kinds) {
      set.set(kind.index());
    }
    return set;
  }

  /** Returns the indexes of the units of time. */
  public static BitSet units() {
    BitSet set = new BitSet();
    set.set(SECONDS.index(), DECADES.index() + 1);
    return set;
  }

  /** Tells whether this is a unit of time. */
  public boolean isUnit() {
    return compareTo(SECONDS) >= 0 && compareTo(DECADES) <= 0;
  }
}
