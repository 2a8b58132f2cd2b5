package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GroupsTest {
  @Test
  void groupsRunsWithNullKeysAndComputesEachKeyOnce() {
    AtomicInteger keys = new AtomicInteger();
    Function<String, String> key =
        item -> {
          keys.incrementAndGet();
          return item;
        };
    assertThat(
            Groups.adjacent(Arrays.asList(null, null, "a", null), key, Collectors.counting())
                .map(String::valueOf))
        .containsExactly("null=2", "a=1", "null=1");
    assertThat(keys).hasValue(4);
    assertThat(Groups.adjacent(List.of(1, 3, 2), n -> n % 2))
        .containsExactly(Map.entry(1, List.of(1, 3)), Map.entry(0, List.of(2)));
  }

  @Test
  void runningTotalsMayBeNull() {
    assertThat(Groups.runningTotals(Arrays.asList(null, "a", "b"), (a, b) -> a + b))
        .containsExactly(null, "nulla", "nullab");
    assertThat(Groups.runningTotals(List.of(1, 2), "", (text, n) -> text + n))
        .containsExactly("1", "12");
  }
}
