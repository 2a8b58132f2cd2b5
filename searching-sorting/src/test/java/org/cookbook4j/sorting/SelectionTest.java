package org.cookbook4j.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.testing.SerializableTester;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private static final int SIZE = 20_000;

  record Item(int key, int arrival) implements Serializable {}

  private final Random random = new Random(1);
  private long comparisons;
  private final Comparator<Item> byKey =
      (left, right) -> {
        comparisons++;
        return Integer.compare(left.key, right.key);
      };

  private List<IntUnaryOperator> shapes(int size) {
    return List.of(
        i -> i,
        i -> -i,
        i -> 0,
        i -> Math.min(i, size - i),
        i -> i % 2,
        i -> i % 97,
        i -> random.nextInt());
  }

  private static List<Item> items(int size, IntUnaryOperator shape) {
    return IntStream.range(0, size)
        .mapToObj(i -> new Item(shape.applyAsInt(i), i))
        .collect(Collectors.toList());
  }

  @Test
  void everyAnswerIsThatOfAStableSort() {
    for (int size : new int[] {0, 1, 2, 9, 40, 700}) {
      for (IntUnaryOperator shape : shapes(size)) {
        List<Item> items = items(size, shape);
        List<Item> sorted = items.stream().sorted(byKey).toList();
        for (int k : new int[] {0, 1, 5, 33, size, Integer.MAX_VALUE}) {
          List<Item> expected = sorted.stream().limit(k).toList();
          assertThat(Selection.smallest(items, k, byKey)).isEqualTo(expected);
          assertThat(Selection.smallest(new LinkedList<>(items), k, byKey)).isEqualTo(expected);
          assertThat(items.parallelStream().collect(Selection.toSmallest(k, byKey)))
              .isEqualTo(expected);
          assertThat(Selection.largest(items, k, byKey))
              .isEqualTo(items.stream().sorted(byKey.reversed()).limit(k).toList());
        }
        assertThat(Selection.sortedLazily(items, byKey).toList()).isEqualTo(sorted);
        for (int rank = -size; rank < size; rank += 1 + size / 20) {
          assertThat(Selection.nth(items, rank, byKey))
              .isSameAs(sorted.get(Math.floorMod(rank, size)));
        }
      }
    }
  }

  private long cost(Runnable work) {
    comparisons = 0;
    work.run();
    return comparisons;
  }

  @Test
  void comparisonsStayWithinTheStatedBounds() {
    for (IntUnaryOperator shape : shapes(SIZE)) {
      List<Item> items = items(SIZE, shape);
      assertThat(cost(() -> Selection.median(items, byKey))).isLessThan(5 * SIZE);
      assertThat(cost(() -> Selection.smallest(items, 64, byKey))).isLessThan(8 * SIZE);
      assertThat(cost(() -> Selection.sortedLazily(items, byKey).limit(10).toList()))
          .isLessThan(2 * SIZE + 400);
    }
    assertThat(cost(() -> Selection.smallest(items(SIZE, i -> random.nextInt()), 10, byKey)))
        .isLessThan(SIZE + 2000);
  }

  /** McIlroy's adversary decides each value as late as it can, to make every pivot a bad one. */
  @Test
  void selectionIsLinearAgainstAnAdversary() {
    int[] values = new int[SIZE];
    Arrays.fill(values, SIZE);
    int[] decided = {0};
    int[] suspect = {0};
    Comparator<Integer> adversary =
        (left, right) -> {
          comparisons++;
          if (values[left] == SIZE && values[right] == SIZE) {
            values[left == suspect[0] ? left : right] = decided[0]++;
          }
          if (values[left] == SIZE || values[right] == SIZE) {
            suspect[0] = values[left] == SIZE ? left : right;
          }
          return Integer.compare(values[left], values[right]);
        };
    int median = Selection.nth(IntStream.range(0, SIZE).boxed().toList(), SIZE / 2, adversary);
    assertThat(comparisons).isLessThan(25 * SIZE);
    assertThat(values[median]).isEqualTo(Arrays.stream(values).sorted().toArray()[SIZE / 2]);
  }

  @Test
  void primitivesAgreeWithArraysSort() {
    double[] odd = {
      Double.NaN, -0.0, 0.0, Double.MIN_VALUE, Double.NEGATIVE_INFINITY, 1, Math.nextUp(1.0)
    };
    for (int size : new int[] {1, 2, 7, 2047, 2048, 2049, 30_000, 30_001}) {
      for (IntUnaryOperator shape : shapes(size)) {
        int[] ints = IntStream.range(0, size).map(shape).toArray();
        double[] doubles = Arrays.stream(ints).asDoubleStream().toArray();
        long[] longs = Arrays.stream(ints).asLongStream().toArray();
        assertSelects(doubles);
        assertSelects(
            Arrays.stream(ints).mapToDouble(n -> odd[Math.floorMod(n, odd.length)]).toArray());
        assertThat(Selection.median(longs))
            .isEqualTo(Selection.median(ints))
            .isEqualTo(Selection.median(doubles));
        assertThat(Selection.nth(longs, size / 3))
            .isEqualTo(Selection.nth(ints, size / 3))
            .isEqualTo((long) Selection.nth(doubles, size / 3));
      }
    }
  }

  private static void assertSelects(double[] values) {
    double[] untouched = values.clone();
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int size = values.length;
    for (int rank : new int[] {0, size / 100, size / 2, size - 1}) {
      assertThat((Object) Selection.nth(values, rank)).isEqualTo(sorted[rank]);
    }
    assertThat((Object) Selection.median(values))
        .isEqualTo((sorted[(size - 1) / 2] + sorted[size / 2]) / 2);
    assertThat(Arrays.equals(values, untouched)).isTrue();
  }

  @Test
  void theMeanOfTheMiddleDoesNotOverflow() {
    assertThat(Selection.median(new double[] {Double.MAX_VALUE, Double.MAX_VALUE}))
        .isEqualTo(Double.MAX_VALUE);
    assertThat(Selection.median(new long[] {Long.MAX_VALUE, Long.MIN_VALUE})).isEqualTo(-0.5);
  }

  @Test
  void anAccumulatorSurvivesSerialization() {
    TopK<Integer> best = TopK.largest(2, Comparator.naturalOrder());
    best.addAll(List.of(1, 5, 3));
    assertThat(SerializableTester.reserialize(best).merge(best).toList()).containsExactly(5, 5);
  }

  @Test
  void badArgumentsFailAtTheCall() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.toSmallest(-3, byKey))
        .withMessageContaining("-3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.smallest(List.of(1), -3))
        .withMessageContaining("-3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.nth(List.of(1), -2))
        .withMessageContaining("-2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.median(new double[0]))
        .withMessageContaining("empty");
  }

  @Test
  void theShortFormsUseTheNaturalOrder() {
    List<Integer> items = List.of(4, 9, 1, 7);
    assertThat(Selection.smallest(items, 2)).containsExactly(1, 4);
    assertThat(Selection.largest(items, 2)).containsExactly(9, 7);
    assertThat(Selection.nth(items, 1)).isEqualTo(4);
    List<Integer> best =
        items.stream().collect(Selection.toLargest(1, Comparator.<Integer>naturalOrder()));
    assertThat(best).containsExactly(9);
  }

  @Test
  void theRanksEndWithTheItems() {
    List<Integer> items = List.of(4, 1, 3, 2);
    assertThat(Selection.median(items, Comparator.naturalOrder())).isEqualTo(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Selection.nth(items, 4))
        .withMessage("rank 4 is out of range for 4 items");
  }
}
