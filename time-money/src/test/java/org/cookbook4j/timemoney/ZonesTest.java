package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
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

  @Test
  void anOrdinaryTimeNeedsNoPolicy() {
    LocalDateTime time = LocalDateTime.parse("2021-07-01T22:15");
    ZoneId paris = ZoneId.of("Europe/Paris");
    assertThat(Zones.place(time, paris)).hasToString("2021-07-01T22:15+02:00[Europe/Paris]");
    assertThat(Zones.convert(time, paris, ZoneId.of("Asia/Tokyo")))
        .hasToString("2021-07-02T05:15+09:00[Asia/Tokyo]");
  }
}
