package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonesTest {
  @ParameterizedTest
  @CsvSource({
    "2021-03-28T02:30,does not exist,00:30,01:30",
    "2021-10-31T02:30,happens twice,00:30,01:30"
  })
  void aSkippedOrRepeatedTimeNeedsAPolicy(
      LocalDateTime time, String cause, LocalTime earlier, LocalTime later) {
    ZoneId paris = ZoneId.of("Europe/Paris");
    assertThatThrownBy(() -> Zones.convert(time, paris, ZoneOffset.UTC))
        .hasMessageContaining(cause);
    assertThat(Zones.convert(time, paris, ZoneOffset.UTC, Zones.Policy.EARLIER).toLocalTime())
        .isEqualTo(earlier);
    assertThat(Zones.convert(time, paris, ZoneOffset.UTC, Zones.Policy.LATER).toLocalTime())
        .isEqualTo(later);
  }
}
