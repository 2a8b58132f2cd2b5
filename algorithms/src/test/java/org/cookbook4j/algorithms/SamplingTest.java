package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplingTest {
  private static final List<Integer> FIVE = List.of(0, 1, 2, 3, 4);
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void everyOrderedSampleIsEquallyLikely() {
    assertUniform(25, () -> Sampling.withReplacement(FIVE, 2, random));
    assertUniform(25, () -> Sampling.withReplacement(FIVE, random).limit(2).toList());
    assertUniform(60, () -> Sampling.withoutReplacement(new LinkedList<>(FIVE), 3, random));
    assertUniform(60, () -> Sampling.reservoir(FIVE.stream(), 3, random));
    assertUniform(120, () -> Sampling.reservoir(FIVE.stream(), Integer.MAX_VALUE, random));
  }

  /** Chi-square, allowing four standard deviations. */
  private static void assertUniform(int outcomes, Supplier<List<Integer>> draw) {
    Bag<List<Integer>> seen = Stream.generate(draw).limit(200L * outcomes).collect(Bag.toBag());
    assertEquals(outcomes, seen.distinctCount());
    double chiSquare =
        seen.toMap().values().stream().mapToDouble(count -> Math.pow(count - 200, 2) / 200).sum();
    assertThat(chiSquare).isLessThan(outcomes - 1 + 4 * Math.sqrt(2.0 * (outcomes - 1)));
  }

  @Test
  void drawsFromTheWidestRangeAndItsEnd() {
    assertThat(Sampling.fromRange(Long.MIN_VALUE, Long.MAX_VALUE, 100, random))
        .hasSize(100)
        .doesNotHaveDuplicates();
    assertThat(Sampling.fromRange(Long.MAX_VALUE - 2, Long.MAX_VALUE, 2, random))
        .containsOnly(Long.MAX_VALUE - 2, Long.MAX_VALUE - 1);
  }

  @Test
  void refusesImpossibleDraws() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sampling.withoutReplacement(FIVE, 6, random))
        .withMessageContaining("6 from 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sampling.withReplacement(List.of(), random));
    assertThat(Sampling.withReplacement(List.of(), 0, random)).isEmpty();
  }
}
