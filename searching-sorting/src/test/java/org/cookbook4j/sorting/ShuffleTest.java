package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShuffleTest {
  private final Random random = new Random(1);

  @Test
  void everyShuffleIsEquallyLikely() {
    Map<List<Integer>, Long> counts =
        Stream.generate(() -> Shuffle.lazily(List.of(1, 2, 3, 4), random).toList())
            .limit(24_000)
            .collect(Collectors.groupingBy(order -> order, Collectors.counting()));
    assertThat(counts.values()).hasSize(24).allMatch(count -> Math.abs(count - 1000) < 130);
  }

  @Test
  void aShuffleDealsEachItemOnceAndOnlyOnDemand() {
    List<Integer> items = IntStream.range(0, 3000).boxed().toList();
    assertThat(Shuffle.lazily(items, random).sorted().toList()).isEqualTo(items);
    assertThat(Shuffle.lazily(Collections.nCopies(Integer.MAX_VALUE, "x")).limit(2).toList())
        .containsExactly("x", "x");
  }
}
