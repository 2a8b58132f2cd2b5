package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.cookbook4j.timemoney.words.Kind;
import org.cookbook4j.timemoney.words.Token;
import org.cookbook4j.timemoney.words.ZoneName;
import org.jspecify.annotations.Nullable;

/** What the notes of a match say of one date. */
final class Draft {
  final Input input;
  final boolean inProse;
  Token first;
  Token last;

  private final int[] values = new int[Field.ALL.size()];
  private final @Nullable Token[] sources = new Token[Field.ALL.size()];
  private int stated;
  private @Nullable String fault;
  private int faultAt;

  /** The numbers of a date whose order is still to be settled, and the mark between them. */
  @Nullable UnorderedDate numbers;

  char mark;
  boolean yearLeads;
  @Nullable Token era;

  /** 1 in "the first Monday of March", -1 in "the last Monday" or "the last day", or else 0. */
  int rank;

  /** The length of a period that its fields do not show, as of a quarter. */
  @Nullable Kind grain;

  int weekNumber;

  /** Whether it names no one day, so that only a range can be made of it. */
  boolean stretch;

  boolean fragment;
  boolean weakDay;
  boolean weakTime;

  /** The word for the part of the day, and what it means. */
  @Nullable Token periodWord;

  DayPeriod period = DayPeriod.NONE;

  /** The minutes that "quarter to" adds to the hour. */
  int adjustment;

  @Nullable Token zoneToken;
  @Nullable ZoneName zone;
  int offsetSign;
  @Nullable Instant epoch;

  /** The move away from the reference, as in "3 days ago". */
  @Nullable Shift shift;

  /** A move from the date that the rest of the text gives, as in "2 days after 4 March". */
  @Nullable Shift move;

  /** Where a date with no year lies, if the text says so, as in "next March". */
  int side;

  private @Nullable RelativeNotes relative;

  Draft(Input input, Token first, boolean inProse) {
    this.input = input;
    this.first = first;
    this.last = first;
    this.inProse = inProse;
  }

  RelativeNotes relative() {
    if (relative == null) {
      relative = new RelativeNotes(this);
    }
    return relative;
  }

  /** Works out what waited for the last note, and tells whether the notes hold together. */
  boolean complete(@Nullable UnorderedDate otherEnd) {
    if (epoch != null) {
      DigitNotes.setEpoch(this, epoch);
    }
    return (numbers == null || numbers.settle(this, otherEnd))
        && (relative == null || relative.complete())
        && CalendarNotes.complete(this)
        && ClockNotes.complete(this);
  }

  int stated() {
    return stated;
  }

  boolean has(Field field) {
    return (stated & field.bit()) != 0;
  }

  /** Returns the field, or 0 if it is not stated. */
  int get(Field field) {
    return values[field.index()];
  }

  /** Returns the token that states a field, or else the first. */
  Token source(Field field) {
    Token source = sources[field.index()];
    return source == null ? first : source;
  }

  boolean hasMonthAndDay() {
    return has(Field.MONTH) && (has(Field.DAY) || rank != 0);
  }

  /** Tells whether it says anything of the calendar, and so is more than a time. */
  boolean isDated() {
    return has(Field.YEAR)
        || has(Field.MONTH)
        || has(Field.DAY)
        || has(Field.WEEKDAY)
        || rank != 0
        || shift != null;
  }

  boolean isLoneYear() {
    return stated == Field.YEAR.bit() && !stretch;
  }

  void set(Field field, int value, Token source) {
    if (has(field) && get(field) != value) {
      fail(source, quote(source.text()) + " is a second " + field.noun());
    } else if (!has(field)) {
      replace(field, value, source);
    }
  }

  void replace(Field field, int value, Token source) {
    stated |= field.bit();
    values[field.index()] = value;
    sources[field.index()] = source;
  }

  void setDate(int year, int month, int day, Token source) {
    replace(Field.YEAR, year, source);
    replace(Field.MONTH, month, source);
    replace(Field.DAY, day, source);
  }

  /** Takes the time of a draft that stands elsewhere in the text. */
  void takeTime(Draft time) {
    for (Field field : List.of(Field.HOUR, Field.MINUTE, Field.SECOND, Field.FRACTION)) {
      if (time.has(field)) {
        replace(field, time.get(field), time.source(field));
      }
    }
    adjustment = time.adjustment;
    if (time.periodWord != null) {
      ClockNotes.setPeriod(this, time.periodWord, time.period);
    }
    takeZone(time);
  }

  /** Takes another draft's zone, unless it has one. */
  void takeZone(Draft other) {
    if (zone == null && !has(Field.OFFSET)) {
      zone = other.zone;
      zoneToken = other.zoneToken;
      if (other.has(Field.OFFSET)) {
        replace(Field.OFFSET, other.get(Field.OFFSET), other.source(Field.OFFSET));
      }
    }
  }

  /** Keeps the first fault. It is thrown only if this turns out to be the date of the text. */
  void fail(Token at, String cause) {
    if (fault == null) {
      fault = cause;
      faultAt = at.start;
    }
  }

  void requireNoFault() {
    if (fault != null) {
      throw input.error(faultAt, fault);
    }
  }

  DateTimeParseException error(Token at, String cause) {
    return input.error(at.start, cause);
  }

  DateTimeParseException error(Field at, String cause) {
    return error(source(at), cause);
  }
}
