package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BisectTest {
  private final Random random = new Random(1);

  @Test
  void bisectionCountsTheSmallerItems() {
    List<Integer> sorted = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      int target = random.nextInt(40);
      int less = (int) sorted.stream().filter(item -> item < target).count();
      int notGreater = less + Collections.frequency(sorted, target);
      assertThat(Bisect.equalRange(sorted, target)).isEqualTo(new Bisect.Range(less, notGreater));
      assertThat(Bisect.leftBy(new LinkedList<>(sorted), 2 * target, item -> 2 * item))
          .isEqualTo(less);
      assertThat(Bisect.rightBy(sorted, 2 * target, item -> 2 * item)).isEqualTo(notGreater);
      assertThat(Bisect.insert(sorted, target)).isEqualTo(notGreater);
    }
    assertThat(sorted).isSorted();
  }

  @Test
  void bisectionIsLogarithmicOnTheLargestList() {
    AtomicInteger probes = new AtomicInteger();
    assertThat(
            Bisect.partitionPoint(
                Collections.nCopies(Integer.MAX_VALUE, 0), item -> probes.incrementAndGet() > 0))
        .isEqualTo(Integer.MAX_VALUE);
    assertThat(probes).hasValue(31);
  }

  @Test
  void anEqualRangeKnowsItsSize() {
    assertThat(Bisect.equalRange(List.of(1, 2, 2, 3), 2).size()).isEqualTo(2);
  }
}
