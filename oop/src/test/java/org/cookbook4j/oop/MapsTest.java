package org.cookbook4j.oop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cookbook4j.testing.ContractSuites;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class MapsTest {
  private static final List<String> SAMPLE_KEYS = List.of("one", "two", "three", "four", "five");

  private static Stream<DynamicNode> suite(
      Function<List<Map.Entry<String, String>>, Map<String, String>> maker,
      Feature<?>... features) {
    return ContractSuites.of(
        MapTestSuiteBuilder.using(
                new TestStringMapGenerator() {
                  @Override
                  protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                    return maker.apply(Arrays.asList(entries));
                  }
                })
            .named("map")
            .withFeatures(CollectionSize.ANY, MapFeature.ALLOWS_NULL_VALUES)
            .withFeatures(features)
            .createTestSuite());
  }

  private static Map<String, String> filled(
      Map<String, String> map, List<Map.Entry<String, String>> entries) {
    entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return map;
  }

  @TestFactory
  Stream<DynamicNode> aFixedKeyMapIsAMap() {
    return suite(
        entries -> filled(FixedKeyMap.of(SAMPLE_KEYS), entries),
        MapFeature.GENERAL_PURPOSE,
        MapFeature.RESTRICTS_KEYS,
        CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
  }

  @TestFactory
  Stream<DynamicNode> aChainMapIsAMap() {
    return suite(
        entries -> filled(ChainMap.of(new HashMap<>(), Map.of()), entries),
        MapFeature.GENERAL_PURPOSE,
        MapFeature.ALLOWS_NULL_KEYS,
        MapFeature.ALLOWS_ANY_NULL_QUERIES,
        CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
  }

  @TestFactory
  Stream<DynamicNode> overlappingLayersReadAsOneMap() {
    return suite(
        entries -> {
          Map<String, String> all = filled(new HashMap<>(), entries);
          Map<String, String> front = new HashMap<>();
          all.keySet().stream()
              .limit(1)
              .toList()
              .forEach(key -> front.put(key, all.put(key, "shadowed")));
          return Collections.unmodifiableMap(ChainMap.of(front, Map.of(), all, all));
        },
        MapFeature.ALLOWS_NULL_KEYS,
        MapFeature.ALLOWS_ANY_NULL_QUERIES);
  }

  @Test
  void aChainIsLiveAndNeverWritesToALaterLayer() {
    Map<String, Integer> globals = new HashMap<>(Map.of("x", 1));
    ChainMap<String, Integer> scope = ChainMap.of(globals).child();
    globals.put("y", 2);
    scope.replaceAll((name, value) -> value * 10);
    assertEquals(Map.of("x", 10, "y", 20), scope);
    assertThatThrownBy(() -> scope.remove("x")).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> scope.keySet().remove("x"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(scope::clear).isInstanceOf(UnsupportedOperationException.class);
    scope.local().remove("x");
    assertEquals(Map.of("x", 1, "y", 20), scope);
    assertEquals(Map.of("x", 1, "y", 2), globals);
  }

  @Test
  void aWrongKeyChangesNothingAndGetsAHint() {
    FixedKeyMap<String, Integer> map =
        FixedKeyMap.copyOf(new TreeMap<>(Map.of("height", 1, "width", 2)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> map.putAll(new TreeMap<>(Map.of("height", 5, "widht", 6))))
        .withMessageContaining("did you mean \"width\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> map.require("z"))
        .withMessageContaining("one of \"height\", \"width\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> map.merge("HEIGHT", 1, Integer::sum))
        .withMessageContaining("mean \"height\"");
    assertEquals(1, map.require("height"));
  }

  @Test
  void showTheirPartsAndSurviveSerialization() {
    ChainMap<String, Integer> chain = ChainMap.of(new HashMap<>(Map.of("a", 1)), Map.of("b", 2));
    assertThat(Serialization.roundTrip(chain).layers())
        .isEqualTo(List.of(Map.of("a", 1), Map.of("b", 2)));
    assertThat(Serialization.roundTrip(FixedKeyMap.of(List.of("b", "a"))).allowedKeys())
        .containsExactly("b", "a");
  }
}
