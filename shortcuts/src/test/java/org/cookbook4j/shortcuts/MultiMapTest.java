package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.ListFeature;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.ContractSuites;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MultiMapTest {
  static Stream<MultiMap<String, Integer, ?>> kinds() {
    return Stream.of(ListMultiMap.create(), SetMultiMap.create());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void replacingValuesWithTheirOwnViewChangesNothing(MultiMap<String, Integer, ?> map) {
    map.putAll("a", List.of(1, 2));
    map.put("b", 3);
    assertThat(map.replaceValues("a", map.get("a"))).containsExactly(1, 2);
    assertThat(map).hasToString("{a=[1, 2], b=[3]}");
    map.get("a").addAll(map.get("a"));
    map.putAll(map);
    map.get("a").removeAll(map.get("a"));
    assertThat(map.keySet()).containsExactly("b");
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void noWayOfEmptyingAViewLeavesItsKey(MultiMap<String, Integer, ?> map) {
    Collection<Integer> view = map.get("a");
    List<Runnable> ways =
        List.of(
            view::clear,
            () -> view.remove(1),
            () -> view.removeIf(n -> true),
            () -> view.retainAll(List.of()),
            () -> map.removeAll("a"),
            () -> map.remove("a", 1),
            map::clear,
            () -> map.asMap().get("a").clear(),
            () -> map.keySet().remove("a"));
    for (Runnable way : ways) {
      view.add(1);
      assertThat(map.entries()).containsExactly(Map.entry("a", 1));
      way.run();
      assertThat(map.isEmpty() && view.isEmpty()).isTrue();
    }
    assertThatThrownBy(() -> map.putAll("a", Arrays.asList(1, null)))
        .isInstanceOf(NullPointerException.class);
    assertThat(map.isEmpty()).isTrue();
  }

  @Test
  void collectsTheSameInParallel() {
    List<Integer> numbers = IntStream.range(0, 5000).boxed().toList();
    assertThat(
            numbers.parallelStream().collect(ListMultiMap.toMultiMap(n -> n % 7, n -> n)).asMap())
        .isEqualTo(numbers.stream().collect(Collectors.groupingBy(n -> n % 7)));
  }

  @TestFactory
  Stream<DynamicNode> listView() {
    return ContractSuites.of(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] items) {
                    ListMultiMap<Integer, String> map = ListMultiMap.create();
                    map.putAll(1, Arrays.asList(items));
                    return map.get(1);
                  }
                })
            .named("list view")
            .withFeatures(
                CollectionSize.ANY,
                ListFeature.GENERAL_PURPOSE,
                CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
            .createTestSuite());
  }

  @TestFactory
  Stream<DynamicNode> setView() {
    return ContractSuites.of(
        SetTestSuiteBuilder.using(
                new TestStringSetGenerator() {
                  @Override
                  protected Set<String> create(String[] items) {
                    SetMultiMap<Integer, String> map = SetMultiMap.create();
                    map.putAll(1, Arrays.asList(items));
                    return map.get(1);
                  }
                })
            .named("set view")
            .withFeatures(
                CollectionSize.ANY,
                CollectionFeature.GENERAL_PURPOSE,
                CollectionFeature.KNOWN_ORDER)
            .createTestSuite());
  }

  @Test
  void aLoopOrASublistFailsOnceItsKeyIsChangedFromOutside() {
    List<Consumer<ListMultiMap<String, Integer>>> changes =
        List.of(
            map -> map.remove("a", 1),
            map -> map.put("a", 9),
            map -> map.get("a").subList(0, 1).clear(),
            map -> map.replaceValues("a", List.of(7, 8, 9)),
            map -> map.keySet().clear());
    for (var change : changes) {
      ListMultiMap<String, Integer> map = ListMultiMap.create();
      map.putAll("a", List.of(1, 2, 3));
      Iterator<Integer> loop = map.get("a").iterator();
      List<Integer> middle = map.get("a").subList(1, 2);
      map.put("b", loop.next());
      assertThat(middle).containsExactly(2);
      assertThat(Serialization.roundTrip(map)).isEqualTo(map);
      change.accept(map);
      assertThrows(ConcurrentModificationException.class, loop::next);
      assertThrows(ConcurrentModificationException.class, () -> middle.get(0));
    }
  }

  @Test
  void aCollectedSetMultiMapCountsEachPairOnce() {
    SetMultiMap<Integer, String> byLength =
        Stream.of("a", "bc", "a")
            .parallel()
            .collect(SetMultiMap.toMultiMap(String::length, text -> text));
    assertThat(byLength.size()).isEqualTo(2);
    assertThat(List.of(byLength.containsKey(2), byLength.containsKey(3)))
        .containsExactly(true, false);
    assertThat(byLength).hasSameHashCodeAs(Map.of(1, Set.of("a"), 2, Set.of("bc")));
  }
}
