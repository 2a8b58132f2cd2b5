package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubsequenceTest {
  private final Random random = new Random(1);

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

  @Test
  void everyKindOfSourceGivesTheSamePlaces() {
    Subsequence<Integer> pair = Subsequence.of(List.of(1, 1));
    List<Integer> items = List.of(0, 1, 1, 1);
    assertThat(
            List.of(pair.findIn(items), pair.findIn(items.iterator()), pair.findIn(items.stream())))
        .allSatisfy(places -> assertThat(places).containsExactly(1L, 2L));
  }
}
