package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsTest {
  @Test
  void agreesWithSubListsForEverySizeStepAndTail() {
    for (int length : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 70}) {
      List<Integer> items = new ArrayList<>(Probe.range(length));
      items.replaceAll(i -> i % 5 == 3 ? null : i);
      for (int size = 1; size <= 7; size++) {
        for (int step = 1; step <= 9; step++) {
          check(items, size, step);
        }
      }
    }
    check(Probe.range(9000), 2500, 700);
    check(Probe.range(9000), 2500, 2500);
  }

  private static void check(List<Integer> items, int size, int step) {
    List<List<Integer>> expected = new ArrayList<>();
    int start = 0;
    int covered = 0;
    for (; start + size <= items.size(); start += step) {
      expected.add(items.subList(start, start + size));
      covered = start + size;
    }
    Windows windows = Windows.ofSize(size).withStep(step);
    assertThat(windows.apply(items).toList()).isEqualTo(expected);
    List<Integer> tail = new ArrayList<>();
    if (Math.max(start, covered) < items.size()) {
      tail.addAll(items.subList(start, items.size()));
      expected.add(tail);
    }
    assertThat(windows.keepingTail().apply(items).toList()).isEqualTo(expected);
    assertThat(Probe.pullAll(windows.keepingTail().apply(items))).isEqualTo(expected);
    tail.addAll(Collections.nCopies(size - tail.size(), -1));
    assertThat(windows.withPadding(-1).apply(items).toList()).isEqualTo(expected);
  }

  @Test
  void aHugeSizeCostsNothingOnAShortSource() {
    assertThat(Windows.sliding(Stream.of(1, 2), Integer.MAX_VALUE)).isEmpty();
    assertThat(Windows.batches(Stream.of(1, 2), Integer.MAX_VALUE)).containsExactly(List.of(1, 2));
  }

  @Test
  void aParallelSourceWithAStatefulStepStaysLazy() {
    Stream<Integer> endless = Stream.iterate(0, i -> i + 1).parallel().distinct();
    assertThat(Windows.sliding(endless, 2).findFirst()).contains(List.of(0, 1));
  }

  @Test
  void refusesBadArgumentsAtTheCallAndLeavesTheSourceUsable() {
    Stream<Integer> source = Stream.of(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Windows.sliding(source, 0))
        .withMessage("size must be positive: 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Windows.ofSize(1).withStep(-1))
        .withMessageContaining("step");
    assertThatNullPointerException()
        .isThrownBy(() -> Windows.sliding(null, 1))
        .withMessage("source");
    assertThat(source).containsExactly(1);
  }

  @Test
  @SuppressWarnings("unchecked")
  void survivesSerialization() throws Exception {
    var copy =
        (Windows.Padded<Integer>) Probe.roundTrip(Windows.ofSize(2).withStep(2).withPadding(0));
    assertThat(copy.apply(List.of(1, 2, 3))).containsExactly(List.of(1, 2), List.of(3, 0));
  }

  @Test
  void eachAdvanceSaysWhetherItGaveAWindow() {
    for (int length : List.of(3, 4)) {
      List<List<Integer>> given = new ArrayList<>();
      var batches = Windows.batches(Probe.range(length).stream(), 2).spliterator();
      assertThat(Stream.generate(() -> batches.tryAdvance(given::add)).limit(4).toList())
          .containsExactly(true, true, false, false);
      assertThat(given).hasSize(2);
    }
  }

  @Test
  void batchesByWeightAreAsLongAsBothLimitsAllow() {
    Random random = new Random(31);
    for (int run = 0; run < 500; run++) {
      List<Integer> items = random.ints(random.nextInt(30), 0, 13).boxed().toList();
      int maxSize = 1 + random.nextInt(6);
      List<List<Integer>> expected = new ArrayList<>();
      for (int item : items) {
        List<Integer> last = expected.isEmpty() ? null : expected.get(expected.size() - 1);
        if (last == null
            || last.size() == maxSize
            || last.stream().reduce(item, Integer::sum) > 10) {
          expected.add(new ArrayList<>(List.of(item)));
        } else {
          last.add(item);
        }
      }
      assertThat(Windows.batchesByWeight(items.stream(), 10, maxSize, n -> n).toList())
          .isEqualTo(expected);
    }
  }

  @Test
  void weightsNeitherOverflowNorMayBeNegative() {
    assertThat(Windows.batchesByWeight(Stream.of("a", null), Long.MAX_VALUE, s -> Long.MAX_VALUE))
        .hasSize(2);
    assertThatIllegalArgumentException()
        .isThrownBy(Windows.batchesByWeight(Stream.of(1, -2), 9, n -> n)::toList)
        .withMessage("the item at index 1 has a negative weight: -2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Windows.batchesByWeight(Stream.of(1), 0, n -> n))
        .withMessageContaining("maxWeight");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 100})
  void aWindowThatIsKeptHoldsFewOtherItems(int size) {
    List<WeakReference<Object>> made = new ArrayList<>();
    List<Object> window = middleWindow(size, made);
    System.gc();
    long alive = made.stream().filter(item -> item.get() != null).count();
    assertThat(alive - window.size()).isBetween(0L, Math.max(size, 16L));
  }

  private static List<Object> middleWindow(int size, List<WeakReference<Object>> made) {
    Stream<Object> items =
        Stream.generate(Object::new).limit(1000).peek(item -> made.add(new WeakReference<>(item)));
    return Windows.sliding(items, size).toList().get(500);
  }
}
