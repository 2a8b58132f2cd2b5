package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LookaheadTest {
  @Test
  void lookaheadBehavesLikeAList() {
    SplittableRandom random = new SplittableRandom(3);
    for (int round = 0; round < 100; round++) {
      List<Integer> model = new ArrayList<>(Arrays.asList(1, null, 3, 4, null, 6, 7));
      Lookahead<Integer> items = Lookahead.of(new ArrayList<>(model).iterator());
      for (int step = 0; step < 12; step++) {
        int count = random.nextInt(4);
        assertThat(items.hasNext(count)).isEqualTo(count <= model.size());
        assertThat(items.peekOrElse(-1))
            .isEqualTo(model.isEmpty() ? Integer.valueOf(-1) : model.get(0));
        if (count > model.size()) {
          assertThatThrownBy(() -> items.take(count)).isInstanceOf(NoSuchElementException.class);
          assertThatThrownBy(() -> items.peek(count)).isInstanceOf(NoSuchElementException.class);
        } else if (random.nextInt(3) == 0) {
          items.pushBack(null);
          model.add(0, null);
        } else {
          assertThat(items.peek(count))
              .isEqualTo(model.subList(0, count))
              .isEqualTo(items.take(count));
          model.subList(0, count).clear();
        }
      }
      assertThat(items.stream()).isEqualTo(model);
    }
  }

  @Test
  void closingALookaheadClosesItsSource() {
    AtomicInteger closings = new AtomicInteger();
    try (Lookahead<Integer> items =
        Lookahead.of(Stream.of(1, 2).onClose(closings::incrementAndGet))) {
      assertThat(items.next()).isEqualTo(1);
      assertThat(closings).hasValue(0);
    }
    assertThat(closings).hasValue(1);
  }

  @Test
  void lookaheadConsumesNothingWhenTheSourceThrows() {
    RuntimeException failure = new IllegalStateException();
    Lookahead<Integer> items = Lookahead.of(Probe.failingAt(3, failure).source());
    assertThatThrownBy(() -> items.takeWhile(n -> true)).isSameAs(failure);
    assertThat(items.takeWhile(n -> n < 2)).containsExactly(0, 1);
    assertThat(items.next()).isEqualTo(2);
  }

  @Test
  void readsAnIterableOrWhatIsLeftOfAnIterator() {
    Iterator<Integer> started = List.of(1, 2).iterator();
    started.next();
    assertThat(Lookahead.of(started).stream()).containsExactly(2);
    assertThat(Lookahead.of(List.of(1, 2)).stream()).containsExactly(1, 2);
  }

  @Test
  void saysHowManyItemsAreLeftWhenThereAreTooFew() {
    Lookahead<String> items = Lookahead.of(List.of("a"));
    assertThatThrownBy(() -> items.peek(2)).hasMessage("asked for 2 with 1 left");
    items.next();
    assertThatThrownBy(items::peek).hasMessage("asked for 1 with 0 left");
    assertThatThrownBy(items::next).hasMessage("asked for 1 with 0 left");
  }
}
