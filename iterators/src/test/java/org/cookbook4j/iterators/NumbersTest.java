package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumbersTest {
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

  @Test
  void doublingAgreesWithAdding() {
    assertThat(Fibonacci.stream().limit(7).map(BigInteger::intValue))
        .containsExactly(0, 1, 1, 2, 3, 5, 8);
    assertThat(IntStream.range(0, 600).mapToObj(Fibonacci::nth))
        .isEqualTo(Fibonacci.stream().limit(600).toList());
  }

  @Test
  void partitionsAgreeWithRecursionAndWithTheirCount() {
    for (int n = 0; n <= 22; n++) {
      assertThat(IntegerPartitions.of(n).toList())
          .isEqualTo(partitions(n, n))
          .hasSize(IntegerPartitions.count(n).intValueExact());
    }
    assertThat(IntegerPartitions.count(1000)).isEqualTo("24061467864032622473692149727991");
    assertThat(IntegerPartitions.of(Integer.MAX_VALUE).skip(3).findFirst())
        .contains(List.of(Integer.MAX_VALUE - 2, 1, 1));
  }

  private static List<List<Integer>> partitions(int n, int largest) {
    List<List<Integer>> all = new ArrayList<>(n == 0 ? List.of(List.of()) : List.of());
    for (int part = Math.min(n, largest); part > 0; part--) {
      for (List<Integer> rest : partitions(n - part, part)) {
        all.add(Stream.concat(Stream.of(part), rest.stream()).toList());
      }
    }
    return all;
  }
}
