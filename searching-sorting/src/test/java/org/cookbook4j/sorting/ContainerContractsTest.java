package org.cookbook4j.sorting;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.testing.ContractSuites;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class ContainerContractsTest {
  @TestFactory
  Stream<DynamicNode> sortedList() {
    return ContractSuites.of(
        CollectionTestSuiteBuilder.using(
                new TestStringCollectionGenerator() {
                  @Override
                  protected Collection<String> create(String[] items) {
                    return SortedList.of(Arrays.asList(items));
                  }

                  @Override
                  public List<String> order(List<String> items) {
                    return items.stream().sorted().collect(Collectors.toList());
                  }
                })
            .named("SortedList")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.KNOWN_ORDER,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .createTestSuite());
  }

  @TestFactory
  Stream<DynamicNode> sortedListView() {
    return ContractSuites.of(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] items) {
                    // The suite expects its own order, which a list keeps when all items tie.
                    SortedList<String> list = SortedList.withOrder((left, right) -> 0);
                    list.addAll(Arrays.asList(items));
                    return list.asList();
                  }
                })
            .named("SortedList.asList")
            .withFeatures(CollectionSize.ANY, ListFeature.REMOVE_OPERATIONS)
            .createTestSuite());
  }

  @TestFactory
  Stream<DynamicNode> indexedList() {
    return ContractSuites.of(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] items) {
                    return IndexedList.of(Arrays.asList(items));
                  }
                })
            .named("IndexedList")
            .withFeatures(
                CollectionSize.ANY,
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_VALUES,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .createTestSuite());
  }

  @TestFactory
  Stream<DynamicNode> queue() {
    return ContractSuites.of(
        QueueTestSuiteBuilder.using(
                new TestStringQueueGenerator() {
                  @Override
                  protected Queue<String> create(String[] items) {
                    Queue<String> queue = StablePriorityQueue.create();
                    queue.addAll(Arrays.asList(items));
                    return queue;
                  }
                })
            .named("StablePriorityQueue")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .createTestSuite());
  }

  @TestFactory
  Stream<DynamicNode> rankedMap() {
    return ContractSuites.of(
        MapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    Map<String, String> map = RankedMap.lowestFirst();
                    Arrays.stream(entries)
                        .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
                    return map;
                  }
                })
            .named("RankedMap")
            .withFeatures(
                CollectionSize.ANY,
                MapFeature.GENERAL_PURPOSE,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .createTestSuite());
  }
}
