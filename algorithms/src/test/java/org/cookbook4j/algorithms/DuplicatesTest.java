package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DuplicatesTest {
  private static final List<String> WORDS =
      List.of("ant", "bee", "adder", "cat", "BEE", "asp", "bat");

  @Test
  void removesByHashOrderOrEquality() {
    assertThat(Duplicates.remove(Arrays.asList(2, null, 2, 1, null))).containsExactly(2, null, 1);
    assertThat(Duplicates.removeByComparator(WORDS, String.CASE_INSENSITIVE_ORDER))
        .containsExactly("ant", "bee", "adder", "cat", "asp", "bat")
        .isEqualTo(Duplicates.removeByEquality(WORDS, String::equalsIgnoreCase));
  }

  @Test
  void keepsEachWinnerInItsOwnPlace() {
    Function<String, Character> initial = word -> Character.toLowerCase(word.charAt(0));
    assertThat(Duplicates.keepFirst(WORDS, initial)).containsExactly("ant", "bee", "cat");
    assertThat(Duplicates.keepLast(WORDS, initial)).containsExactly("cat", "asp", "bat");
    assertThat(Duplicates.keepBest(WORDS, initial, Comparator.comparingInt(String::length)))
        .containsExactly("bee", "adder", "cat");
  }

  @Test
  void isLazyClosesItsSourceAndKeepsTheFirstInParallel() {
    AtomicInteger pulled = new AtomicInteger();
    AtomicInteger closed = new AtomicInteger();
    try (Stream<Integer> firsts =
        Duplicates.keepFirst(
            Stream.generate(pulled::getAndIncrement).onClose(closed::incrementAndGet),
            n -> n / 10)) {
      assertEquals(0, pulled.get());
      assertEquals(List.of(0, 10, 20), firsts.limit(3).toList());
    }
    assertEquals(List.of(21, 1), List.of(pulled.get(), closed.get()));
    assertThat(
            Duplicates.keepFirst(IntStream.range(0, 50_000).boxed().parallel(), n -> n % 3)
                .parallel())
        .containsExactly(0, 1, 2);
  }
}
