package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ZipTest {
  private static List<Stream<Integer>> uneven() {
    return List.of(Stream.of(1, null, 3), Stream.of(4), Stream.of(5, 6));
  }

  @Test
  void unevenSourcesAreCutFilledOrPassedOver() {
    assertThat(Zip.shortest(uneven())).containsExactly(List.of(1, 4, 5));
    assertThat(Zip.longest(uneven(), 0))
        .containsExactly(List.of(1, 4, 5), Arrays.asList(null, 0, 6), List.of(3, 0, 0));
    assertThat(Zip.interleave(uneven())).containsExactly(1, 4, 5, null, 6, 3);
    assertThat(Zip.longest(List.of("a"), List.of(1, 2), "-", 0, (s, n) -> s + n))
        .containsExactly("a1", "-2");
    assertThat(Zip.shortest(List.of("a"), List.of(1, 2), (s, n) -> s + n)).containsExactly("a1");
  }

  @Test
  void strictNamesTheShortSourceEvenWhenOnlyCounted() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Zip.strict(uneven()).count())
        .withMessage("source 1 has length 1, but source 0 is longer");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Zip.strict(List.of(), List.of(1), List::of).count())
        .withMessage("source 0 has length 0, but source 1 is longer");
  }

  @Test
  void noSourcesGiveNothing() {
    assertThat(Zip.shortest(List.of())).isEmpty();
    assertThat(Zip.longest(List.of(), 0)).isEmpty();
    assertThat(Zip.strict(List.of())).isEmpty();
    assertThat(Zip.interleave(List.of())).isEmpty();
  }

  @Test
  void interspersesOnlyBetweenItems() {
    assertThat(Zip.intersperse(Stream.of("a", null, "c"), "-"))
        .containsExactly("a", "-", null, "-", "c");
    assertThat(Zip.intersperse(Stream.of("a"), null)).containsExactly("a");
  }

  @Test
  void unzipsPairsAndClosesTheSourceOnce() {
    Probe probe = Probe.ofLength(3);
    try (var both = Zip.unzip(probe.source(), n -> "#" + n, n -> -n)) {
      assertThat(both.second().toList()).containsExactly(0, -1, -2);
      assertThat(both.first().toList()).containsExactly("#0", "#1", "#2");
    }
    assertThat(probe.pulls).hasValue(3);
    assertThat(probe.closes.get(0)).hasValue(1);
  }

  @Test
  void unzipsRowsOfOneWidth() {
    List<List<Integer>> rows = List.of(List.of(1, 2), List.of(3, 4));
    assertThat(Zip.strict(Zip.<Integer>unzip(rows.stream(), 2)).toList()).isEqualTo(rows);
    assertThatIllegalArgumentException()
        .isThrownBy(Zip.unzip(Stream.of(List.of(1, 2), List.of(3)), 2).get(0)::toList)
        .withMessage("the row at index 1 has 1 items, not 2");
  }
}
