package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SearchingTest {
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
  void findsWhatTryingEveryPositionFinds() {
    for (int trial = 0; trial < 1000; trial++) {
      List<Integer> pattern = random.ints(1 + random.nextInt(6), 0, 2).boxed().toList();
      List<Integer> items = random.ints(random.nextInt(60), 0, 2).boxed().toList();
      assertThat(Subsequence.of(pattern).findIn(items).toArray())
          .isEqualTo(
              IntStream.rangeClosed(0, items.size() - pattern.size())
                  .filter(i -> items.subList(i, i + pattern.size()).equals(pattern))
                  .asLongStream()
                  .toArray());
    }
  }

  @Test
  void readsNoFurtherThanTheMatch() {
    Iterator<Integer> endless = Stream.iterate(0, n -> n + 1).iterator();
    assertThat(Subsequence.of(List.of(5, 6)).findIn(endless).findFirst()).hasValue(5);
    assertThat(endless.next()).isEqualTo(7);
    assertThatIllegalArgumentException().isThrownBy(() -> Subsequence.of(List.of()));
  }
}
