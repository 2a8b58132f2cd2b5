package org.cookbook4j.iterators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cookbook4j.testing.ContractSuites;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ResultListTest {
  @TestFactory
  Stream<DynamicNode> aWindowIsAList() {
    return suite(
        "window",
        CollectionSize.ONE,
        items ->
            Windows.sliding(
                    Stream.of(List.of("before"), items, List.of("after")).flatMap(List::stream),
                    items.size())
                .toList()
                .get(1));
  }

  @TestFactory
  Stream<DynamicNode> aPermutationIsAList() {
    return suite(
        "permutation",
        CollectionSize.ANY,
        items -> Combinatorics.permutations(items).findFirst().orElseThrow());
  }

  private static Stream<DynamicNode> suite(
      String name, CollectionSize sizes, UnaryOperator<List<String>> make) {
    return ContractSuites.of(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] items) {
                    return items.length == 0
                        ? Combinatorics.permutations(List.<String>of()).toList().get(0)
                        : make.apply(Arrays.asList(items));
                  }
                })
            .named(name)
            .withFeatures(sizes, CollectionSize.SEVERAL, CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite());
  }

  @Test
  void resultsSerializeAsPlainLists() throws Exception {
    List<List<?>> results =
        List.of(
            Windows.sliding(Stream.of(new Object(), 1, null), 2).toList().get(1),
            Combinatorics.nthPermutation(Probe.range(5), 3, 17),
            IntegerPartitions.of(7).toList().get(5));
    assertThat(Probe.roundTrip(results)).isEqualTo(results);
  }

  @Test
  void noOperationGivesAListThatCanBeChanged() {
    List<Integer> items = Arrays.asList(1, null, 3);
    var queue = new LinkedBlockingQueue<>(List.of(1));
    List<List<?>> lists =
        List.of(
            Take.atMost(items, 3),
            Take.until(items, 3),
            Take.asLongAs(items, item -> true),
            Deal.toLists(items, 2),
            Deal.toLists(items, 2).get(0),
            Deal.divide(items, 2),
            Deal.divide(items, 2).get(0),
            Deal.toStreams(items, 2),
            Tee.of(items, 2),
            Unpack.first(items, 2).items(),
            Lookahead.of(items).peek(2),
            Lookahead.of(items).take(2),
            Lookahead.of(items).takeWhile(item -> true),
            Zip.shortest(List.of(items.stream(), items.stream())).toList().get(1),
            Zip.unzip(Stream.of(items), 3),
            Combinatorics.nthPermutation(items, 2, 1),
            Combinatorics.nthCombination(items, 2, 1),
            CrossProduct.of(List.of(items.stream())).toList().get(1),
            IntegerPartitions.of(3).toList().get(1),
            Lines.paragraphs(Stream.of("a")).toList().get(0),
            Windows.batchesByWeight(items.stream(), 5, item -> 1).toList().get(0),
            QueueReader.of(queue).batches(1, Duration.ofDays(1)).findFirst().orElseThrow());
    assertThat(lists)
        .allSatisfy(
            list ->
                assertThatThrownBy(() -> list.set(0, null))
                    .isInstanceOf(UnsupportedOperationException.class));
  }
}
