package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cookbook4j.timemoney.DateParserProseTest.parser;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.Mutations;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DateRangeTest {
  static Stream<CaseTable.Row> cases() {
    return CaseTable.rows("date-ranges");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readsTheCaseTable(CaseTable.Row row) {
    DateParser parser = parser(row.text("options"));
    if (row.isError("range")) {
      assertThatThrownBy(() -> parser.parseRange(row.text("text")))
          .isInstanceOf(DateTimeParseException.class);
    } else {
      assertThat(parser.parseRange(row.text("text")).toString().replace("T00:00", ""))
          .isEqualTo(row.text("range"));
    }
  }

  /** The first end leaves out all that it shares with the last, as people write it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-GB | d      | d MMM  | d MMM uuuu   | %s - %s
          en-GB | d      | d MMMM | d MMMM uuuu  | from %s to %s
          de    | d.     | d. MMMM | d. MMMM uuuu | vom %s bis zum %s
          de    | dd.    | dd.MM. | dd.MM.uuuu   | %s–%s
          fr    | d      | d MMMM | d MMMM uuuu  | du %s au %s
          """)
  void endsShareWhatOneLeavesOut(String tag, String day, String month, String full, String layout) {
    Locale locale = Locale.forLanguageTag(tag);
    DateParser parser = parser(tag);
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 300; i++) {
      LocalDate first = LocalDate.of(1995, 1, 1).plusDays(random.nextInt(15_000));
      LocalDate last = first.plusDays(random.nextInt(1, random.nextBoolean() ? 12 : 300));
      String start = first.getMonth() == last.getMonth() ? day : month;
      String text =
          layout.formatted(
              first.format(DateTimeFormatter.ofPattern(start, locale)),
              last.format(DateTimeFormatter.ofPattern(full, locale)));
      ParsedRange range = parser.parseRange(text);
      assertThat(List.of(range.first().toLocalDate(), range.last().toLocalDate()))
          .as(text)
          .containsExactly(first, last);
      assertThat(parser.findRanges("Xyz " + text + ", xyz."))
          .as(text)
          .map(FoundRange::range)
          .containsExactly(range);
    }
  }

  @Test
  void errorsNameTheCause() {
    assertThatThrownBy(() -> parser("").parseRange("11-8 April")).hasMessageContaining("backwards");
    assertThatThrownBy(() -> parser("").parse("8-11 April")).hasMessageContaining("is a range");
  }

  @Test
  void findsRangesAndPeriodsButNoSingleDates() {
    String text =
        "Sold 8-11 April, pages 3-7, on 2 May, 10-12 June, not 9-3 July, and in Q2 2023; won 3-1.";
    assertThat(parser("").findRanges(text))
        .map(found -> text.substring(found.start(), found.end()))
        .containsExactly("8-11 April", "10-12 June", "Q2 2023");
  }

  @Test
  void aFoundRangeIsAValue() throws Exception {
    List<FoundRange> found = parser("").findRanges("Q2 2023; Q2 2023; Q3 2023");
    assertThat(Serialization.roundTrip(found.get(1)))
        .isEqualTo(found.get(1))
        .hasSameHashCodeAs(found.get(1))
        .isNotEqualTo(found.get(0))
        .hasToString("FoundRange[start=9, end=16, range=2023-04-01T00:00/2023-06-30T00:00]");
    assertThat(found.get(1).range())
        .isEqualTo(found.get(0).range())
        .isNotEqualTo(found.get(2).range());
  }

  @ParameterizedTest
  @CsvSource({"past", "fuzzy de", "zh"})
  void damagedTextIsARangeOrARefusal(String options) {
    List<String> texts = cases().map(row -> row.text("text")).toList();
    Mutations.assertThrowsOnly(
        DateTimeParseException.class, 3_000, texts, parser(options)::parseRange);
  }
}
