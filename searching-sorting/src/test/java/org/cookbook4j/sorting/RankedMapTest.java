package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RankedMapTest {
  private final Random random = new Random(1);

  @Test
  void aRankedMapAgreesWithSortingItsEntries() {
    RankedMap<Integer, Integer> map = RankedMap.highestFirst();
    Map<Integer, Integer> model = new TreeMap<>();
    for (int step = 1; step <= 10_000; step++) {
      int key = random.nextInt(500);
      int score = random.nextInt(30);
      assertThat(score < 5 ? map.remove(key) : map.put(key, score))
          .isEqualTo(score < 5 ? model.remove(key) : model.put(key, score));
      if (step % 500 == 0) {
        map.replaceAll((ignored, old) -> 30 - old);
        model.replaceAll((ignored, old) -> 30 - old);
        List<Integer> ranking = Argsort.keysByValue(model, Comparator.reverseOrder());
        assertThat(List.copyOf(map.keySet())).isEqualTo(ranking);
        assertThat(ranking)
            .allMatch(ranked -> map.keyAt(map.rankOf(ranked).orElseThrow()).equals(ranked));
      }
    }
    assertThat(map.rankOf(-1)).isEmpty();
  }
}
