package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.testing.SerializableTester;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SequencesTest {
  private static final List<List<Integer>> ROWS = List.of(List.of(1, 2, 3), List.of(4, 5, 6));
  private static final List<List<Integer>> RAGGED = List.of(List.of(1), List.of(2, 3));

  @Test
  void findsAnItemFromEitherEnd() {
    List<String> items = Arrays.asList("a", null);
    assertThat(
            IntStream.of(Integer.MIN_VALUE, -3, -2, -1, 0, 1, 2)
                .mapToObj(i -> Items.atOrDefault(items, i, "-")))
        .containsExactly("-", "-", "a", null, "a", null, "-");
    assertThat(Items.at(items, 1)).isEmpty();
  }

  @Test
  void enumeratesLazilyAndClosesItsSource() {
    AtomicInteger pulls = new AtomicInteger();
    try (var numbered =
        Items.enumerate(Stream.generate(pulls::incrementAndGet).onClose(() -> pulls.set(-1)), 10)) {
      assertThat(numbered.limit(2).toList())
          .containsExactly(new Items.Numbered<>(10, 1), new Items.Numbered<>(11, 2));
      assertThat(pulls).hasValue(2);
    }
    assertThat(pulls).hasValue(-1);
  }

  @Test
  void aGridSharesNoRowOrCell() {
    List<List<List<Integer>>> grid = Grids.of(2, 2, () -> new ArrayList<>());
    grid.get(0).get(0).add(1);
    assertThat(grid).hasToString("[[[1], []], [[], []]]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Grids.of(-2, 1, () -> 0))
        .withMessageContaining("-2");
  }

  @Test
  void picksAndDropsColumns() {
    assertThat(Grids.pickColumns(ROWS, -1, 0, 0)).hasToString("[[3, 1, 1], [6, 4, 4]]");
    assertThat(Grids.dropColumns(ROWS, -1, 2, 0)).hasToString("[[2], [5]]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Grids.pickColumns(RAGGED, 1))
        .withMessageContaining("row 0 has no column 1");
  }

  @Test
  void transposes() {
    assertThat(Grids.transpose(ROWS)).hasToString("[[1, 4], [2, 5], [3, 6]]");
    assertThat(Grids.transpose(new int[][] {{1, 2}})).isEqualTo(new int[][] {{1}, {2}});
    assertThat(Grids.transpose(new String[0][]).length).isZero();
    assertThat(Grids.transposePadded(RAGGED, 0)).hasToString("[[1, 2], [0, 3]]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Grids.transpose(RAGGED))
        .withMessageContaining("row 1");
    assertThatIllegalArgumentException().isThrownBy(() -> Grids.transpose(new long[][] {{1}, {}}));
  }

  @Test
  void flattensLazilyAtAnyDepth() {
    Object nested = new int[] {1};
    for (int i = 0; i < 100_000; i++) {
      nested = List.of(nested);
    }
    Iterable<Integer> endless = () -> Stream.iterate(2, n -> n + 1).iterator();
    assertThat(Nested.flatten(Arrays.asList(nested, null, Path.of("a"), endless)).limit(5).toList())
        .containsExactly(1, null, Path.of("a"), 2, 3);
    assertThat(Nested.flatten(List.of(ROWS.get(0), Set.of(9)), List.class::isInstance))
        .containsExactly(1, 2, 3, Set.of(9));
  }

  @Test
  void aRepeatIsFineButACycleIsAnError() {
    List<Object> list = new ArrayList<>(List.of(RAGGED, RAGGED));
    assertThat(Nested.flatten(list)).hasSize(6);
    list.add(new Object[] {list});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Nested.flatten(list).count())
        .withMessageContaining("contains itself");
  }

  @Test
  void collectorsSeeEarlierResultsEvenInParallel() {
    List<Integer> distinct =
        IntStream.range(0, 5000)
            .parallel()
            .mapToObj(n -> n % 3)
            .collect(SoFar.filtering((kept, n) -> !kept.contains(n)));
    assertThat(distinct).containsExactly(0, 1, 2);
    List<Integer> totals =
        Stream.of(1, 2, 3).collect(SoFar.mapping((sums, n) -> n + Items.atOrDefault(sums, -1, 0)));
    assertThat(totals).containsExactly(1, 3, 6);
  }

  @Test
  void picksInProportionToWeights() {
    WeightedChoice<Integer> choice =
        SerializableTester.reserialize(
            WeightedChoice.of(List.of(0, 1, 2, 3, 4), 0, 4e307, 8e307, 12e307, 16e307));
    int[] counts = new int[5];
    choice.picks(new SplittableRandom(1)).limit(100_000).forEach(item -> counts[item]++);
    assertThat(counts[0]).isZero();
    for (int item = 1; item < 5; item++) {
      assertThat(counts[item]).isCloseTo(10_000 * item, within(600));
    }
    for (double bad : new double[] {Double.NaN, -1, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> WeightedChoice.of(Map.of("a", bad)))
          .withMessageContaining("" + bad);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> WeightedChoice.of(List.of("a"), 0));
    assertThatIllegalArgumentException().isThrownBy(() -> WeightedChoice.of(List.of("a"), 1, 2));
  }

  @Test
  void enumerateCountsFromZeroOrFromTheStartGiven() {
    assertThat(
            Stream.of(
                    Items.enumerate(List.of("a")),
                    Items.enumerate(List.of("b"), 5),
                    Items.enumerate(Stream.of("c")))
                .flatMap(items -> items.map(each -> each.item() + each.index())))
        .containsExactly("a0", "b5", "c0");
  }
}
