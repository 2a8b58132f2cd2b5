package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CombinatoricsTest {
  static Stream<CaseTable.Row> cases() {
    return CaseTable.rows("combinatorics");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithPython(CaseTable.Row row) {
    List<String> items = row.text("items").chars().mapToObj(Character::toString).toList();
    int length = row.integer("length");
    Stream<List<String>> results =
        switch (row.text("kind")) {
          case "permutations" -> Combinatorics.permutations(items, length);
          case "combinations" -> Combinatorics.combinations(items, length);
          default -> Combinatorics.combinationsWithReplacement(items, length);
        };
    assertThat(results.map(r -> "[" + String.join("", r) + "]").collect(Collectors.joining("|")))
        .isEqualTo(row.text("expected"));
  }

  @Test
  void everyFamilyIsAFilterOfNestedLoopsHoweverItIsSplit() {
    for (int size = 0; size <= 5; size++) {
      List<Integer> items = Probe.range(size);
      List<List<Integer>> words = List.of(List.of());
      List<List<Integer>> subsets = new ArrayList<>();
      for (int k = 0; k <= 5; k++) {
        int length = k;
        List<List<Integer>> distinct =
            words.stream().filter(w -> Set.copyOf(w).size() == length).toList();
        List<List<Integer>> combinations = ascending(distinct);
        check(() -> Combinatorics.selections(items, length), words);
        check(() -> Combinatorics.permutations(items, length), distinct);
        check(() -> Combinatorics.combinations(items, length), combinations);
        check(() -> Combinatorics.combinationsWithReplacement(items, length), ascending(words));
        assertThat(
                IntStream.range(0, distinct.size())
                    .mapToObj(i -> Combinatorics.nthPermutation(items, length, i)))
            .isEqualTo(distinct);
        assertThat(
                IntStream.range(0, combinations.size())
                    .mapToObj(i -> Combinatorics.nthCombination(items, length, i)))
            .isEqualTo(combinations);
        subsets.addAll(combinations);
        words =
            words.stream()
                .flatMap(
                    w -> items.stream().map(i -> Stream.concat(w.stream(), Stream.of(i)).toList()))
                .toList();
      }
      check(() -> Combinatorics.powerSet(items), subsets);
    }
  }

  private static List<List<Integer>> ascending(List<List<Integer>> words) {
    return words.stream().filter(w -> w.equals(w.stream().sorted().toList())).toList();
  }

  private static void check(Supplier<Stream<List<Integer>>> results, List<List<Integer>> expected) {
    assertThat(results.get().toList()).isEqualTo(expected);
    assertThat(results.get().spliterator().getExactSizeIfKnown()).isEqualTo(expected.size());
    SpliteratorChecks.check(results);
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 16, 17, 20})
  void reachesTheLastPermutationOnBothSidesOfThePackingLimit(int size) {
    long count = LongStream.rangeClosed(1, size).reduce(1, Math::multiplyExact);
    List<Integer> reversed = new ArrayList<>(Probe.range(size));
    Collections.reverse(reversed);
    List<List<Integer>> last =
        Combinatorics.permutations(Probe.range(size)).parallel().skip(count - 30).toList();
    assertThat(last).hasSize(30).doesNotHaveDuplicates().last().isEqualTo(reversed);
    assertThat(Combinatorics.permutations(Probe.range(size)).skip(1000).findFirst())
        .contains(Combinatorics.nthPermutation(Probe.range(size), size, 1000));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 9, 16})
  void aBulkReadThatFailsAnywhereGoesOnFromTheNextPermutation(int size) {
    List<Integer> items = Probe.range(size);
    int total = size == 4 ? 24 : 800;
    SplittableRandom random = new SplittableRandom(size);
    Spliterator<List<Integer>> source = Combinatorics.permutations(items).spliterator();
    List<List<Integer>> seen = new ArrayList<>();
    while (seen.size() < total) {
      int stop = Math.min(total, seen.size() + random.nextInt(1, 70));
      assertThatThrownBy(
              () ->
                  source.forEachRemaining(
                      permutation -> {
                        seen.add(permutation);
                        if (seen.size() == stop) {
                          throw new IllegalStateException("enough");
                        }
                      }))
          .hasMessage("enough");
    }
    assertThat(seen).isEqualTo(Probe.pull(Combinatorics.permutations(items), total));
  }

  @Test
  void countsUpToTheEdgeOfALongAreExact() {
    assertThat(Combinatorics.combinations(Probe.range(66), 33).count())
        .isEqualTo(7219428434016265740L);
    assertThat(Combinatorics.combinations(Probe.range(1000), 999).count()).isEqualTo(1000);
    assertThat(Combinatorics.powerSet(Probe.range(62)).count()).isEqualTo(1L << 62);
    assertThat(Combinatorics.nthCombination(Probe.range(66), 33, 7219428434016265739L))
        .isEqualTo(Probe.range(66).subList(33, 66));
  }

  @Test
  void countsBeyondALongAreUnsizedAndStillLazy() {
    List<Supplier<Stream<List<Integer>>>> huge =
        List.of(
            () -> Combinatorics.permutations(Probe.range(21)),
            () -> Combinatorics.permutations(Probe.range(5000)),
            () -> Combinatorics.combinations(Probe.range(67), 33),
            () -> Combinatorics.combinationsWithReplacement(Probe.range(100), 100),
            () -> Combinatorics.selections(Probe.range(2), 64),
            () -> Combinatorics.powerSet(Probe.range(63)));
    for (Supplier<Stream<List<Integer>>> results : huge) {
      assertThat(results.get().spliterator().getExactSizeIfKnown()).isEqualTo(-1);
      assertThat(results.get().parallel().limit(50).skip(40).toList())
          .isEqualTo(Probe.pull(results.get(), 50).subList(40, 50));
    }
    assertThat(Combinatorics.permutations(Probe.range(30)).skip(5000).findFirst())
        .contains(Combinatorics.nthPermutation(Probe.range(30), 30, 5000));
  }

  @Test
  void anImpossibleLengthGivesNothingAndANegativeOneIsAnError() {
    assertThat(Combinatorics.permutations(List.of(1), Integer.MAX_VALUE)).isEmpty();
    assertThat(Combinatorics.combinations(List.of(1), Integer.MAX_VALUE)).isEmpty();
    assertThat(Combinatorics.combinationsWithReplacement(List.of(), Integer.MAX_VALUE)).isEmpty();
    assertThat(Combinatorics.selections(List.of(), Integer.MAX_VALUE)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Combinatorics.combinations(List.of(), -1));
    assertThatThrownBy(() -> Combinatorics.nthPermutation(List.of(1, 2), 2, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void copiesTheItemsAtTheCall() {
    List<String> items = Arrays.asList("a", null);
    Stream<List<String>> results = Combinatorics.permutations(items);
    items.set(0, "changed");
    assertThat(results).containsExactly(Arrays.asList("a", null), Arrays.asList(null, "a"));
  }

  @Test
  void theProductOfStreamsIsThatOfCollections() {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 200; round++) {
      List<List<Integer>> sources =
          random.ints(round % 5, 0, 4).mapToObj(n -> random.ints(n).boxed().toList()).toList();
      assertThat(CrossProduct.of(sources.stream().map(List::stream).toList()).toList())
          .hasSize(sources.stream().mapToInt(List::size).reduce(1, (a, b) -> a * b))
          .isEqualTo(CrossProduct.ofCollections(sources).toList());
    }
    assertThat(CrossProduct.of(Stream.of("a", "b"), Stream.of(1, null), (s, n) -> s + n))
        .containsExactly("a1", "anull", "b1", "bnull");
    assertThat(CrossProduct.of(List.of(Probe.endless().source(), Stream.empty()))).isEmpty();
  }
}
