package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.ContractSuites;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RingBufferTest {
  @TestFactory
  Stream<DynamicNode> isAQueue() {
    return ContractSuites.of(
        QueueTestSuiteBuilder.using(
                new TestStringQueueGenerator() {
                  @Override
                  protected Queue<String> create(String[] items) {
                    RingBuffer<String> buffer = RingBuffer.withCapacity(7);
                    buffer.addAll(Collections.nCopies(6, "so that the items wrap around"));
                    buffer.clear();
                    buffer.addAll(Arrays.asList(items));
                    return buffer;
                  }
                })
            .named("RingBuffer")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.SERIALIZABLE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .createTestSuite());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 16, 37, Integer.MAX_VALUE})
  void followsAList(int capacity) {
    Random random = new Random(1);
    RingBuffer<Integer> buffer = RingBuffer.withCapacity(capacity);
    LinkedList<Integer> model = new LinkedList<>();
    for (int step = 0; step < 1000; step++) {
      Integer item = random.nextInt(50);
      switch (random.nextInt(8)) {
        case 0 -> assertEquals(model.poll(), buffer.poll());
        case 1 -> assertEquals(model.remove(item), buffer.remove(item));
        case 2 -> assertEquals(model.removeIf(item::equals), buffer.removeIf(item::equals));
        default -> assertEquals(model.add(item), buffer.add(item));
      }
      if (model.size() > capacity) {
        model.remove();
      }
      assertEquals(model, IntStream.range(0, buffer.size()).mapToObj(buffer::get).toList());
    }
  }

  @Test
  void losesNothingToBadInput() {
    RingBuffer<String> buffer = RingBuffer.withCapacity(1);
    buffer.add("kept");
    assertThatThrownBy(() -> buffer.addAll(Arrays.asList("new", null)))
        .isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> buffer.get(1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(buffer).containsExactly("kept");
    assertThatIllegalArgumentException().isThrownBy(() -> RingBuffer.withCapacity(0));
  }

  @Test
  void anIteratorFailsOnceTheOldestItemIsOverwritten() {
    RingBuffer<Integer> ring = RingBuffer.withCapacity(2);
    ring.addAll(List.of(1, 2));
    Iterator<Integer> items = ring.iterator();
    ring.add(3);
    assertThat(ring.capacity()).isEqualTo(2);
    assertThatThrownBy(items::next).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void aStaleIteratorRemovesNothing() {
    RingBuffer<Integer> buffer = RingBuffer.withCapacity(2);
    buffer.addAll(List.of(1, 2));
    Iterator<Integer> stale = buffer.iterator();
    stale.next();
    buffer.add(3);
    assertThatThrownBy(stale::remove).isInstanceOf(ConcurrentModificationException.class);
    assertThat(buffer).containsExactly(2, 3);
  }
}
