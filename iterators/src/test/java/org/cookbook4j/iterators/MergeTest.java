package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergeTest {
  private record Item(int key, int source, int index) {}

  @Test
  void agreesWithAStableSortAtOneComparisonALevel() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 600; round++) {
      int count = round % 70;
      List<List<Item>> sources = new ArrayList<>();
      for (int source = 0; source < count; source++) {
        List<Item> items = new ArrayList<>();
        for (int key :
            random
                .ints(random.nextInt(3) * random.nextInt(6), 0, 1 + round / 10)
                .sorted()
                .toArray()) {
          items.add(new Item(key, source, items.size()));
        }
        sources.add(items);
      }
      List<Item> expected =
          sources.stream()
              .flatMap(List::stream)
              .sorted(Comparator.comparingInt(Item::key))
              .toList();
      AtomicInteger comparisons = new AtomicInteger();
      Comparator<Item> counting =
          (a, b) -> {
            comparisons.incrementAndGet();
            return a.key() < b.key() ? Integer.MIN_VALUE : a.key() - b.key();
          };
      assertThat(Merge.sortedIterables(sources, counting).toList()).isEqualTo(expected);
      int levels = 32 - Integer.numberOfLeadingZeros(Math.max(count - 1, 0));
      assertThat(comparisons).hasValueLessThanOrEqualTo(count + expected.size() * levels);
    }
  }

  @Test
  void integersInNaturalOrderAreAsStableAsAnyOtherItems() {
    long[] values = {
      Long.MIN_VALUE,
      Integer.MIN_VALUE,
      -200,
      200,
      201,
      Integer.MAX_VALUE,
      Long.MAX_VALUE - 1,
      Long.MAX_VALUE
    };
    SplittableRandom random = new SplittableRandom(2);
    for (int count = 0; count < 70; count++) {
      Supplier<LongStream> picks =
          () -> random.ints(random.nextInt(12), 0, values.length).mapToLong(i -> values[i]);
      assertMergesAsItSorts(count, () -> picks.get().boxed());
      assertMergesAsItSorts(count, () -> picks.get().mapToInt(value -> (int) value).boxed());
    }
  }

  private static <T extends Comparable<T>> void assertMergesAsItSorts(
      int count, Supplier<Stream<T>> items) {
    List<List<T>> sources =
        Stream.generate(() -> items.get().sorted().toList()).limit(count).toList();
    assertThat(Merge.sortedIterables(sources, Comparator.<T>naturalOrder()).toList())
        .usingElementComparator((a, b) -> a == b ? 0 : 1)
        .containsExactlyElementsOf(sources.stream().flatMap(List::stream).sorted().toList());
  }

  @Test
  void naturalOrderStillRefusesANullOrAnotherTypeThatComesLate() {
    Comparator<Object> natural = (Comparator) Comparator.naturalOrder();
    Function<Object, Stream<Object>> endingWith =
        last -> Merge.sorted(List.of(Stream.of(1, last), Stream.of(5)), natural);
    assertThatNullPointerException().isThrownBy(endingWith.apply(null)::toList);
    assertThatThrownBy(endingWith.apply(2L)::toList).isInstanceOf(ClassCastException.class);
  }

  @Test
  void takesNullItems() {
    List<Stream<String>> sources =
        List.of(Stream.of(null, "b"), Stream.empty(), Stream.of(null, "a"));
    assertThat(Merge.checked(sources, Comparator.nullsFirst(Comparator.naturalOrder())))
        .containsExactly(null, null, "a", "b");
  }

  @Test
  void unsortedInputLosesNothingOrIsReported() {
    Supplier<List<Stream<Integer>>> sources = () -> List.of(Stream.of(1, 6), Stream.of(2, 5, 3));
    assertThat(Merge.sorted(sources.get(), Comparator.naturalOrder()))
        .containsExactlyInAnyOrder(1, 2, 3, 5, 6);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Merge.checked(sources.get(), Comparator.naturalOrder()).count())
        .withMessage("source 1 is not sorted: \"3\" at index 2 follows \"5\"");
  }

  @Test
  void closesFiftyThousandSourcesEvenIfSomeFail() {
    AtomicInteger closed = new AtomicInteger();
    List<Stream<Integer>> sources =
        Probe.range(50_000).stream()
            .map(
                i ->
                    Stream.of(i)
                        .onClose(
                            () -> {
                              if (closed.incrementAndGet() <= 2) {
                                throw new IllegalStateException("close " + i);
                              }
                            }))
            .toList();
    assertThatThrownBy(Merge.sorted(sources, Comparator.naturalOrder())::close)
        .hasMessage("close 0")
        .hasSuppressedException(new IllegalStateException("close 1"));
    assertThat(closed).hasValue(50_000);
  }

  @Test
  void aNullSourceIsRefusedBeforeAnyIsTakenOver() {
    Stream<Integer> first = Stream.of(1);
    assertThatNullPointerException()
        .isThrownBy(() -> Merge.sorted(Arrays.asList(first, null), Comparator.naturalOrder()))
        .withMessageContaining("sources");
    assertThat(first).containsExactly(1);
  }

  @Test
  void theCheckLetsEqualNeighboursPass() {
    assertThat(
            Merge.checked(List.of(Stream.of(1, 1, 2), Stream.of(2, 2)), Comparator.naturalOrder()))
        .containsExactly(1, 1, 2, 2, 2);
  }
}
