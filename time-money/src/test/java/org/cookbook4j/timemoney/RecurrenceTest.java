package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.Mutations;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecurrenceTest {
  private static final ZoneId ZURICH = ZoneId.of("Europe/Zurich");

  private static Recurrence of(String rule, String start) {
    return Recurrence.of(rule, LocalDateTime.parse(start));
  }

  static Stream<CaseTable.Row> cases() {
    return Stream.concat(CaseTable.rows("recurrence"), CaseTable.rows("recurrence-mixed"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithDateutilAlsoWhenItJumpsAhead(CaseTable.Row row) {
    Recurrence recurrence = of(row.text("rule"), row.text("start"));
    List<LocalDateTime> expected =
        row.list("first_ten").stream().map(LocalDateTime::parse).toList();
    assertThat(recurrence.stream().limit(10)).containsExactlyElementsOf(expected);
    List<LocalDateTime> tail = expected.subList(expected.size() / 2, expected.size());
    assertThat(recurrence.between(tail.get(0), tail.get(tail.size() - 1)))
        .containsExactlyElementsOf(tail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FREQ=MONTHLY;COUNT=3                                | 2021-01-31 | 2021-01-31 2021-03-31 2021-05-31
          RSCALE=GREGORIAN;FREQ=MONTHLY;SKIP=BACKWARD;COUNT=3 | 2021-01-31 | 2021-01-31 2021-02-28 2021-03-31
          RSCALE=GREGORIAN;FREQ=YEARLY;SKIP=FORWARD;COUNT=2   | 2020-02-29 | 2020-02-29 2021-03-01
          FREQ=MONTHLY;BYMONTHDAY=1,30,31;SKIP=FORWARD;COUNT=3| 2021-02-01 | 2021-02-01 2021-03-01 2021-03-30
          rrule:freq=daily;until=20210102;                    | 2021-01-01 | 2021-01-01 2021-01-02
          FREQ=MONTHLY;BYDAY=1FR,MO;COUNT=3                   | 2021-01-01 | 2021-01-01 2021-01-04 2021-01-11
          FREQ=YEARLY;BYWEEKNO=52;BYDAY=SA;COUNT=2            | 2010-06-01 | 2011-01-01 2011-12-31
          FREQ=WEEKLY;BYDAY=MO,WE,FR;BYSETPOS=1;COUNT=1       | 2021-03-03 | 2021-03-08
          FREQ=YEARLY;INTERVAL=2147483647                     | 2021-03-03 | 2021-03-03
          """)
  void followsTheRfcs(String rule, String start, String days) {
    assertThat(of(rule, start + "T09:00").stream().map(time -> time.toLocalDate().toString()))
        .containsExactly(days.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30",
        "FREQ=SECONDLY;INTERVAL=2;BYSECOND=1",
        "FREQ=DAILY;COUNT=0"
      })
  void aRuleThatNeverFiresEnds(String rule) {
    assertThat(of(rule, "2021-01-01T00:00").stream()).isEmpty();
  }

  @Test
  void countsAndExcludes() throws Exception {
    LocalDate first = LocalDate.of(2021, 3, 1);
    Recurrence weekly = Recurrence.of("FREQ=WEEKLY", first.atTime(9, 0));
    assertThat(weekly).hasToString("FREQ=WEEKLY from " + first + "T09:00");
    assertThat(weekly.countBetween(first, first.plusDays(6))).isEqualTo(1);
    assertThat(weekly.countBetween(first, first.plusDays(7))).isEqualTo(2);
    Recurrence fewer =
        weekly.excluding(List.of(first.atTime(9, 0))).excludingDays(List.of(first.plusDays(7)));
    assertThat(Serialization.roundTrip(fewer).stream().findFirst())
        .contains(first.plusDays(14).atTime(9, 0));
  }

  @Test
  void keepsWallTimeAcrossAChangeOfTheClocks() {
    Recurrence daily = of("FREQ=DAILY", "2018-03-24T02:30");
    assertThat(daily.stream(ZURICH).limit(3).map(time -> time.toOffsetDateTime().toString()))
        .containsExactly(
            "2018-03-24T02:30+01:00", "2018-03-25T03:30+02:00", "2018-03-26T02:30+02:00");
    assertThat(
            daily
                .nextAfter(LocalDateTime.parse("2018-03-25T03:10").atZone(ZURICH))
                .orElseThrow()
                .toLocalDateTime())
        .isEqualTo("2018-03-25T03:30");
    assertThat(of("FREQ=MINUTELY;INTERVAL=45", "2018-03-25T00:00").stream(ZURICH).limit(8).toList())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(of("FREQ=DAILY;UNTIL=20210102T080000Z", "2021-01-01T09:00").stream(ZURICH))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "COUNT=1|FREQ is missing",
        "FREQ=DAILY;INTERVAL=0|index 11: INTERVAL",
        "FREQ=DAILY;BYMONTHDAY=0|BYMONTHDAY",
        "FREQ=DAILY;EVERY=2|unknown part",
        "FREQ=DAILY;FREQ=DAILY|twice",
        "FREQ=WEEKLY;BYDAY=1MO|MONTHLY",
        "FREQ=DAILY;UNTIL=20210230|UNTIL",
        "FREQ=YEARLY;RSCALE=HEBREW|GREGORIAN"
      })
  void refusesBadRules(String rule, String cause) {
    assertThatThrownBy(() -> of(rule, "2021-01-01T00:00"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void damagedRulesThrowNothingElse() {
    LocalDate day = LocalDate.of(2021, 1, 1);
    Mutations.assertThrowsOnly(
        IllegalArgumentException.class,
        5_000,
        cases().map(row -> row.text("rule")).toList(),
        rule -> Recurrence.of(rule, day.atStartOfDay()).countBetween(day, day));
  }

  @ParameterizedTest
  @CsvSource({"2021-10-30T02:30, 20211031T011500Z, 2", "2021-03-27T02:30, 20210328T011500Z, 1"})
  void anEndInUtcIsAnInstant(LocalDateTime start, String until, int count) {
    assertThat(Recurrence.of("FREQ=DAILY;UNTIL=" + until, start).stream(ZoneId.of("Europe/Paris")))
        .hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({
    "YEARLY, 366, BACKWARD, 2021-12-31",
    "MONTHLY, 366, FORWARD, 2022-01-01",
    "YEARLY, -366, FORWARD, 2022-01-01",
    "YEARLY, -366, BACKWARD, 2021-12-31",
    "YEARLY, 366, OMIT, 2024-12-31"
  })
  void skipMovesTheDayThatACommonYearLacks(String unit, int day, String skip, LocalDate first) {
    String rule = "RSCALE=GREGORIAN;FREQ=" + unit + ";BYYEARDAY=" + day + ";SKIP=" + skip;
    assertThat(Recurrence.of(rule, LocalDateTime.parse("2021-06-01T00:00")).stream().findFirst())
        .contains(first.atStartOfDay());
  }
}
