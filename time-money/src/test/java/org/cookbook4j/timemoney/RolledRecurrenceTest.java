package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.SplittableRandom;
import org.cookbook4j.testing.Serialization;
import org.cookbook4j.timemoney.BusinessCalendar.Roll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RolledRecurrenceTest {
  private static final LocalDateTime START = LocalDateTime.parse("2025-01-01T09:00");

  @ParameterizedTest
  @EnumSource(Roll.class)
  void agreesWithRollingEachOccurrence(Roll roll) {
    SplittableRandom random = new SplittableRandom(6);
    for (int i = 0; i < 300; i++) {
      BusinessCalendar calendar =
          BusinessCalendar.standard()
              .withHolidays(
                  random.longs(60, 0, 130).mapToObj(START.toLocalDate()::plusDays).toList());
      Recurrence plain =
          Recurrence.of("FREQ=HOURLY;COUNT=40;INTERVAL=" + random.nextInt(5, 100), START);
      List<LocalDateTime> wanted =
          plain.stream()
              .map(time -> time.with(calendar.roll(time.toLocalDate(), roll)))
              .sorted()
              .distinct()
              .toList();
      Recurrence rolled = plain.withRoll(calendar, roll);
      assertThat(rolled.stream()).isEqualTo(wanted);
      LocalDateTime first = START.plusHours(random.nextInt(-100, 2_000));
      LocalDateTime last = first.plusHours(random.nextInt(-10, 300));
      assertThat(rolled.between(first, last))
          .isEqualTo(
              wanted.stream()
                  .filter(time -> !time.isBefore(first) && !time.isAfter(last))
                  .toList());
      assertThat(
              rolled.nextAfter(first.atZone(ZoneId.of("UTC"))).map(ZonedDateTime::toLocalDateTime))
          .isEqualTo(wanted.stream().filter(first::isBefore).findFirst());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FOLLOWING", "MODIFIED_FOLLOWING", "MODIFIED_PRECEDING"})
  void aYearIsListedWithoutTheHolidaysOfTheNext(Roll roll) {
    BusinessCalendar india = BusinessCalendar.standard().withHolidaysOf(Holidays.ofRegion("IN"));
    Recurrence due = Recurrence.ofCron("0 9 L * *", START).withRoll(india, roll);
    assertThat(due.countBetween(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 12, 31)))
        .isEqualTo(12);
    assertThat(due.stream().limit(12).toList()).last().isEqualTo(START.withDayOfYear(365));
  }

  @Test
  void anExclusionTakesEitherDate() throws Exception {
    Recurrence due =
        Recurrence.of("FREQ=MONTHLY;COUNT=4", START)
            .withRoll(BusinessCalendar.standard(), Roll.FOLLOWING)
            .excludingDays(List.of(LocalDate.of(2025, 2, 1)))
            .excluding(List.of(LocalDateTime.parse("2025-03-03T09:00")));
    assertThat(Serialization.roundTrip(due).stream()).containsExactly(START, START.withMonth(4));
    assertThat(due.between(LocalDateTime.MAX, LocalDateTime.MAX)).isEmpty();
  }
}
