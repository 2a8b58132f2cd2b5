package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HolidaysTest {
  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }

  @ParameterizedTest
  @CsvSource({
    "1954-04-18,1954-04-25",
    "1981-04-19,1981-04-26",
    "2008-03-23,2008-04-27",
    "2024-03-31,2024-05-05",
    "2025-04-20,2025-04-20",
    "2038-04-25,2038-04-25",
    "2100-03-28,2100-05-02"
  })
  void findsEaster(LocalDate western, LocalDate orthodox) {
    assertThat(HolidayRule.fromEaster("Easter", 0).dateIn(western.getYear())).contains(western);
    assertThat(HolidayRule.fromOrthodoxEaster("Pascha", 0).dateIn(western.getYear()))
        .contains(orthodox);
  }

  @Test
  void someYearsLackAHoliday() {
    HolidayRule leap = HolidayRule.fixed("Leap", MonthDay.of(2, 29));
    assertThat(leap).hasToString("Leap");
    assertThat(leap.dateIn(2021)).isEmpty();
    assertThat(HolidayRule.nthWeekday("Fifth", 5, DayOfWeek.MONDAY, Month.FEBRUARY).dateIn(2021))
        .isEmpty();
    HolidayRule memorial =
        HolidayRule.nthWeekday("Memorial", -1, DayOfWeek.MONDAY, Month.MAY)
            .withFirstYear(2021)
            .withLastYear(2021);
    assertThat(Holidays.of(memorial).datesBetween(day("2020-01-01"), day("2022-12-31")))
        .containsExactly(day("2021-05-31"));
  }

  @Test
  void observesHolidaysAcrossNewYearAndPastEachOther() throws Exception {
    Holidays holidays =
        Holidays.of(
                HolidayRule.fixed("Boxing Day", MonthDay.of(12, 26))
                    .withObservance(HolidayRule.Observance.NEXT_FREE_WEEKDAY),
                HolidayRule.fixed("Christmas", MonthDay.of(12, 25))
                    .withObservance(HolidayRule.Observance.NEXT_FREE_WEEKDAY))
            .withRule(
                HolidayRule.fixed("New Year", MonthDay.of(1, 1))
                    .withObservance(HolidayRule.Observance.NEAREST_WEEKDAY));
    assertThat(Serialization.roundTrip(holidays).between(day("2021-12-01"), day("2021-12-31")))
        .extracting(Holiday::observed)
        .containsExactly(day("2021-12-27"), day("2021-12-28"), day("2021-12-31"));
    assertThat(holidays.on(day("2022-12-25")))
        .extracting(Holiday::observed)
        .containsExactly(day("2022-12-27"));
  }
}
