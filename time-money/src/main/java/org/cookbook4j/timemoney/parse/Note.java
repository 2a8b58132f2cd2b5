package org.cookbook4j.timemoney.parse;

/** What a rule can say of a token. The grammar writes {@code DAY_OF_YEAR} as {@code dayOfYear}. */
enum Note {
  // The conditions that the head of the grammar explains.
  WEAK(Subject.MATCH),
  WEAK_TIME(Subject.MATCH),
  UNMEASURED(Subject.MATCH),
  UNCOUNTED(Subject.MATCH),
  CLOSED(Subject.MATCH),
  LAST(Subject.MATCH),
  FIRM(Subject.MATCH),
  OTHERWISE(Subject.MATCH),
  /** This end of a range is no date alone, as the 4 of "4-6 March" is not. */
  FRAGMENT(Subject.MATCH),
  /** What follows is the second end of a range. */
  UNTIL(Subject.MATCH),
  OPENED(Subject.MATCH),
  BETWEEN(Subject.MATCH),
  DASH(Subject.MATCH),
  /** Joins two dates that make a range only after "between". */
  LIST(Subject.MATCH),

  YEAR(Subject.CALENDAR),
  /** A year after the time, which the date must lack. */
  LATE_YEAR(Subject.CALENDAR),
  ADD_YEARS(Subject.CALENDAR),
  YEAR_SIGN(Subject.CALENDAR),
  YEAR_LEADS(Subject.CALENDAR),
  /** The point that some languages write after a year. */
  YEAR_POINT(Subject.CALENDAR),
  ERA(Subject.CALENDAR),
  MONTH(Subject.CALENDAR),
  /** The 11 of 2010-11, which may be a season or a financial year. */
  MONTH_OR_SEASON(Subject.CALENDAR),
  DAY(Subject.CALENDAR),
  /** The 21 of Mar-21, which is how spreadsheets show March 2021. */
  DAY_OR_YEAR(Subject.CALENDAR),
  WEEKDAY(Subject.CALENDAR),
  TRAILING_WEEKDAY(Subject.CALENDAR),
  RANK(Subject.CALENDAR),
  /** A day, a month or a year, in an order that the text does not show. */
  NUMBER(Subject.CALENDAR),
  /** A separator, which must be the same throughout a date or a time. */
  MARK(Subject.CALENDAR),
  QUARTER(Subject.CALENDAR),
  HALF_YEAR(Subject.CALENDAR),
  WEEK_NUMBER(Subject.CALENDAR),
  STRETCH(Subject.CALENDAR),
  /** The week around a day. */
  WHOLE_WEEK(Subject.CALENDAR),

  // Numbers that hold several fields.
  DATE_DIGITS(Subject.DIGITS),
  STAMP_DIGITS(Subject.DIGITS),
  CLOCK_DIGITS(Subject.DIGITS),
  /** The digits of a time that only its date tells from a year. */
  BARE_CLOCK(Subject.DIGITS),
  DAY_AND_YEAR(Subject.DIGITS),
  MONTH_AND_DAY(Subject.DIGITS),
  DAY_OF_YEAR(Subject.DIGITS),
  ISO_WEEK(Subject.DIGITS),
  ISO_WEEKDAY(Subject.DIGITS),
  EPOCH(Subject.DIGITS),
  EPOCH_MILLIS(Subject.DIGITS),

  HOUR(Subject.CLOCK),
  /** An hour that needs a date with its year first. */
  ISO_HOUR(Subject.CLOCK),
  MINUTE(Subject.CLOCK),
  /** The 05 of T09-05. */
  MINUTE_OR_OFFSET(Subject.CLOCK),
  SECOND(Subject.CLOCK),
  FRACTION(Subject.CLOCK),
  MILLIS(Subject.CLOCK),
  DECIMAL_HOUR(Subject.CLOCK),
  DECIMAL_MINUTE(Subject.CLOCK),
  PERIOD(Subject.CLOCK),
  /** The time needs a part of the day, as in "8 tomorrow evening". */
  PART_NEEDED(Subject.CLOCK),
  /** Minutes before or after the hour, in one word or as a count and its sign. */
  ADJUST(Subject.CLOCK),
  MINUTES_OFF(Subject.CLOCK),
  MINUTES_SIGN(Subject.CLOCK),
  MINUTES_BEFORE(Subject.CLOCK),
  /** Hours and minutes in figures, which a verse or a ratio may have too. */
  FIGURES(Subject.CLOCK),
  /** 15.45 is a time in the languages that write it so. */
  LOCAL_DOTS(Subject.CLOCK),

  ZONE(Subject.ZONE),
  /** A name that only repeats the offset before it. */
  REPEATS(Subject.ZONE),
  SAME_OFFSET(Subject.ZONE),
  ABBREVIATION(Subject.ZONE),
  OFFSET_SIGN(Subject.ZONE),
  OFFSET_HOURS(Subject.ZONE),
  OFFSET_MINUTES(Subject.ZONE),
  OFFSET_SECONDS(Subject.ZONE),
  OFFSET_DIGITS(Subject.ZONE),
  OFFSET_IN_MINUTES(Subject.ZONE),
  /** An offset that could be the end of a range, or the time of its date. */
  WEST_OFFSET(Subject.ZONE),
  DATE_OFFSET(Subject.ZONE),

  COUNT(Subject.RELATIVE),
  DECIMALS(Subject.RELATIVE),
  DIVISOR(Subject.RELATIVE),
  QUARTERS(Subject.RELATIVE),
  HALF(Subject.RELATIVE),
  UNIT(Subject.RELATIVE),
  SINGLE(Subject.RELATIVE),
  LEADING_UNIT(Subject.RELATIVE),
  AFTER_COUNT(Subject.RELATIVE),
  SIGN(Subject.RELATIVE),
  /** "After 5 days" is a date, and "before 5 days" is none. */
  FORWARD(Subject.RELATIVE),
  /** The length counts from the date beside it, and not from the reference. */
  MOVED(Subject.RELATIVE),
  WEEKS_ON(Subject.RELATIVE),
  /** The length is a range that ends or starts at the reference. */
  COUNTED(Subject.RELATIVE),
  DIRECTION(Subject.RELATIVE),
  /** The side of the reference on which a date with no year lies. */
  SIDE(Subject.RELATIVE),
  WEEK_OF(Subject.RELATIVE),
  WEEKEND(Subject.RELATIVE),
  WORKDAY(Subject.RELATIVE),
  NAMED_DAY(Subject.RELATIVE),
  /** The "this" of "this evening". */
  TODAY(Subject.RELATIVE),
  NOW(Subject.RELATIVE),
  THIS_TIME(Subject.RELATIVE);

  /** Says which class takes a note. */
  enum Subject {
    MATCH,
    CALENDAR,
    DIGITS,
    CLOCK,
    ZONE,
    RELATIVE
  }

  final Subject subject;

  Note(Subject subject) {
    this.subject = subject;
  }
}
