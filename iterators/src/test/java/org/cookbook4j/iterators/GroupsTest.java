package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  @Test
  void splitsAsRegularExpressionsSplitTheSameLetters() {
    Random random = new Random(5);
    for (int round = 0; round < 500; round++) {
      List<String> letters =
          random.ints(round % 9, 0, 3).mapToObj(List.of("a", "b", "x")::get).toList();
      String text = String.join("", letters);
      assertThat(joined(Groups.splitAt(letters, "x"::equals))).containsExactly(text.split("x", -1));
      assertThat(joined(Groups.splitBefore(letters, "x"::equals))).isEqualTo(pieces(text, "(?=x)"));
      assertThat(joined(Groups.splitAfter(letters, "x"::equals))).isEqualTo(pieces(text, "(?<=x)"));
      assertThat(joined(Groups.splitWhen(letters, (a, b) -> a.compareTo(b) > 0)))
          .isEqualTo(pieces(text, "(?<=[bx])(?=a)|(?<=x)(?=b)"));
    }
  }

  @Test
  void groupsMayHoldNullAndCannotBeChanged() {
    List<List<Integer>> groups =
        Groups.splitWhen(Arrays.asList(null, null, 1), (a, b) -> b != null).toList();
    assertThat(groups).containsExactly(Arrays.asList(null, null), List.of(1));
    assertThatThrownBy(groups.get(0)::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  private static List<String> joined(Stream<List<String>> groups) {
    return groups.map(group -> String.join("", group)).toList();
  }

  private static List<String> pieces(String text, String cut) {
    return text.isEmpty() ? List.of() : List.of(text.split(cut));
  }
}
