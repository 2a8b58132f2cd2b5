package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StablePriorityQueueTest {
  record Item(int key, int arrival) {}

  private static final Comparator<Item> BY_KEY = Comparator.comparingInt(Item::key);
  private final Random random = new Random(1);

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
}
