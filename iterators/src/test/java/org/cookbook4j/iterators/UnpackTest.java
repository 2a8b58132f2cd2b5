package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnpackTest {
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
  void unpacksAnIterable() {
    assertThat(Unpack.first(List.of(1, 2, 3), 1).rest()).containsExactly(2, 3);
    assertThat(Unpack.two(List.of("a", "b"), String::concat)).isEqualTo("ab");
  }

  @Test
  void findsTheOnlyItem() {
    assertThat(Unpack.one(List.of("a"))).isEqualTo("a");
    assertThat(Unpack.one(Stream.of((String) null))).isNull();
    assertThat(Unpack.atMostOne(List.of("a"))).contains("a");
    assertThat(Unpack.atMostOne(List.of())).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Unpack.one(List.of()))
        .withMessage("expected 1 item, but found 0");
    Probe probe = Probe.endless();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Unpack.atMostOne(probe.source()))
        .withMessage("expected at most 1 item, but there are more");
    assertThat(probe.pulls).hasValue(2);
  }
}
