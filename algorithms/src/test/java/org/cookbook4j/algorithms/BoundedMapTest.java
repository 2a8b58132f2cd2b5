package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cookbook4j.testing.ContractSuites;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BoundedMapTest {
  @TestFactory
  Stream<DynamicNode> isAMap() {
    return Stream.concat(suite(() -> BoundedMap.fifo(9)), suite(() -> BoundedMap.lru(9)));
  }

  private static Stream<DynamicNode> suite(Supplier<Map<String, String>> empty) {
    return ContractSuites.of(
        MapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    Map<String, String> map = empty.get();
                    Arrays.stream(entries)
                        .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
                    return map;
                  }
                })
            .named("BoundedMap")
            .withFeatures(
                CollectionSize.SEVERAL,
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_KEYS,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
            .createTestSuite());
  }

  @Test
  void evictsByAgeOrByUse() {
    List<String> evicted = new ArrayList<>();
    BiConsumer<String, Integer> listener = (key, value) -> evicted.add(key + value);
    for (Map<String, Integer> map :
        List.of(BoundedMap.fifo(2, listener), BoundedMap.lru(2, listener))) {
      map.put("a", 1);
      map.put("b", 2);
      map.merge("a", 5, Integer::sum);
      map.computeIfAbsent("c", key -> 3);
      map.remove("c");
    }
    assertThat(evicted).containsExactly("a6", "b2");
  }

  @Test
  void staysBoundedWhenTheListenerThrows() {
    Map<Integer, Integer> map =
        BoundedMap.fifo(
            1,
            (key, value) -> {
              throw new IllegalStateException();
            });
    map.put(1, 1);
    assertThatIllegalStateException().isThrownBy(() -> map.put(2, 2));
    assertEquals(Map.of(2, 2), map);
  }

  @Test
  void knowsItsCapacity() {
    assertThat(BoundedMap.lru(3).capacity()).isEqualTo(3);
  }

  @Test
  void aCopyEvictsAsTheOriginalWould() {
    BoundedMap<String, Integer> map = BoundedMap.lru(2);
    map.put("a", 1);
    map.put("b", 2);
    BoundedMap<String, Integer> copy = Serialization.roundTrip(map);
    copy.put("a", 3);
    copy.put("c", 4);
    assertThat(copy).hasToString("{a=3, c=4}");
  }
}
