package org.cookbook4j.timemoney.parse;

/** What a word can stand for. A word may have several meanings, each with a value. */
enum Meaning {
  /** 1 to 12. */
  MONTH,
  /** 1 to 12; a month only between two numbers. */
  ROMAN_MONTH,
  /** 1 for Monday to 7. */
  WEEKDAY,
  /** "first" to "thirty-first". */
  ORDINAL,
  /** "st", "nd", "rd", "th". */
  ORDINAL_SUFFIX,
  /** "one" to "ninety". */
  CARDINAL,
  /** "a" and "an", as in "an hour ago". */
  ARTICLE,
  /** The number to add to a year of this era, or {@link Draft#BEFORE_COMMON_ERA}. */
  ERA,
  /** The index of the {@link Field} that the number before it fills, as 年 or "h" does. */
  LABEL,
  /** The index of a {@link DayPeriod}. */
  DAY_PERIOD,
  /** A day period that may stand without an hour, as "in the morning" may and "AM" may not. */
  PART_OF_DAY,
  /** A part of the day that is a plain noun, as "morning" is. */
  BARE_PART_OF_DAY,
  /** The name of a month or a weekday that is not cut short. */
  FULL_NAME,
  /** Marks a count as rough, as "about" does. */
  ROUGHLY,
  /** The sign of a span that counts from the date after it, as in "2 days before". */
  ANCHOR,
  /** The quarters that a word counts: 2 for "half an", and 8 for "a couple of". */
  QUARTERS,
  /** Adds half a unit, as "and a half" does. */
  AND_A_HALF,
  /** May close a span, as "time" does in "in three weeks' time". */
  SPAN_END,
  /** The "weekday" of "next weekday". */
  WORKING_DAY,
  /** As {@link #DAY_PERIOD}, but only when it touches the time, as in "3p". */
  DAY_PERIOD_LETTER,
  /** The hour of "noon" or "midnight". */
  NAMED_HOUR,
  /** The minutes that "half past" or "quarter to" adds. */
  MINUTES_FROM_HOUR,
  /** Days from the reference, as in "yesterday". */
  NAMED_DAY,
  NOW,
  /** -1 for "last", 0 for "this", 1 for "next". */
  DIRECTION,
  /** A unit of so many seconds. */
  SECONDS,
  /** A unit of so many days. */
  DAYS,
  /** A unit of so many months. */
  MONTHS,
  /** The sign that a word before a span gives it, as "in" does. */
  SPAN_PREFIX,
  /** The sign that a word after a span gives it, as "ago" does. */
  SPAN_SUFFIX,
  /** Announces a time, as "at" does. */
  AT,
  /** The "T" of ISO 8601. */
  TIME_MARK,
  /** The "W" of ISO 8601. */
  WEEK_MARK,
  /** The "/Date(" of Microsoft's JSON. */
  EPOCH_MARK,
  /** Joins the parts of one date, as "of" does. */
  LINK,
  /** The "day of" in "the last day of March". */
  DAY_OF,
  /** Joins two days, as "to" does. */
  RANGE,
  /** Carries nothing. */
  FILLER
}
