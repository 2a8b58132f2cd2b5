package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cookbook4j.timemoney.parse.DateReader;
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
 * phrases such as "last Friday" and "2 hours ago", in any case and with any kind of space. Every
 * part of the text is used or reported: an impossible or ambiguous date is an error.
 *
 * <p>A missing year, month or day comes from the {@linkplain #withReference reference}, and a
 * missing time is midnight. A two-digit year lies from 50 years before the reference to 49 after. A
 * written date beats a weekday that contradicts it. The North American zone abbreviations mean what
 * they mean in mail headers, so {@code CST} is -06:00 unless the locale is Chinese.
 *
 * <p>Time is linear in the length of the text, which may have 10,000 characters, or 1,000,000 for a
 * {@link #fuzzy()} parser. Parsers are immutable and thread-safe.
 */
public final class DateParser implements Serializable {
  private static final long serialVersionUID = 1;
  private static final DateParser STANDARD =
      new DateParser(new Settings(null, Locale.ROOT, Order.UNDECIDED, Map.of(), false));

  private final Settings settings;
  private final transient DateReader reader;

  private DateParser(Settings settings) {
    this.settings = settings;
    this.reader = new DateReader(settings);
  }

  /** Returns a parser that prefers no order, and whose reference is the current time in UTC. */
  public static DateParser standard() {
    return STANDARD;
  }

  /** Sets the moment that supplies missing fields, and from which "yesterday" counts. */
  public DateParser withReference(LocalDateTime reference) {
    requireNonNull(reference, "reference");
    return new DateParser(
        new Settings(
            reference, settings.locale(), settings.order(), settings.zones(), settings.fuzzy()));
  }

  /**
   * Adds the words of a language to the English ones, and takes the locale's order of day and month
   * unless one is chosen by {@link #dayFirst()} or its kin.
   */
  public DateParser withLocale(Locale locale) {
    requireNonNull(locale, "locale");
    return new DateParser(
        new Settings(
            settings.reference(), locale, settings.order(), settings.zones(), settings.fuzzy()));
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
    Map<String, ZoneId> zones = new HashMap<>(settings.zones());
    zones.put(abbreviation.toUpperCase(Locale.ROOT), requireNonNull(zone, "zone"));
    return new DateParser(
        new Settings(
            settings.reference(),
            settings.locale(),
            settings.order(),
            Map.copyOf(zones),
            settings.fuzzy()));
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
   * this parser is returned as it is.
   *
   * @throws DateTimeParseException naming two values that need different orders
   */
  public DateParser withOrderOf(Iterable<? extends CharSequence> column) {
    requireNonNull(column, "column");
    Order order = reader.inferOrder(column);
    return order == Order.UNDECIDED ? this : withOrder(order);
  }

  private DateParser withOrder(Order order) {
    return new DateParser(
        new Settings(
            settings.reference(), settings.locale(), order, settings.zones(), settings.fuzzy()));
  }

  /**
   * Finds the date inside a sentence or a file name, and passes over other words and numbers. Two
   * different dates or times in one text are an error.
   */
  public DateParser fuzzy() {
    return new DateParser(
        new Settings(
            settings.reference(), settings.locale(), settings.order(), settings.zones(), true));
  }

  /**
   * Reads a date, a time or both.
   *
   * @throws DateTimeParseException with the position and the cause
   */
  public ParsedDate parse(CharSequence text) {
    return new ParsedDate(reader.read(requireNonNull(text, "text").toString()));
  }

  private Object readResolve() {
    return new DateParser(settings);
  }
}
