package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.SerializableTester;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.testing.ContractSuites;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CaselessTest {
  @TestFactory
  Stream<DynamicNode> keepsTheMapContract() {
    var generator =
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            Map<String, String> map = CaselessMap.create();
            Stream.of(entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
            return map;
          }
        };
    return ContractSuites.of(
        MapTestSuiteBuilder.using(generator)
            .named("CaselessMap")
            .withFeatures(
                MapFeature.GENERAL_PURPOSE,
                MapFeature.ALLOWS_NULL_VALUES,
                MapFeature.ALLOWS_ANY_NULL_QUERIES,
                MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                CollectionFeature.KNOWN_ORDER,
                CollectionSize.ANY)
            .createTestSuite());
  }

  @TestFactory
  Stream<DynamicNode> keepsTheSetContract() {
    var generator =
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] items) {
            return CaselessSet.of(Arrays.asList(items));
          }
        };
    return ContractSuites.of(
        SetTestSuiteBuilder.using(generator)
            .named("CaselessSet")
            .withFeatures(
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.ALLOWS_NULL_QUERIES,
                CollectionFeature.KNOWN_ORDER,
                CollectionSize.ANY)
            .createTestSuite());
  }

  @Test
  void viewsAndBulkMethodsIgnoreCaseToo() {
    Map<String, Integer> map = CaselessMap.of(Map.of("Maße", 1));
    map.merge("MASSE", 2, Integer::sum);
    assertThat(map).hasToString("{Maße=3}");
    assertThat(map.entrySet().contains(Map.entry("masse", 3))).isTrue();
    Set<String> set = CaselessSet.of(List.of("One", "Two", "Three"));
    set.removeAll(List.of("ONE", "x", "y", "z"));
    set.retainAll(Set.of("tWO"));
    assertThat(set).containsExactly("Two");
  }

  @Test
  void keysAreValues() {
    CaselessString street = CaselessString.of("Straße");
    new EqualsTester()
        .addEqualityGroup(
            street, CaselessString.of("STRASSE"), SerializableTester.reserialize(street))
        .addEqualityGroup("strasse")
        .testEquals();
    assertThat(street).hasToString("Straße").isGreaterThan(CaselessString.of("a"));
  }
}
