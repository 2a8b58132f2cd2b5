package org.cookbook4j.timemoney.parse;

import static org.cookbook4j.common.Messages.quote;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** What the readers have found so far in one text. */
final class Draft {
  static final int BEFORE_COMMON_ERA = Integer.MIN_VALUE;
  static final int BUDDHIST_ERA = -543;

  final String text;
  final Settings settings;
  final Language language;

  private final int[] values = new int[Field.ALL.size()];
  private final int[] positions = new int[Field.ALL.size()];
  private int stated;
  private @Nullable LocalDateTime reference;

  /** Where a date with no year lies: -1 before the reference, 1 after it, 0 in its year. */
  int side;

  /** The token after the time, or after the zone that follows it. */
  @Nullable Token afterTime;

  /** The token after a date of numbers that starts with its year. */
  @Nullable Token afterIsoDate;

  @Nullable Token era;
  @Nullable Token dayPeriod;
  @Nullable Token zoneToken;
  @Nullable ZoneName zone;
  @Nullable Shift shift;

  /** A move from the date that the rest of the text gives, as in "2 days after 4 March". */
  @Nullable Shift offset;

  /** The start of a move by hours or less, which cannot count from a whole day. */
  @Nullable Token needsTime;

  /** 1 in "the first Monday of March", -1 in "the last Monday" or "the last day", or else 0. */
  int rankInMonth;

  /** When set, dates of uncertain order are reported to it instead of being decided. */
  @Nullable OrderSurvey survey;

  /** Whether the year had two digits, and so stands for a year near the reference. */
  boolean shortYear;

  /** Whether the date is written with 年, 月 or 日. */
  boolean hasCjkLabel;

  Draft(String text, Settings settings, Language language) {
    this.text = text;
    this.settings = settings;
    this.language = language;

    this.reference = settings.reference();
    this.side = settings.side();
  }

  LocalDateTime reference() {
    if (reference == null) {
      reference = LocalDateTime.now(ZoneOffset.UTC);
    }
    return reference;
  }

  /** Takes missing fields from another date of the text, on the given side of it. */
  void borrow(LocalDateTime neighbour, int sideOfIt) {
    reference = neighbour;
    side = sideOfIt;
  }

  Order order() {
    return settings.order() == Order.UNDECIDED ? language.order : settings.order();
  }

  int stated() {
    return stated;
  }

  boolean has(Field field) {
    return (stated & 1 << field.index()) != 0;
  }

  /** Returns the field, or 0 if it is not stated. */
  int get(Field field) {
    return values[field.index()];
  }

  /** Tells whether the text has named a day in any way, so that a time may follow. */
  boolean isDated() {
    return has(Field.DAY) || shift != null;
  }

  void set(Field field, int value, Token source) {
    if (!has(field)) {
      stated |= 1 << field.index();
      values[field.index()] = value;
      positions[field.index()] = source.start;
    } else if (get(field) != value) {
      throw error(source, show(source) + " is a second " + field.noun());
    }
  }

  void setYear(Token number) {
    setYear(number.intValue(), number.digits, number);
  }

  void setYear(int year, int digits, Token source) {
    shortYear = digits <= 2;
    set(Field.YEAR, shortYear ? nearReference(year) : year, source);
  }

  void setDate(LocalDate date, Token source) {
    set(Field.YEAR, date.getYear(), source);
    set(Field.MONTH, date.getMonthValue(), source);
    set(Field.DAY, date.getDayOfMonth(), source);
  }

  /** Returns the year that ends in these two digits, from 50 before the reference to 49 after. */
  int nearReference(int twoDigits) {
    int earliest = reference().getYear() - 50;
    return earliest + Math.floorMod(twoDigits - earliest, 100);
  }

  Shift shift(Token source) {
    if (shift == null) {
      shift = new Shift(source);
    }
    return shift;
  }

  String textOf(Token token) {
    return text.substring(token.start, token.end);
  }

  String show(Token token) {
    return quote(textOf(token));
  }

  DateTimeParseException error(Token at, String cause) {
    return error(at.start, cause);
  }

  DateTimeParseException error(Field at, String cause) {
    return error(positions[at.index()], cause);
  }

  DateTimeParseException error(int index, String cause) {
    return new DateTimeParseException(
        "Cannot read " + quote(text) + " at index " + index + ": " + cause, text, index);
  }
}
