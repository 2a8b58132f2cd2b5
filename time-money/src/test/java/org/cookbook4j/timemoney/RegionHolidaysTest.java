package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionHolidaysTest {
  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }

  @ParameterizedTest
  @CsvSource({
    "IE, 2024-02, 5",
    "CO, 2024-01, 1 8",
    "CO, 2026-07, 13 20",
    "US, 2025-10, 13",
    "US-CA, 2024-11, 11 28 29",
    "us-tx, 2026-04, 3 21",
    "MX, 2024-10, 1",
    "NZ, 2022-12, 25 26 27",
    "SK, 2025-11, 1",
    "CH-VD, 2025-09, 22",
    "JP, 2024-02, 11 12 23",
    "JP, 2019-05, 1 2 3 4 5 6",
    "JP, 2099-09, 21 22 23",
    "IN, 2024-03, 25 29",
    "IN, 2025-04, 10 14 18",
    "CN, 2025-10, 1 2 3 6 7 8",
    "ID, 2025-03, 29 31",
    "KR, 2025-01, 1 27 28 29 30",
    "TR, 2024-06, 16 17 18 19",
    "ZA, 2026-11, 4",
    "ES-MD, 2025-05, 1 2",
    "DE-Augsburg, 2025-08, 8 15",
    "NYSE, 2012-10, 29 30",
    "TARGET, 2025-12, 25 26"
  })
  void listsTheDaysOffOfAMonth(String region, YearMonth month, String days) {
    Holidays holidays = Holidays.ofRegion(region);
    List<LocalDate> dates = holidays.datesBetween(month.atDay(1), month.atEndOfMonth());
    assertThat(dates).map(date -> "" + date.getDayOfMonth()).containsExactly(days.split(" "));
    assertThat(month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).filter(holidays::contains))
        .isEqualTo(dates);
  }

  @ParameterizedTest
  @CsvSource({
    "US, 1999-12, 24 25 31",
    "US, 2125-10, 8",
    "US-CA, 1996-11, 11 28 29",
    "MX, 2101-05, 1",
    "LT, 1999-12, 25 26",
    "LT, 2100-12, 24 25 26",
    "NZ, 1994-12, 25 26 27",
    "ES, 2005-10, 12",
    "NYSE, 1999-07, 4 5",
    "LME, 2025-12, 25 26",
    "DE-BY-MU, 2025-08, 15",
    "DE-BY-MU, 1995-08, 15",
    "FR-67, 2025-12, 25 26"
  })
  void jollydayAnswersWhereTheTableDoesNot(String region, YearMonth month, String days) {
    listsTheDaysOffOfAMonth(region, month, days);
  }

  @Test
  void noYearGivesTexasAHolidayOfOtherStates() {
    assertThat(Holidays.ofRegion("US-TX").contains(day("1999-04-26"))).isFalse();
  }

  @Test
  void knowsEveryCountry() {
    // Three have no people, and Ukraine has no days off under martial law.
    assertThat(Locale.getISOCountries())
        .filteredOn(
            code ->
                Holidays.ofRegion(code)
                    .allowingEstimates()
                    .between(day("2024-01-01"), day("2026-12-31"))
                    .isEmpty())
        .containsExactly("BV", "HM", "IO", "UA");
  }

  @Test
  void aMovedHolidayKeepsItsOwnDate() {
    Holiday newYear = new Holiday("New Year's Day", day("2022-01-01"), day("2021-12-31"));
    Holidays us = Holidays.ofRegion("US");
    assertThat(us.on(day("2021-12-31"))).containsExactly(newYear);
    assertThat(us.on(day("2022-01-02"))).isEmpty();
    assertThat(us.between(day("2021-12-30"), day("2022-01-02"))).containsExactly(newYear);
    assertThat(us.between(day("2022-12-30"), day("2021-01-02"))).isEmpty();
    assertThat(Holidays.ofRegion("CO").on(day("2025-03-24")))
        .map(Holiday::date)
        .containsExactly(day("2025-03-19"));
  }

  @Test
  void anOwnRuleMovesPastTheRegionsDays() {
    HolidayRule fair =
        HolidayRule.fixed("Fair", MonthDay.of(12, 30))
            .withObservance(HolidayRule.Observance.NEXT_FREE_WEEKDAY);
    assertThat(Holidays.ofRegion("DE").withRule(fair).on(day("2023-12-30")))
        .map(Holiday::observed)
        .containsExactly(day("2024-01-02"));
  }

  @Test
  void yearsThatShareASlotOfTheCacheStayApart() {
    Holidays easter = Holidays.of(HolidayRule.fromEaster("Easter", 0)).allowingEstimates();
    assertThat(
            day("1900-01-01")
                .datesUntil(day("2300-01-01"))
                .filter(easter::contains)
                .map(LocalDate::getDayOfWeek))
        .hasSize(400)
        .containsOnly(DayOfWeek.SUNDAY);
  }

  @ParameterizedTest
  @CsvSource({
    "IN, 2030-08-15, only estimated",
    "TR, 2040-10-29, only estimated",
    "CN, 2030-10-01, decree",
    "ES-MD, 2030-05-02, decree"
  })
  void refusesAnUnsureYearUnlessAsked(String region, LocalDate holiday, String cause)
      throws Exception {
    Holidays holidays = Holidays.ofRegion(region);
    assertThatThrownBy(() -> holidays.datesBetween(holiday, holiday))
        .isInstanceOfSatisfying(
            EstimatedHolidaysException.class,
            refusal -> assertThat(refusal.reason()).contains(cause).doesNotContain("allowing"))
        .hasMessageContainingAll(region, "" + holiday.getYear(), cause, "allowingEstimates");
    assertThat(Serialization.roundTrip(holidays.allowingEstimates()).contains(holiday)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "JP, 1999, 2000 to 2099",
    "IN, 2036, 2001 to 2035",
    "CN, -5, 2000 to 2099",
    "DE-Augsburg, 1999, 2000"
  })
  void refusesAYearThatNoSourceHas(String region, int year, String known) {
    assertThatThrownBy(
            () -> Holidays.ofRegion(region).allowingEstimates().contains(LocalDate.of(year, 1, 1)))
        .isInstanceOf(DateTimeException.class)
        .hasMessageContaining(known);
  }

  @ParameterizedTest
  @CsvSource({
    "XX, iCalendar",
    "'', iCalendar",
    "../DE, iCalendar",
    "DE-XX, BY",
    "DE-, BY",
    "DE-BY-XX-Y, BY",
    "IN-XX, MH",
    "NYSE-X, []"
  })
  void refusesAnUnknownCode(String code, String advice) {
    assertThatThrownBy(() -> Holidays.ofRegion(code))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(code, advice);
  }

  @Test
  void onlyWhatTheTableLacksNeedsJollyday() throws Exception {
    ChildJvm.Result result =
        ChildJvm.of(NewYear.class)
            .keepingOnClassPath(entry -> !entry.contains("jollyday"))
            .run("DE-BY 2000", "NYSE 2025", "DE 1999", "LME 2025", "DE-BY-MU 2025");
    assertThat(result.err()).isEmpty();
    assertThat(result.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("true"),
            line -> assertThat(line).isEqualTo("true"),
            line -> assertThat(line).contains("IllegalState", "1999", "jollyday-jaxb"),
            line -> assertThat(line).contains("IllegalState", "LME", "jollyday-jaxb"),
            line -> assertThat(line).contains("IllegalArgument", "jollyday-jaxb"));
  }

  static final class NewYear {
    public static void main(String[] queries) {
      for (String query : queries) {
        String[] words = query.split(" ", -1);
        try {
          System.out.println(
              Holidays.ofRegion(words[0])
                  .withRule(HolidayRule.fromEaster("Fair", 10))
                  .contains(LocalDate.of(Integer.parseInt(words[1]), 1, 1)));
        } catch (IllegalStateException | IllegalArgumentException refused) {
          System.out.println(refused);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2025, 34", "2026, 78", "2027, 86"})
  void refusesAsManyCountriesAsTheManualSays(int year, int refused) {
    // Kosovo has no code in ISO 3166.
    assertThat(Stream.concat(Stream.of(Locale.getISOCountries()), Stream.of("XK")))
        .hasSize(250)
        .filteredOn(
            code ->
                catchThrowable(() -> Holidays.ofRegion(code).contains(LocalDate.of(year, 6, 15)))
                    instanceof EstimatedHolidaysException)
        .hasSize(refused);
  }
}
