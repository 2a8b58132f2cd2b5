package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cookbook4j.common.LocaleData;
import org.cookbook4j.timemoney.column.ColumnOrder;
import org.cookbook4j.timemoney.column.ColumnStyle;

/**
 * Functions that look at a whole column, and return the parser of its cells. They fit {@code
 * TableMapper.withColumnParser} in the files chapter.
 *
 * <pre>{@code
 * jshell> var dates = ColumnParsers.dates().apply(List.of("03/04/2021", "25/04/2021", "soon"))
 * jshell> dates.apply("03/04/2021")
 * 2021-04-03
 * jshell> ColumnParsers.amounts().apply(List.of("1.234", "5,50")).apply("1.234")
 * 1234
 * }</pre>
 *
 * <p>A column has the order of day and month, or the decimal mark, that its cells show. One cell
 * against two or more does not change that, and neither do a few against ten times as many; the
 * parser refuses those cells. Where the column shows nothing, or is split, each cell is read by
 * itself, and one with two meanings is refused.
 *
 * <p>The column is read once, in bounded memory. The functions are thread-safe and serializable,
 * and the parsers that they return are thread-safe.
 *
 * @since 0.3.0
 */
public final class ColumnParsers {
  private ColumnParsers() {}

  private interface Maker<T>
      extends Function<Iterable<String>, Function<String, T>>, Serializable {}

  /**
   * Reads dates as {@link DateParser} does. Each must state its year, month and day; a time and a
   * zone are passed over.
   */
  public static Function<Iterable<String>, Function<String, LocalDate>> dates() {
    return dates(DateParser.standard());
  }

  /** Reads dates with a parser, whose own order holds unless two or more cells settle another. */
  public static Function<Iterable<String>, Function<String, LocalDate>> dates(DateParser parser) {
    requireNonNull(parser, "parser");
    return (Maker<LocalDate>) column -> parserOf(column, parser).andThen(ParsedDate::toLocalDate);
  }

  /**
   * Reads dates as {@link #dates(DateParser)} does, with their times as written, whatever the zone.
   * A date alone is its midnight.
   */
  public static Function<Iterable<String>, Function<String, LocalDateTime>> dateTimes(
      DateParser parser) {
    requireNonNull(parser, "parser");
    return (Maker<LocalDateTime>)
        column -> parserOf(column, parser).andThen(ParsedDate::toLocalDateTime);
  }

  private static Function<String, ParsedDate> parserOf(Iterable<String> column, DateParser start) {
    DateParser parser =
        start.requiringFullDate().withPrevailingOrderOf(requireNonNull(column, "column"));
    Map<String, ParsedDate> remembered = new ConcurrentHashMap<>();
    return text -> {
      if (remembered.size() > ColumnOrder.MOST_REMEMBERED) {
        remembered.clear();
      }
      return remembered.computeIfAbsent(requireNonNull(text, "text"), parser::parse);
    };
  }

  /**
   * Reads amounts as a {@link Ledger} does: what {@link Amounts} reads, a dash for zero, and the
   * marks {@code CR} and {@code DR}. An amount in another currency than most of the column is
   * refused, since a number cannot show that.
   */
  public static Function<Iterable<String>, Function<String, BigDecimal>> amounts() {
    return (Maker<BigDecimal>) column -> ColumnStyle.of(column, null)::read;
  }

  /** Reads amounts with a locale's decimal mark, unless two or more cells settle the other. */
  public static Function<Iterable<String>, Function<String, BigDecimal>> amounts(Locale locale) {
    LocaleData.require(requireNonNull(locale, "locale"));
    return (Maker<BigDecimal>) column -> ColumnStyle.of(column, locale)::read;
  }
}
