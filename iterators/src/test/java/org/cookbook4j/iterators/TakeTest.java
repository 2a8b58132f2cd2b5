package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class TakeTest {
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
}
