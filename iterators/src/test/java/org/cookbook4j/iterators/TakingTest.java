package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TakingTest {
  @Test
  void takesFromEndlessIterablesAndNoMoreThanNeeded() {
    Iterator<Integer> numbers = Probe.endless().source().iterator();
    assertThat(Take.atMost(() -> numbers, 0)).isEmpty();
    assertThat(Take.atMost(() -> numbers, 2)).containsExactly(0, 1);
    assertThat(Take.asLongAs(() -> numbers, n -> n < 4)).containsExactly(2, 3);
    assertThat(Take.until(() -> numbers, 7)).containsExactly(5, 6);
    assertThat(Take.until(Arrays.asList(1, null, 2), null)).containsExactly(1);
    assertThat(Take.atMost(List.of(1), Integer.MAX_VALUE)).containsExactly(1);
  }

  @Test
  void closesAnIterableThatCanBeClosed(@TempDir Path folder) throws IOException {
    var entries = Files.newDirectoryStream(folder);
    Sequences.stream(entries).close();
    assertThatIllegalStateException().isThrownBy(entries::iterator).withMessageContaining("closed");
  }

  @Test
  void unpacksTheHeadAndLeavesTheRestUntouched() {
    Probe probe = Probe.endless();
    try (Unpack.Head<Integer> head = Unpack.first(probe.source(), 2)) {
      assertThat(head.items()).containsExactly(0, 1);
      assertThat(probe.pulls).hasValue(2);
      assertThat(head.rest().findFirst()).contains(2);
    }
    assertThat(probe.closes.get(0)).hasValue(1);
  }

  @Test
  void unpacksExactlyOrSaysWhyNotAndCloses() {
    String three = Unpack.three(Arrays.asList("a", null, "c"), (a, b, c) -> a + b + c);
    String four = Unpack.four(List.of("a", "b", "c", "d"), (a, b, c, d) -> d + c + b + a);
    assertThat(three + four).isEqualTo("anullcdcba");
    Probe one = Probe.ofLength(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Unpack.two(one.source(), Integer::sum))
        .withMessage("expected 2 items, but found 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Unpack.first(one.source(), 3))
        .withMessage("expected at least 3 items, but found 1");
    assertThat(one.closes).allMatch(count -> count.get() == 1);
    Probe endless = Probe.endless();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Unpack.two(endless.source(), Integer::sum));
    assertThat(endless.pulls).hasValue(3);
  }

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
  void lookaheadConsumesNothingWhenTheSourceThrows() {
    RuntimeException failure = new IllegalStateException();
    Lookahead<Integer> items = Lookahead.of(Probe.failingAt(3, failure).source());
    assertThatThrownBy(() -> items.takeWhile(n -> true)).isSameAs(failure);
    assertThat(items.takeWhile(n -> n < 2)).containsExactly(0, 1);
    assertThat(items.next()).isEqualTo(2);
  }
}
