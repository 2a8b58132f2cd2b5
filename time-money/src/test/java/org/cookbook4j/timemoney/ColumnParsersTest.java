package org.cookbook4j.timemoney;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnParsersTest {
  /** Reads each cell of a column, and writes a refusal as a question mark. */
  private static <T> String readAll(
      Function<Iterable<String>, Function<String, T>> maker, String column) {
    List<String> cells = List.of(column.split("; ", -1));
    Function<String, T> parser = maker.apply(cells);
    return cells.stream()
        .map(
            cell -> {
              try {
                return parser.apply(cell).toString();
              } catch (NumberFormatException | DateTimeParseException e) {
                return "?";
              }
            })
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          03/04/2021; 25/04/2021                         | 2021-04-03 2021-04-25
          03/04/21; 4/25/21 9:30 pm; 2021-05-06; soon    | 2021-03-04 2021-04-25 2021-05-06 ?
          03/04/2021; 04/04/2021; 5 April 2021           | ? 2021-04-04 2021-04-05
          03/04/2021; 25/04/2021; 26/04/2021; 04/27/2021 | 2021-04-03 2021-04-25 2021-04-26 ?
          03/04/2021; 25/04/2021; 04/27/2021             | ? 2021-04-25 2021-04-27
          03/04/24; 45/01/24; 31/02/24                   | ? ? ?
          yesterday; May 2021; 4 March; 12:00            | ? ? ? ?
          """)
  void aColumnSettlesItsOrderDespiteAnOddCell(String column, String dates) {
    assertThat(readAll(ColumnParsers.dates(), column)).isEqualTo(dates);
  }

  @Test
  void theParsersOwnOrderHoldsWhereTheColumnSettlesNone() {
    DateParser parser = DateParser.standard().dayFirst();
    assertThat(readAll(ColumnParsers.dates(parser), "03/04/2021; 04/25/2021"))
        .isEqualTo("2021-04-03 ?");
    assertThat(readAll(ColumnParsers.dateTimes(parser), "03/04/2021 9:30; 03/25/2021; 03/26/2021"))
        .isEqualTo("2021-03-04T09:30 2021-03-25T00:00 2021-03-26T00:00");
  }

  @ParameterizedTest
  @CsvSource({"20, 2, 2021-04-03", "19, 2, ?"})
  void twoJoinedExportsSettleNothing(int dayFirst, int monthFirst, String first) {
    List<String> column = new ArrayList<>(List.of("03/04/2021"));
    column.addAll(Collections.nCopies(dayFirst, "25/04/2021"));
    column.addAll(Collections.nCopies(monthFirst, "04/25/2021"));
    assertThat(readAll(ColumnParsers.dates(), String.join("; ", column))).startsWith(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"d/M/yyyy", "MM-dd-yyyy", "dd.MM.yyyy"})
  void readsMoreDaysThanItRemembers(String pattern) {
    List<LocalDate> days = LocalDate.of(2000, 1, 1).datesUntil(LocalDate.of(2015, 1, 1)).toList();
    List<String> column =
        days.stream().map(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)::format).toList();
    assertThat(column.stream().map(ColumnParsers.dates().apply(column))).isEqualTo(days);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.234; 5,50; (7,00); 12             | 1234 5.50 -7.00 12
          1,234; 1,234.50; x; -               | 1234 1234.50 ? 0
          1,234; 12                           | ? 12
          1.234; 5,50; 6,50; 7.50             | 1234 5.50 6.50 ?
          1.234; 5,50; 7.50                   | ? 5.50 7.50
          ¥1,000; 2,500                       | 1000 2500
          $5; 6 USD; $7; 8; €9                | 5 6 7 8 ?
          5.00 CR; 6.00 DR; -7.00 DR          | 5.00 -6.00 ?
          5.00 CR; 6.00; ="7.00"              | -5.00 6.00 7.00
          5.00 CR; -6.00                      | ? -6.00
          """)
  void aColumnSettlesItsAmountsDespiteAnOddCell(String column, String amounts) {
    assertThat(readAll(ColumnParsers.amounts(), column)).isEqualTo(amounts);
  }

  @Test
  void aLocaleServesWhereTheColumnSettlesNoMark() {
    assertThat(readAll(ColumnParsers.amounts(Locale.UK), "1,234; 1,5")).isEqualTo("1234 ?");
    assertThat(readAll(ColumnParsers.amounts(Locale.UK), "1,234; 5,5; 1,5"))
        .isEqualTo("1.234 5.5 1.5");
  }

  @Test
  void saysWhyAnAmountIsRefused() {
    assertThatThrownBy(() -> ColumnParsers.amounts().apply(List.of("5,50", "7.50")).apply("1,234"))
        .hasMessageContaining("the column has both decimal marks, so give a locale");
    assertThatThrownBy(() -> ColumnParsers.amounts().apply(List.of("£5")).apply("€5"))
        .hasMessage("this amount is in €, but others are in £");
  }
}
