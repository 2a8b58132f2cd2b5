package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArgsortTest {
  private final Random random = new Random(1);

  @Test
  void argsortAgreesWithSortingBoxedIndices() {
    for (int size : new int[] {0, 1, 41, 5000}) {
      long[] values = random.longs(size).map(value -> value >> random.nextInt(64)).toArray();
      int[] expected =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingLong(i -> values[i]))
              .mapToInt(i -> i)
              .toArray();
      assertThat(Argsort.of(values)).isEqualTo(expected);
      assertThat(Argsort.of(Arrays.stream(values).boxed().toList())).isEqualTo(expected);
    }
    assertThat(Argsort.of(new int[] {3, -1, 3, 0})).containsExactly(1, 3, 0, 2);
    assertThat(Argsort.of(new double[] {Double.NaN, 0.0, -0.0})).containsExactly(2, 1, 0);
    assertThat(Argsort.keysByValue(new TreeMap<>(Map.of("a", 2, "b", 1, "c", 2))))
        .containsExactly("b", "a", "c");
  }
}
