package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndexedListTest {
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
