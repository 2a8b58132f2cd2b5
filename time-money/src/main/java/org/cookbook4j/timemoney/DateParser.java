package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.common.LocaleData;
import org.cookbook4j.timemoney.column.ColumnOrder;
import org.cookbook4j.timemoney.parse.Dates;
import org.cookbook4j.timemoney.parse.Order;
import org.cookbook4j.timemoney.parse.Settings;

/**
 * Reads dates and times as people and programs write them, with no format given.
 *
 * <pre>{@code
 * jshell> DateParser.standard().parse("Thursday, March 4th, 2021 at 3:15 PM EST")
 * 2021-03-04T15:15-05:00
 * jshell> DateParser.standard().parse("03/04/2021")
 * throws DateTimeParseException: ...ambiguous: 3 April (2021-04-03) or 4 March (2021-03-04)...
 * jshell> DateParser.standard().dayFirst().parse("03/04/2021").toLocalDate()
 * 2021-04-03
 * }</pre>
 *
 * <p>It reads ISO 8601, mail, HTTP, log, database and file name stamps, English and CJK dates, and
 * phrases such as "last Friday" and "2 hours ago", in any case and with any kind of space. No part
 * of the text is ignored, and an impossible or ambiguous date is an error.
 *
 * <p>A missing year, month or day comes from the {@linkplain #withReference reference}, unless a
 * {@linkplain #requiringFullDate full date is required}, and a missing time is midnight. A
 * two-digit year lies from 50 years before the reference to 49 after. If a weekday contradicts the
 * written date, the date is used. The North American zone abbreviations mean what they mean in mail
 * headers, so {@code CST} is -06:00 unless the locale is Chinese.
 *
 * <p>Time is linear in the length of the text, which may have 10,000 characters, or 1,000,000 for a
 * {@link #fuzzy()} parser and for {@link #findAll}. Parsers are immutable and thread-safe.
 */
public final class DateParser implements Serializable {
  private static final long serialVersionUID = 2;
  private static final DateParser STANDARD = new DateParser(new Settings());

  private final Settings settings;

  private DateParser(Settings settings) {
    this.settings = settings;
  }

  /** Returns a parser that prefers no order, and whose reference is the current time in UTC. */
  public static DateParser standard() {
    return STANDARD;
  }

  /**
   * Returns a parser that takes missing fields from this moment, and counts "yesterday" from it.
   */
  public DateParser withReference(LocalDateTime reference) {
    return new DateParser(settings.withReference(requireNonNull(reference, "reference")));
  }

  /**
   * Adds the words of a language to the English ones, and takes the locale's order of day and month
   * unless one is chosen by {@link #dayFirst()}, {@link #monthFirst()} or {@link #yearFirst()}.
   * German, French, Spanish and Chinese are built in. Most relative phrases of other languages need
   * the optional library ICU4J; without it they are unknown words, and the error names it.
   */
  public DateParser withLocale(Locale locale) {
    return new DateParser(
        settings.withLocale(LocaleData.require(requireNonNull(locale, "locale"))));
  }

  /**
   * Gives a zone abbreviation a meaning, in place of any that it has.
   *
   * @throws IllegalArgumentException if the abbreviation is not one word of letters
   */
  public DateParser withZoneAbbreviation(String abbreviation, ZoneId zone) {
    if (requireNonNull(abbreviation, "abbreviation").isEmpty()
        || !abbreviation.chars().allMatch(Character::isLetter)) {
      throw new IllegalArgumentException("abbreviation must be letters: " + quote(abbreviation));
    }
    return new DateParser(
        settings.withZone(abbreviation.toUpperCase(Locale.ROOT), requireNonNull(zone, "zone")));
  }

  /**
   * Reads 03/04/2021 as 3 April. A date that starts with its year is never reordered, and
   * 12/25/2021 becomes an error.
   */
  public DateParser dayFirst() {
    return withOrder(Order.DAY_FIRST);
  }

  /** Reads 03/04/2021 as March 4; 25/12/2021 becomes an error. */
  public DateParser monthFirst() {
    return withOrder(Order.MONTH_FIRST);
  }

  /** Reads 21/03/04 as 4 March 2021. */
  public DateParser yearFirst() {
    return withOrder(Order.YEAR_FIRST);
  }

  /**
   * Takes the one order of day, month and year that fits every value of a column, in one pass and
   * constant memory. Values that are no dates are passed over. If the column leaves the order open,
   * this parser is returned as it is. {@link ColumnParsers} also puts up with an odd value.
   *
   * @throws DateTimeParseException naming two values that need different orders
   */
  public DateParser withOrderOf(Iterable<? extends CharSequence> column) {
    requireNonNull(column, "column");
    return withOrder(Dates.inferOrder(column, settings));
  }

  DateParser withPrevailingOrderOf(Iterable<String> column) {
    return withOrder(ColumnOrder.of(column, settings));
  }

  private DateParser withOrder(Order order) {
    return order == Order.UNDECIDED ? this : new DateParser(settings.withOrder(order));
  }

  /**
   * Puts a date with no year, a lone weekday or a lone time at its nearest occurrence that is not
   * after the reference: in January, a log's "Dec 31" is last year's. The reference's own day
   * counts, unless the text gives a later time. A spoken time such as "at four" is the nearest one
   * on a 12-hour clock.
   *
   * @since 0.2.0
   */
  public DateParser preferPast() {
    return new DateParser(settings.withSide(-1));
  }

  /**
   * Works as {@link #preferPast()} does, but takes the nearest occurrence that is not before the
   * reference.
   *
   * @since 0.2.0
   */
  public DateParser preferFuture() {
    return new DateParser(settings.withSide(1));
  }

  /**
   * Refuses a date that does not state its year, its month and its day, so that none of them comes
   * from the reference: {@code 00:00:00}, {@code 2024-05} and "yesterday" become errors, and {@link
   * #findAll} leaves them out. A range must state its year.
   *
   * @since 0.3.0
   */
  public DateParser requiringFullDate() {
    return new DateParser(settings.requiringFullDate());
  }

  /**
   * Makes {@link #parse} read the one date inside a sentence, a log line or a file name. It
   * combines what {@link #findAll} finds, so a day and a time may stand apart. Two different dates,
   * a range, or a date that is ambiguous, impossible or only partly read is an error. A stamp with
   * seconds that opens a log's line, or stands in square brackets, is the date of that line
   * whatever the message says.
   */
  public DateParser fuzzy() {
    return new DateParser(settings.fuzzy());
  }

  /**
   * Reads a date, a time or both.
   *
   * @throws DateTimeParseException with the position and the cause
   */
  public ParsedDate parse(CharSequence text) {
    return new ParsedDate(Dates.read(requireNonNull(text, "text").toString(), settings));
  }

  /**
   * Finds every date and time in a text, in order.
   *
   * <pre>{@code
   * jshell> DateParser.standard().findAll("v2.10.21 moved from 4 March 2021 to 2021-04-09.")
   * [FoundDate[start=20, end=32, date=2021-03-04T00:00], FoundDate[start=36, end=46, date=2021-04-09T00:00]]
   * }</pre>
   *
   * <p>A date is a stretch of neighbouring words and numbers that a grammar accepts; counts, units,
   * versions and identifiers are not dates. Each is read as {@link #parse} reads it, except that
   * the ends of a range share what one leaves out. Left out are an ambiguous or impossible date,
   * one that an unread word beside it could change, and a range such as "4-6 March" whose ends are
   * no dates alone, which {@link #findRanges} finds.
   *
   * @throws DateTimeParseException only if the text has more than 1,000,000 characters
   * @since 0.2.0
   */
  public List<FoundDate> findAll(CharSequence text) {
    return Dates.findAll(requireNonNull(text, "text").toString(), settings).stream()
        .map(found -> new FoundDate(found.start(), found.end(), new ParsedDate(found.value())))
        .toList();
  }

  /**
   * Reads a range, or a period as the range of its days.
   *
   * <pre>{@code
   * jshell> DateParser.standard().parseRange("28 Dec to 3 Jan 2020")
   * 2019-12-28T00:00/2020-01-03T00:00
   * jshell> DateParser.standard().parseRange("4 March 2021, 3:00 - 3:45 pm")
   * 2021-03-04T15:00/2021-03-04T15:45
   * }</pre>
   *
   * <p>An end takes what it leaves out from the other: a year, a month, a day, "pm" or a zone. A
   * range of times may pass midnight. A period such as "last week", "March 2021" or "Q3 2022" runs
   * from its first day to its last, and one date is both ends. A week starts as it does in the
   * locale's country, or else on Monday. A {@link #fuzzy()} parser reads the one range or period
   * inside other text.
   *
   * @throws DateTimeParseException as {@link #parse} does, and if the range runs backwards
   * @since 0.3.0
   */
  public ParsedRange parseRange(CharSequence text) {
    return new ParsedRange(Dates.readRange(requireNonNull(text, "text").toString(), settings));
  }

  /**
   * Finds every range and every named period in a text, in order. Each is read as {@link
   * #parseRange} reads it. Single dates are left out, and so is what {@code parseRange} would
   * refuse.
   *
   * @throws DateTimeParseException only if the text has more than 1,000,000 characters
   * @since 0.3.0
   */
  public List<FoundRange> findRanges(CharSequence text) {
    return Dates.findRanges(requireNonNull(text, "text").toString(), settings).stream()
        .map(found -> new FoundRange(found.start(), found.end(), new ParsedRange(found.value())))
        .toList();
  }
}
