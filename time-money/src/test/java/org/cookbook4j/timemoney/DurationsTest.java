package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.SplittableRandom;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3:35|PT3M35S",
        "90:00|PT1H30M",
        "1:02:03.5|PT1H2M3.5S",
        "-0:30|PT-30S",
        "1h 30m|PT1H30M",
        "1H30MIN|PT1H30M",
        "1.5 hours|PT1H30M",
        "1 hour, and 2 seconds|PT1H2S",
        "2 days, 1:00:00|PT49H",
        "250ms|PT0.25S",
        "PT1H|PT1H",
        "P0Y0M1DT2H|PT26H"
      })
  void reads(String text, Duration expected) {
    assertThat(Durations.parse(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "90",
        "3:75",
        "3:5",
        "1h 30",
        "1 month",
        "1h,",
        "1h -5m",
        "0.5ns",
        "-1 day, 23:00:00",
        "99999999999999999999h",
        "1,5h"
      })
  void refuses(String text) {
    assertThatThrownBy(() -> Durations.parse(text)).isInstanceOf(DateTimeParseException.class);
  }

  @Test
  void sumsAndPrints() {
    Duration sum = Durations.sum(List.of("3:35", "25:00:00", "0.5s"));
    assertThat(Durations.toClock(sum)).isEqualTo("25:03:35.5");
    assertThat(Durations.toUnits(sum)).isEqualTo("1d 1h 3m 35.5s");
    assertThat(Durations.toUnits(Duration.ZERO)).isEqualTo("0s");
  }

  @Test
  void whatIsPrintedReadsBack() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1_000; i++) {
      Duration duration = Duration.ofNanos(random.nextLong() >> random.nextInt(64));
      assertThat(Durations.parse(Durations.toClock(duration))).isEqualTo(duration);
      assertThat(Durations.parse(Durations.toUnits(duration))).isEqualTo(duration);
    }
  }

  @Test
  void damagedTextThrowsNothingElse() {
    Mutations.assertThrowsOnly(
        DateTimeParseException.class,
        10_000,
        List.of("1:02:03.5", "1h 30m", "PT1H", "2 days, 1:00:00"),
        Durations::parse);
  }

  @Test
  void theLastUnitOfIso8601MayHaveAFraction() {
    assertThat(Durations.parse("PT7.5H")).isEqualTo(Duration.ofMinutes(450));
    assertThat(Durations.parse("-P1DT0,5M")).isEqualTo(Duration.ofSeconds(-86_430));
    assertThat(Durations.parse("P0.5W")).isEqualTo(Duration.ofHours(84));
    assertThat(Durations.parse("PT-6H+3M")).isEqualTo(Duration.ofMinutes(-357));
    assertThatThrownBy(() -> Durations.parse("PT1.5H30M")).hasMessageContaining("only the last");
    assertThatThrownBy(() -> Durations.parse("P0.5M")).isInstanceOf(DateTimeParseException.class);
  }

  @Test
  void namesWhyAnIsoPeriodIsRefused() {
    assertThatThrownBy(() -> Durations.parse("P1Y2M")).hasMessageContaining("no fixed length");
    assertThatThrownBy(() -> Durations.parse("PT5X")).hasMessageContaining("expected ISO 8601");
  }
}
