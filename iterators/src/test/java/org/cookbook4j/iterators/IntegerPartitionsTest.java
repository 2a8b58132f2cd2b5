package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntegerPartitionsTest {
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
