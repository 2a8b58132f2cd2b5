package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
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
import org.junit.jupiter.params.provider.ValueSource;

class DateParserTest {
  static final DateParser PARSER =
      DateParser.standard().withReference(LocalDateTime.of(2026, 12, 20, 0, 0));

  static Stream<CaseTable.Row> cases() {
    return Stream.of("dates", "dates-in-the-wild").flatMap(CaseTable::rows);
  }

  private static DateParser parser(String mode) {
    return switch (mode) {
      case "standard" -> PARSER;
      case "dayFirst" -> PARSER.dayFirst();
      case "monthFirst" -> PARSER.monthFirst();
      case "yearFirst" -> PARSER.yearFirst();
      case "fuzzy" -> PARSER.fuzzy();
      default -> PARSER.withLocale(Locale.forLanguageTag(mode.substring("locale:".length())));
    };
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readsTheCaseTables(CaseTable.Row row) {
    DateParser parser = parser(row.text("mode"));
    if (row.isError("local")) {
      assertThatThrownBy(() -> parser.parse(row.text("text")))
          .isInstanceOf(DateTimeParseException.class);
    } else {
      ParsedDate parsed = parser.parse(row.text("text"));
      assertThat(parsed.toLocalDateTime()).isEqualTo(LocalDateTime.parse(row.text("local")));
      assertThat(parsed.offset().map(ZoneOffset::getId).orElse("")).isEqualTo(row.text("offset"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          03/04/2021                    | 0  | 3 April (2021-04-03) or 4 March (2021-03-04)
          2023-02-29                    | 8  | February 2023 has no day 29
          2021-05-06 25:10              | 11 | there is no hour 25
          4 March 2021 soon             | 13 | unknown word "soon"
          4 Marsh 2021                  | 2  | unknown word "Marsh"
          2021-05-06 10:00 IST          | 17 | India, Ireland or Israel
          2021-03-28 02:30 Europe/Paris | 17 | skip 2021-03-28T02:30
          """)
  void errorsGiveThePositionAndTheCause(String text, int index, String cause) {
    assertThatThrownBy(() -> PARSER.parse(text))
        .isInstanceOfSatisfying(
            DateTimeParseException.class, e -> assertThat(e.getErrorIndex()).isEqualTo(index))
        .hasMessageContaining(cause);
  }

  @Test
  void neitherOrderNorReferenceChangesAWrittenDate() {
    assertThat(PARSER.dayFirst().parse("2021-04-05").toLocalDate()).isEqualTo("2021-04-05");
    for (int year : new int[] {1900, 2016, 2400}) {
      DateParser parser = PARSER.withReference(LocalDateTime.of(year, 7, 31, 13, 14));
      assertThat(parser.parse("Tue Jan 12 00:00:00 UTC 2016")).hasToString("2016-01-12T00:00Z");
    }
  }

  @Test
  void fillsGapsFromTheReference() {
    DateParser parser = PARSER.withReference(LocalDateTime.of(2026, 1, 31, 13, 14));
    assertThat(parser.parse("February 2021")).hasToString("2021-02-28T00:00");
    assertThat(parser.parse("yesterday")).hasToString("2026-01-30T00:00");
    assertThat(parser.parse("in 1 month")).hasToString("2026-02-28T13:14");
    assertThat(parser.parse("now")).hasToString("2026-01-31T13:14");
    assertThat(parser.parse("1 Jan 75").toLocalDate()).hasYear(2075);
    assertThat(parser.parse("1 Jan 76").toLocalDate()).hasYear(1976);
  }

  @ParameterizedTest
  @CsvSource({"00:00:00, year", "2024-05, day", "4 March, year", "yesterday, year", "2024, month"})
  void aFullDateTakesNothingFromTheReference(String text, String field) {
    assertThatThrownBy(() -> PARSER.requiringFullDate().parse(text))
        .isInstanceOf(DateTimeParseException.class)
        .hasMessageContaining("states no " + field);
  }

  @Test
  void fullDatesAreReadAndFound() {
    DateParser parser = PARSER.requiringFullDate();
    assertThat(parser.parse("first Monday of May 2024")).hasToString("2024-05-06T00:00");
    assertThat(parser.findAll("today, at 5pm; 9 May 2024; 3 May to 2 June 2025; 3 May to 2 June"))
        .map(found -> found.date().toLocalDate().toString())
        .containsExactly("2024-05-09", "2025-05-03", "2025-06-02");
  }

  /** A space at the end keeps a stamp from the quick path. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd",
        "uuuu/MM/dd HH:mm",
        "uuuu-MM-dd'T'HH:mm",
        "uuuu/MM/dd HH:mm:ss",
        "uuuu-MM-dd'T'HH:mm:ss.SSSXXX"
      })
  void theQuickPathAgreesWithTheGrammar(String pattern) {
    SplittableRandom random = new SplittableRandom(7);
    for (int i = 0; i < 500; i++) {
      String text =
          Instant.ofEpochMilli(random.nextLong(4_000_000_000_000L))
              .atOffset(ZoneOffset.ofHours(random.nextInt(-12, 13)))
              .format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
      assertThat(PARSER.parse(text)).as(text).isEqualTo(PARSER.parse(text + " "));
    }
  }

  @Test
  void tellsWhichFieldsWereStated() {
    assertThat(PARSER.parse("March 2021").fields())
        .containsExactlyInAnyOrder(ChronoField.YEAR, ChronoField.MONTH_OF_YEAR);
    assertThat(PARSER.parse("3pm UTC").fields())
        .containsExactlyInAnyOrder(ChronoField.HOUR_OF_DAY, ChronoField.OFFSET_SECONDS);
    assertThat(PARSER.parse("yesterday").hasTime()).isFalse();
  }

  @Test
  void theCallerMapsAbbreviations() {
    DateParser parser =
        PARSER
            .withZoneAbbreviation("IST", ZoneId.of("Asia/Kolkata"))
            .withZoneAbbreviation("cst", ZoneOffset.ofHours(8));
    assertThat(parser.parse("2021-03-04 10:00 ist"))
        .hasToString("2021-03-04T10:00+05:30[Asia/Kolkata]");
    assertThat(parser.parse("2021-03-04 10:00 CST").offset()).contains(ZoneOffset.ofHours(8));
  }

  @Test
  void placesAResultInAZone() {
    ZoneId paris = ZoneId.of("Europe/Paris");
    assertThat(
            PARSER
                .parse("2021-10-31T02:30+01:00[Europe/Paris]")
                .toZonedDateTime(ZoneOffset.UTC)
                .toInstant())
        .isEqualTo("2021-10-31T01:30:00Z");
    assertThat(PARSER.parse("4 March 2021").toZonedDateTime(paris).toInstant())
        .isEqualTo("2021-03-03T23:00:00Z");
    assertThatThrownBy(() -> PARSER.parse("2021-10-31 02:30").toZonedDateTime(paris))
        .hasMessageContaining("twice");
  }

  @ParameterizedTest
  @CsvSource({
    "03/04/2021, 25/04/2021, 2021-04-03",
    "03/04/2021, 04/25/2021, 2021-03-04",
    "03/04/21, 25/04/21, 2021-04-03",
    "21-03-04, 99-12-31, 2021-03-04",
    "21-03-04, 31-12-99, 2004-03-21",
    "03042021, 25042021, 2021-04-03"
  })
  void infersOneOrderFromAColumn(String first, String telling, LocalDate expected) {
    DateParser parser = PARSER.withOrderOf(List.of(first, "", "n/a", "2021-01-02", telling));
    assertThat(parser.parse(first).toLocalDate()).isEqualTo(expected);
  }

  @Test
  void aColumnMayStayAmbiguousButMayNotMixOrders() {
    assertThatThrownBy(
            () -> PARSER.withOrderOf(List.of("03/04/2021", "05/05/2021")).parse("03/04/2021"))
        .hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> PARSER.withOrderOf(List.of("25/04/2021", "01/02/2021", "04/26/2021")))
        .hasMessageContainingAll("25/04/2021", "04/26/2021");
  }

  @Test
  void refusesOverlongTextAndReadsLongProse() {
    assertThatThrownBy(() -> PARSER.parse(" ".repeat(10_001))).hasMessageContaining("10000");
    assertThatThrownBy(() -> PARSER.fuzzy().parse(" ".repeat(1_000_001)))
        .hasMessageContaining("1000000");
    // A quadratic reader would not come back from these.
    for (String noise : List.of("1 ", "1 day ", "(", "1.", "of ", "9", "x", "may ", "\u200e")) {
      String text = noise.repeat(50_000 / noise.length()) + " due 2021-03-04";
      assertThat(PARSER.fuzzy().parse(text).toLocalDate()).isEqualTo("2021-03-04");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"standard", "fuzzy", "dayFirst", "yearFirst", "locale:es"})
  void damagedTextThrowsNothingElse(String mode) {
    List<String> valid = cases().map(row -> row.text("text")).toList();
    Mutations.assertThrowsOnly(DateTimeParseException.class, 8_000, valid, parser(mode)::parse);
  }

  @Test
  void survivesSerialization() throws Exception {
    DateParser parser = PARSER.withLocale(Locale.GERMANY).fuzzy();
    ParsedDate parsed = parser.parse("Termin: 4. März 10:00 Europe/Berlin");
    assertThat(Serialization.roundTrip(parser).parse("Termin: 4. März 10:00 Europe/Berlin"))
        .isEqualTo(parsed);
    assertThat(Serialization.roundTrip(parsed)).isEqualTo(parsed).hasSameHashCodeAs(parsed);
  }

  @Test
  void theQuickPathAgreesWithTheGeneralOne() {
    SplittableRandom random = new SplittableRandom(4);
    // A mapped abbreviation turns the quick path off.
    DateParser general = PARSER.withZoneAbbreviation("XYZ", ZoneOffset.UTC);
    List<String> stamps =
        List.of(
            "2021-02-28",
            "2020-12-31 23:59:50",
            "2021-03-04T10:15:30.123456789Z",
            "1999-10-10T20:05:00.5-05:30");
    for (int round = 0; round < 10_000; round++) {
      StringBuilder text = new StringBuilder(stamps.get(round % stamps.size()));
      int at = random.nextInt(text.length());
      String replacement = "" + "01234567890369:-+.TZ /".charAt(random.nextInt(22));
      text.replace(at, at + (random.nextInt(8) == 0 ? 0 : 1), replacement);
      assertThat(outcome(PARSER, text)).as("%s", text).isEqualTo(outcome(general, text));
    }
  }

  private static Object outcome(DateParser parser, CharSequence text) {
    try {
      return parser.parse(text);
    } catch (DateTimeParseException e) {
      return e.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2021-03-04T10.51                 | 2021-03-04T10:51
          2021-03-04T10,51                 | 2021-03-04T10:30:36
          2021-03-04T10:15,255             | 2021-03-04T10:15:15.300
          4 March 2021 10:15.5             | 2021-03-04T10:15:30
          10.15.30 pm 4 March 2021         | 2021-03-04T22:15:30
          3 pm. 4 March 2021               | 2021-03-04T15:00
          2021-03-04T09-00                 | 2021-03-04T09:00
          2021-03-04T09-12                 | error
          2021-03-04T09-13                 | 2021-03-04T09:13
          2016-12-31T18:59:60-05:00        | 2016-12-31T18:59:59-05:00
          2017-01-01T05:29:60+05:30        | 2017-01-01T05:29:59+05:30
          2016-12-31T23:59:60+01:00        | error
          2021-03-04T10:15:30.123456789Z   | 2021-03-04T10:15:30.123456789Z
          1 Jan 1 AD                       | 0001-01-01T00:00
          +123456789-03-04                 | +123456789-03-04T00:00
          -0044-03-15                      | -0044-03-15T00:00
          +2021-03-04                      | 2021-03-04T00:00
          -2021-03-04                      | error
          13. 4.                           | 2026-04-13T00:00
          13/ 4                            | error
          2 hours before 3 May 2021 10:00  | 2021-05-03T08:00
          2 hours before 3 May 2021        | error
          today Sunday                     | 2026-12-20T00:00
          today Monday                     | error
          """)
  void readsTheEdgesOfEachNotation(String text, String expected) {
    if (expected.equals("error")) {
      assertThatThrownBy(() -> PARSER.parse(text)).isInstanceOf(DateTimeParseException.class);
    } else {
      assertThat(PARSER.parse(text)).hasToString(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"March 2021 10:15, 11", "Monday March 2021, 0"})
  void aMissingDayIsBlamedOnWhatNeedsIt(String text, int index) {
    assertThatThrownBy(() -> PARSER.parse(text))
        .isInstanceOfSatisfying(
            DateTimeParseException.class, e -> assertThat(e.getErrorIndex()).isEqualTo(index))
        .hasMessageContaining("the day of the month is missing");
  }

  @Test
  void aPreferredSideKeepsTheDayAndTheMonthOfTheReference() {
    for (DateParser parser : List.of(PARSER.preferPast(), PARSER.preferFuture())) {
      assertThat(parser.parse("20 December").toLocalDate()).isEqualTo("2026-12-20");
    }
    assertThat(PARSER.preferFuture().parse("3 December").toLocalDate()).isEqualTo("2027-12-03");
    assertThat(PARSER.preferPast().parse("25 December").toLocalDate()).isEqualTo("2025-12-25");
    assertThat(PARSER.preferFuture().parse("first Monday of December").toLocalDate())
        .isEqualTo("2027-12-06");
  }

  @Test
  void aChosenOrderHoldsAtTheEdgesOfItsRange() {
    assertThat(PARSER.dayFirst().parse("31-01-12").toLocalDate()).isEqualTo("2012-01-31");
    assertThat(PARSER.yearFirst().parse("25/03/2021").toLocalDate()).isEqualTo("2021-03-25");
    assertThat(PARSER.yearFirst().parse("03/04").toLocalDate()).isEqualTo("2026-03-04");
    assertThat(PARSER.parse("31/01/12").toLocalDate()).isEqualTo("2012-01-31");
    assertThat(PARSER.parse("03/60").toLocalDate()).hasMonthValue(3).hasYear(2060);
  }

  @Test
  void theZoneIsTheNamedRegionOrElseTheOffset() {
    DateParser parser = DateParser.standard();
    assertThat(parser.parse("2021-03-04 10:15 Europe/Paris").zone())
        .contains(ZoneId.of("Europe/Paris"));
    assertThat(parser.parse("2021-03-04 10:15 +05:30").zone()).contains(ZoneId.of("+05:30"));
    assertThat(parser.parse("2021-03-04 10:15").zone()).isEmpty();
  }
}
