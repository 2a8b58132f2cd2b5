package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BusinessCalendarTest {
  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }

  static Stream<CaseTable.Row> cases() {
    return CaseTable.rows("business-days");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithNumpy(CaseTable.Row row) {
    BusinessCalendar calendar =
        BusinessCalendar.ofWeekend(
                row.list("weekend").stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(DayOfWeek::valueOf)
                    .collect(Collectors.toSet()))
            .withHolidays(
                row.list("holidays").stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(LocalDate::parse)
                    .toList());
    assertThat(calendar.count(day(row.text("start")), day(row.text("end"))))
        .isEqualTo(row.integer("count"));
    assertThat(calendar.plusDays(day(row.text("start")), row.integer("steps")))
        .isEqualTo(row.text("landed"));
  }

  @Test
  void agreesWithWalkingDayByDay() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 1_000; i++) {
      Set<DayOfWeek> weekend =
          random.ints(random.nextInt(7), 1, 8).mapToObj(DayOfWeek::of).collect(Collectors.toSet());
      List<LocalDate> holidays = random.longs(40, -50, 50).mapToObj(LocalDate::ofEpochDay).toList();
      Predicate<LocalDate> works =
          date -> !weekend.contains(date.getDayOfWeek()) && !holidays.contains(date);
      BusinessCalendar calendar =
          BusinessCalendar.ofWeekend(weekend)
              .withHolidays(holidays.subList(0, 9))
              .withHolidays(holidays.subList(9, 40));
      LocalDate start = LocalDate.ofEpochDay(random.nextInt(-50, 50));
      LocalDate end = start.plusDays(random.nextInt(60));
      int steps = random.nextInt(-20, 20);
      LocalDate walked =
          Stream.iterate(start, date -> date.plusDays(steps < 0 ? -1 : 1))
              .skip(steps == 0 ? 0 : 1)
              .filter(works)
              .skip(Math.max(0, Math.abs(steps) - 1))
              .findFirst()
              .orElseThrow();
      assertThat(calendar.isWorkingDay(start)).isEqualTo(works.test(start));
      assertThat(calendar.count(start, end)).isEqualTo(start.datesUntil(end).filter(works).count());
      assertThat(calendar.plusDays(start, steps)).isEqualTo(walked);
    }
  }

  @Test
  void handlesReversedAndHugeRanges() throws Exception {
    BusinessCalendar calendar = Serialization.roundTrip(BusinessCalendar.standard());
    assertThat(calendar.count(day("2000-01-01"), day("1999-12-30"))).isEqualTo(-2);
    assertThat(
            calendar.count(
                day("2021-03-01"), calendar.plusDays(day("2021-03-01"), 100_000_000_000L)))
        .isEqualTo(100_000_000_000L);
    assertThatThrownBy(() -> calendar.plusDays(day("2021-03-01"), Long.MAX_VALUE))
        .isInstanceOf(DateTimeException.class);
    assertThatThrownBy(() -> BusinessCalendar.ofWeekend(EnumSet.allOf(DayOfWeek.class)))
        .hasMessageContaining("working day");
  }

  @Test
  void yearlyHolidaysAgreeWithListedOnes() throws Exception {
    Holidays holidays =
        Holidays.of(
            HolidayRule.fromEaster("Good Friday", -2),
            HolidayRule.fromEaster("Easter Monday", 1),
            HolidayRule.fixed("New Year", MonthDay.of(1, 1)));
    BusinessCalendar yearly =
        Serialization.roundTrip(BusinessCalendar.standard().withHolidaysOf(holidays));
    BusinessCalendar listed =
        BusinessCalendar.standard()
            .withHolidays(holidays.datesBetween(day("2010-01-01"), day("2030-01-01")));
    for (LocalDate day = day("2020-12-25");
        day.isBefore(day("2021-04-10"));
        day = day.plusDays(1)) {
      assertThat(yearly.isWorkingDay(day)).isEqualTo(listed.isWorkingDay(day));
      for (int days : new int[] {-700, -1, 0, 1, 2, 700}) {
        assertThat(yearly.plusDays(day, days)).isEqualTo(listed.plusDays(day, days));
        assertThat(yearly.count(day, day.plusDays(days)))
            .isEqualTo(listed.count(day, day.plusDays(days)));
      }
    }
    assertThatThrownBy(() -> yearly.count(LocalDate.MIN, LocalDate.MAX))
        .hasMessageContaining("10000");
  }

  private static BusinessCalendar of(String regions) {
    BusinessCalendar calendar = BusinessCalendar.standard();
    for (String region : regions.split(" ", -1)) {
      calendar = calendar.withHolidaysOf(Holidays.ofRegion(region));
    }
    return calendar;
  }

  @ParameterizedTest
  @CsvSource({
    "SA, 2025-01-06, 6 7 8 9 12",
    "SA, 2012-01-09, 9 10 11 14 15",
    "AE, 2021-12-26, 26 27 28 29 30",
    "AE, 2022-01-03, 3 4 5 6 7",
    "MY-02, 2025-01-06, 6 7 8 9 12",
    "CN, 2025-01-24, 24 26 27",
    "SA DE, 2025-01-06, 6 7 8 9",
    "CN DE, 2025-01-24, 24 27",
    "LME, 2025-01-06, 6 7 8 9 10",
    "DE, 1990-01-08, 8 9 10 11 12"
  })
  void takesTheWeekendOfItsRegions(String regions, LocalDate first, String days) {
    assertThat(first.datesUntil(first.plusWeeks(1)).filter(of(regions)::isWorkingDay))
        .map(date -> "" + date.getDayOfMonth())
        .containsExactly(days.split(" "));
  }

  @Test
  void aGivenWeekendAndListedDaysOverruleTheRegion() {
    LocalDate workingSunday = day("2025-01-26");
    assertThat(
            BusinessCalendar.ofWeekend(Set.of(DayOfWeek.SUNDAY))
                .withHolidaysOf(Holidays.ofRegion("CN"))
                .plusDays(day("2025-01-24"), 2))
        .isEqualTo("2025-01-27");
    assertThat(
            BusinessCalendar.standard()
                .withHolidays(List.of(workingSunday))
                .withHolidaysOf(Holidays.ofRegion("CN"))
                .isWorkingDay(workingSunday))
        .isFalse();
    assertThatThrownBy(() -> of("CN").isWorkingDay(day("2031-01-04")))
        .isInstanceOf(EstimatedHolidaysException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "DE, 2025-05-30, 05-30 05-30 05-30 05-30",
    "DE, 2025-05-31, 06-02 05-30 05-30 05-30",
    "DE, 2025-06-01, 06-02 06-02 05-30 06-02",
    "DE, 2025-04-18, 04-22 04-22 04-17 04-17",
    "SA, 2025-03-30, 04-03 03-27 03-27 03-27"
  })
  void rolls(String region, LocalDate date, String rolled) {
    assertThat(Stream.of(BusinessCalendar.Roll.values()).map(roll -> of(region).roll(date, roll)))
        .map(landed -> landed.toString().substring(5))
        .containsExactly(rolled.split(" "));
  }

  @Test
  void aModifiedRollDoesNotNeedTheNextYear() {
    BusinessCalendar india = of("IN").withHolidays(List.of(day("2025-12-31")));
    assertThat(india.roll(day("2025-12-31"), BusinessCalendar.Roll.MODIFIED_FOLLOWING))
        .isEqualTo("2025-12-30");
  }

  @Test
  @SuppressWarnings("deprecation")
  void theOldFactoryStillWorks() {
    assertThat(
            BusinessCalendar.withWeekend(Set.of(DayOfWeek.FRIDAY)).isWorkingDay(day("2024-03-01")))
        .isFalse();
  }
}
