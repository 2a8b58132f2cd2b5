package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingHoursTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final BusinessCalendar EVERY_DAY = BusinessCalendar.ofWeekend(Set.of());

  private static ZonedDateTime at(String time) {
    return LocalDateTime.parse("2025-" + time).atZone(BERLIN);
  }

  private static LocalTime hour(int hour) {
    return LocalTime.of(hour, 0);
  }

  private static final WorkingHours OFFICE =
      WorkingHours.of(
              BusinessCalendar.standard().withHolidaysOf(Holidays.ofRegion("DE")),
              BERLIN,
              hour(9),
              hour(18))
          .withBreak(hour(12), hour(13))
          .withHours(DayOfWeek.FRIDAY, hour(8), hour(15))
          .withHalfDays(List.of(LocalDate.of(2025, 3, 4)), hour(14))
          .withHalfDaysOf(Holidays.of(HolidayRule.fixed("Eve", MonthDay.of(12, 24))), hour(12));

  @ParameterizedTest
  @CsvSource({
    "01-06T10:00, 4, 01-06T15:00",
    "01-06T14:00, 4, 01-06T18:00",
    "01-06T12:30, 1, 01-06T14:00",
    "01-06T20:00, 0, 01-06T20:00",
    "01-10T14:00, 4, 01-13T12:00",
    "01-13T12:00, -3, 01-13T09:00",
    "01-13T12:00, -4, 01-10T14:00",
    "03-04T13:00, 2, 03-05T10:00",
    "12-24T11:00, 4, 12-29T12:00"
  })
  void addsAndCounts(String start, int hours, String end) throws Exception {
    WorkingHours office = Serialization.roundTrip(OFFICE);
    assertThat(office.plus(at(start), Duration.ofHours(hours))).isEqualTo(at(end));
    assertThat(office.between(at(start), at(end))).hasHours(hours);
  }

  @Test
  void answersInTheZoneOfTheMoment() {
    ZonedDateTime tokyo = at("01-06T17:00").withZoneSameInstant(ZoneId.of("Asia/Tokyo"));
    assertThat(OFFICE.plus(tokyo, Duration.ofHours(2)))
        .hasToString("2025-01-07T18:00+09:00[Asia/Tokyo]");
    assertThat(
            Stream.of("01-06T09:00", "01-06T12:00", "01-06T18:00")
                .map(time -> OFFICE.isOpen(at(time))))
        .containsExactly(true, false, false);
  }

  @Test
  void aNightHasTheHoursThatPass() {
    WorkingHours nights = WorkingHours.of(EVERY_DAY, BERLIN, hour(22), hour(6));
    assertThat(nights.between(at("03-29T12:00"), at("03-30T12:00"))).hasHours(7);
    assertThat(nights.between(at("10-25T12:00"), at("10-26T12:00"))).hasHours(9);
    assertThat(nights.plus(at("03-30T01:00"), Duration.ofHours(4))).isEqualTo(at("03-30T06:00"));
    assertThat(
            nights
                .withBreak(LocalTime.of(2, 30), hour(3))
                .between(at("03-29T12:00"), at("03-30T12:00")))
        .hasHours(7);
    assertThat(
            nights
                .withHalfDays(List.of(LocalDate.of(2025, 1, 6)), hour(2))
                .between(at("01-06T12:00"), at("01-07T12:00")))
        .hasHours(4);
    assertThat(
            nights
                .withHalfDays(List.of(LocalDate.of(2025, 1, 6)), hour(12))
                .between(at("01-06T12:00"), at("01-07T12:00")))
        .isZero();
  }

  private static boolean isBetween(int hour, int from, int to) {
    return Math.floorMod(hour - from, 24) <= Math.floorMod(to - from - 1, 24);
  }

  @Test
  void agreesWithWalkingHourByHour() {
    SplittableRandom random = new SplittableRandom(7);
    BusinessCalendar calendar = BusinessCalendar.ofWeekend(Set.of(DayOfWeek.MONDAY));
    for (int i = 0; i < 1_000; i++) {
      // The model knows nothing of limits in the hour that the clocks change.
      int[] limits = random.ints(0, 24).filter(hour -> hour != 2).distinct().limit(4).toArray();
      int open = limits[0];
      int close = i % 10 == 0 ? open : limits[1];
      WorkingHours hours =
          WorkingHours.of(calendar, BERLIN, hour(open), hour(close))
              .withBreak(hour(limits[2]), hour(limits[3]));
      ZonedDateTime start =
          at(i % 2 == 0 ? "03-26T00:00" : "10-22T00:00").plusHours(random.nextInt(100));
      List<ZonedDateTime> worked =
          IntStream.range(0, 150)
              .mapToObj(start::plusHours)
              .filter(time -> isBetween(time.getHour(), open, close))
              .filter(time -> !isBetween(time.getHour(), limits[2], limits[3]))
              .filter(
                  time ->
                      calendar.isWorkingDay(time.toLocalDateTime().minusHours(open).toLocalDate()))
              .toList();
      Duration total = Duration.ofHours(worked.size());
      assertThat(hours.between(start, start.plusHours(150))).isEqualTo(total);
      if (!worked.isEmpty()) {
        assertThat(hours.plus(start, total)).isEqualTo(worked.get(worked.size() - 1).plusHours(1));
        assertThat(hours.plus(start.plusHours(150), total.negated())).isEqualTo(worked.get(0));
      }
    }
  }

  @Test
  void hoursThatOverlapTheNextDaysCountOnce() {
    WorkingHours hours =
        WorkingHours.of(EVERY_DAY, BERLIN, hour(9), hour(17))
            .withHours(DayOfWeek.MONDAY, hour(22), hour(11));
    assertThat(hours.between(at("01-06T00:00"), at("01-08T00:00"))).hasHours(19);
    assertThat(hours.plus(at("01-08T00:00"), Duration.ofHours(-19))).isEqualTo(at("01-06T22:00"));
  }

  @Test
  void refusesWhatNeverEnds() {
    assertThatThrownBy(() -> OFFICE.withBreak(hour(1), hour(1)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> OFFICE.between(at("01-06T00:00"), at("01-06T00:00").plusYears(10_001)))
        .isInstanceOf(DateTimeException.class);
  }
}
