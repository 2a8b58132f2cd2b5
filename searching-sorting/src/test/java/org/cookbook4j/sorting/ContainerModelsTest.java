package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContainerModelsTest {
  record Item(int key, int arrival) {}

  private static final Comparator<Item> BY_KEY = Comparator.comparingInt(Item::key);
  private final Random random = new Random(1);

  @Test
  void aSortedListGrowsAndShrinksLikeAPlainOne() {
    SortedList<Item> list = SortedList.withOrder(BY_KEY);
    List<Item> model = new ArrayList<>();
    for (int step = 0; step < 30_000 || !model.isEmpty(); step++) {
      Item item = new Item(random.nextInt(3000), step);
      if (model.isEmpty() || (step < 30_000 && random.nextInt(5) > 0)) {
        list.add(item);
        Bisect.insert(model, item, BY_KEY);
      } else {
        int index = step % 3 == 0 ? 0 : random.nextInt(model.size());
        assertThat(list.remove(model.remove(index))).isTrue();
      }
      assertThat(list.rank(item)).isEqualTo(Bisect.left(model, item, BY_KEY));
      if (step % 2000 == 0) {
        assertThat(list.asList()).isEqualTo(model);
      }
    }
    assertThat(list).isEmpty();
  }

  @Test
  void comparisonsAreLogarithmicOnEveryShape() {
    int size = 1 << 16;
    for (IntUnaryOperator shape :
        List.<IntUnaryOperator>of(i -> i, i -> -i, i -> 0, i -> Math.min(i, size - i))) {
      long[] comparisons = {0};
      Comparator<Integer> counting =
          (left, right) -> {
            comparisons[0]++;
            return left.compareTo(right);
          };
      SortedList<Integer> list = SortedList.withOrder(counting);
      RankedMap<Integer, Integer> map =
          RankedMap.withOrder(counting, Comparator.<Integer>naturalOrder());
      for (int i = 0; i < size; i++) {
        list.add(shape.applyAsInt(i));
        map.put(i, shape.applyAsInt(i));
      }
      assertThat(comparisons[0]).isLessThan(2L * 20 * size);
    }
  }

  @Test
  void aQueueLetsTiesOutInOrderOfArrival() {
    StablePriorityQueue<Item> queue = StablePriorityQueue.withOrder(BY_KEY);
    List<StablePriorityQueue.Handle<Item>> waiting = new ArrayList<>();
    for (int step = 0; step < 6000; step++) {
      int action = waiting.isEmpty() ? 5 : random.nextInt(6);
      var handle = waiting.isEmpty() ? null : waiting.get(random.nextInt(waiting.size()));
      switch (action) {
        case 0 -> handle.replace(new Item(random.nextInt(20), handle.item().arrival));
        case 1 ->
            assertThat(handle.remove() && waiting.remove(handle) && !handle.remove()).isTrue();
        case 2 -> {
          var first =
              Collections.min(
                  waiting, Comparator.comparing(StablePriorityQueue.Handle::item, BY_KEY));
          assertThat(queue.poll()).isSameAs(first.item());
          waiting.remove(first);
          assertThat(first.isQueued()).isFalse();
        }
        default -> waiting.add(queue.insert(new Item(random.nextInt(20), step)));
      }
    }
    assertThat(queue).hasSameSizeAs(waiting);
    queue.clear();
    assertThatThrownBy(() -> waiting.get(0).replace(new Item(0, 0)))
        .isInstanceOf(IllegalStateException.class);
  }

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

  @Test
  void anIndexedListKeepsItsCountsThroughBulkChanges() {
    IndexedList<Integer> list = IndexedList.of(List.of(3, 1, 3, 2));
    list.addAll(list);
    list.sort(null);
    list.subList(0, 2).clear();
    list.replaceAll(item -> item * 2);
    list.remove(0);
    assertThat(IntStream.of(1, 2, 4, 6).map(list::count)).containsExactly(0, 0, 1, 4);
    assertThat(List.of(list.addIfAbsent(4), list.addIfAbsent(2))).containsExactly(false, true);
  }
}
