package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.ChildJvm;
import org.cookbook4j.testing.Mutations;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DateParserProseTest {
  /** The reference is a Wednesday. */
  private static final DateParser PARSER =
      DateParser.standard().withReference(LocalDateTime.parse("2021-03-10T12:00"));

  static DateParser parser(String options) {
    DateParser parser = PARSER;
    for (String option : options.split(" ")) {
      parser =
          switch (option) {
            case "" -> parser;
            case "fuzzy" -> parser.fuzzy();
            case "full" -> parser.requiringFullDate();
            case "past" -> parser.preferPast();
            case "future" -> parser.preferFuture();
            default -> parser.withLocale(Locale.forLanguageTag(option));
          };
    }
    return parser;
  }

  static Stream<CaseTable.Row> cases() {
    return CaseTable.rows("dates-in-prose");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readsSentencesAndPhrases(CaseTable.Row row) {
    DateParser parser = parser(row.text("options"));
    if (row.isError("date")) {
      assertThatThrownBy(() -> parser.parse(row.text("text")))
          .isInstanceOf(DateTimeParseException.class);
    } else {
      assertThat(parser.parse(row.text("text"))).hasToString(row.text("date"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      🎉 Ordered yesterday, due on 19 March.    | yesterday=2021-03-09T00:00, 19 March=2021-03-19T00:00
      Come at 3pm. Bring tea at 4 p.m. please   | at 3pm=2021-03-10T15:00, at 4 p.m.=2021-03-10T16:00
      It opens on 19 March at 3pm.              | 19 March at 3pm=2021-03-19T15:00
      v1.2.10 costs $12.50, or 3 for 03/04/2021 | ''
      Open 4-6 March, shut 31 April, 9 May 2019 | 9 May 2019=2019-05-09T00:00
      From 28 Dec to 3 Jan 2019                 | 28 Dec=2018-12-28T00:00, 3 Jan 2019=2019-01-03T00:00
      From 28 Dec 2018 - 3 Jan                  | 28 Dec 2018=2018-12-28T00:00, 3 Jan=2019-01-03T00:00
      Closed Apr 8-May 11, 2025.                | Apr 8=2025-04-08T00:00, May 11, 2025=2025-05-11T00:00
      Out Friday at 2:15 - 4:30 pm              | Friday at 2:15=2021-03-12T14:15, 4:30 pm=2021-03-12T16:30
      Moved from 9 June to 3 June               | 9 June=2021-06-09T00:00, 3 June=2021-06-03T00:00
      Come Monday or Friday                     | Monday=2021-03-15T00:00, Friday=2021-03-12T00:00
      Up in Q2 2023, as in 2019                 | ''
      100502                                    | ''
      2019-01-03 22:00 to 01:30                 | 2019-01-03 22:00=2019-01-03T22:00, 01:30=2019-01-04T01:30
      """)
  void findsEachDateWithItsPlace(String text, String expected) {
    List<String> found =
        PARSER.findAll(text).stream()
            .map(date -> text.substring(date.start(), date.end()) + "=" + date.date())
            .toList();
    assertThat(String.join(", ", found)).isEqualTo(expected);
  }

  @Test
  void aDateMayWrapButALogsLinesStayApart() {
    assertThat(PARSER.findAll("by 4 March\n2019.\n2020-01-02\n10:15:30 up\n\nRoom 4\n\nMay 2018"))
        .map(found -> found.date().toString())
        .containsExactly(
            "2019-03-04T00:00", "2020-01-02T00:00", "2021-03-10T10:15:30", "2018-05-10T00:00");
  }

  @Test
  void aFoundDateIsAValue() throws Exception {
    List<FoundDate> found = PARSER.findAll("2021-03-04, 2021-03-04");
    assertThat(Serialization.roundTrip(found.get(1)))
        .isEqualTo(found.get(1))
        .hasSameHashCodeAs(found.get(1))
        .isNotEqualTo(found.get(0))
        .hasToString("FoundDate[start=12, end=22, date=2021-03-04T00:00]");
  }

  @Test
  void sentencesSettleTheOrderOfAColumn() {
    DateParser parser = PARSER.fuzzy().withOrderOf(List.of("paid 25/04/2021 in full", "at 10:15"));
    assertThat(parser.parse("due 03/04/2021 at last")).hasToString("2021-04-03T00:00");
  }

  @ParameterizedTest
  @CsvSource({"past", "de future", "zh"})
  void damagedTextIsNoError(String options) {
    DateParser parser = parser(options);
    List<String> texts = cases().map(row -> row.text("text")).toList();
    Mutations.assertThrowsOnly(AbsentException.class, 2_000, texts, parser::findAll);
    Mutations.assertThrowsOnly(DateTimeParseException.class, 2_000, texts, parser.fuzzy()::parse);
  }

  /** Nothing throws it. */
  private static final class AbsentException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @Test
  void withoutIcuARelativePhraseNamesTheDependency() throws Exception {
    ChildJvm.Result result =
        ChildJvm.of(WithoutIcu.class).keepingOnClassPath(entry -> !entry.contains("icu4j")).run();
    assertThat(result.out()).contains("2021-04-04T00:00", "2021-03-10T15:00");
    assertThat(result.err()).contains("DateTimeParseException", "com.ibm.icu:icu4j");
  }

  static final class WithoutIcu {
    public static void main(String[] arguments) {
      DateParser parser =
          DateParser.standard()
              .withReference(LocalDateTime.parse("2021-03-10T12:00"))
              .withLocale(Locale.forLanguageTag("pt"));
      System.out.println(parser.fuzzy().parse("foi em 4 de abril de 2021, ou antes"));
      System.out.println(parser.parse("em 3 horas"));
      System.out.println(parser.parse("próxima semana"));
    }
  }
}
