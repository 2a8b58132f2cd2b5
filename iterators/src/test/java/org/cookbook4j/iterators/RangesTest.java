package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class RangesTest {
  @Test
  void decimalRangesHaveTheLengthThatTheyHaveOnPaper() {
    for (int start = -12; start <= 12; start++) {
      for (int step : new int[] {1, 3, 7, -1, -3}) {
        for (int end = -30; end <= 30; end++) {
          long expected = Math.max(0, -Math.floorDiv(start - end, step));
          assertThat(Ranges.of(start / 10.0, end / 10.0, step / 10.0).count()).isEqualTo(expected);
        }
      }
    }
    assertThat(Ranges.of(0, 1, 1 / 3.0).count()).isEqualTo(3);
  }

  @Test
  void rangesDoNotDrift() {
    assertThat(Ranges.from(0, 0.1).skip(1_000_000).findFirst()).hasValue(100_000.0);
    assertThat(Ranges.of(0, 1e12, 0.5).count()).isEqualTo(2_000_000_000_000L);
    assertThat(
            Ranges.of(BigDecimal.ONE, BigDecimal.ZERO, new BigDecimal("-0.4")).map(String::valueOf))
        .containsExactly("1.0", "0.6", "0.2");
  }

  @Test
  void evenlySpacedPointsHitBothEnds() {
    assertThat(Ranges.evenlySpaced(0, 1, 11).toArray())
        .containsExactly(0, .1, .2, .3, .4, .5, .6, .7, .8, .9, 1);
    assertThat(Ranges.evenlySpaced(0.1, 0.9, 50).toArray())
        .startsWith(0.1)
        .endsWith(0.9)
        .isSorted();
    assertThat(Ranges.evenlySpaced(0, 1e308, 5).toArray()).isSorted().contains(5e307);
    assertThat(Ranges.evenlySpaced(3, 9, 1).toArray()).containsExactly(3);
    assertThat(Ranges.evenlySpaced(3, 9, 0).toArray()).isEmpty();
  }

  @Test
  void refusesRangesThatMakeNoSense() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ranges.of(0, 1, 0))
        .withMessageContaining("zero");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ranges.of(0, Double.NaN, 1))
        .withMessageContaining("end");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ranges.of(0, 1, 1e-300))
        .withMessageContaining("2^53");
    assertThatIllegalArgumentException().isThrownBy(() -> Ranges.evenlySpaced(-1e308, 1e308, 3));
  }
}
