package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class SortedListTest {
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
      assertThat(new Bisect.Range(list.rank(item), list.rankAfter(item)))
          .isEqualTo(Bisect.equalRange(model, item, BY_KEY));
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
  void readsAndRemovesByRank() {
    SortedList<String> list = SortedList.of(List.of("c", "a", "b"));
    assertThat(list.removeAt(1)).isEqualTo("b");
    assertThat(list.get(1)).isEqualTo("c");
  }

  @Test
  void anIteratorNoticesEveryChange() {
    List<Consumer<SortedList<String>>> changes =
        List.of(list -> list.add("c"), list -> list.removeAt(0), SortedList::clear);
    for (Consumer<SortedList<String>> change : changes) {
      SortedList<String> list = SortedList.of(List.of("a", "b"));
      Iterator<String> stale = list.iterator();
      change.accept(list);
      assertThatThrownBy(stale::next).isInstanceOf(ConcurrentModificationException.class);
    }
  }

  @Test
  void anItemPastTheLastIsAbsent() {
    SortedList<String> list = SortedList.of(List.of("a", "b"));
    assertThat(list.remove("c")).isFalse();
    assertThat(list.contains("c")).isFalse();
  }
}
