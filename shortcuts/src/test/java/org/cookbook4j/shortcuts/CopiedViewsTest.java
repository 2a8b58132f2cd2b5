package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A view that is copied together with its owner. */
class CopiedViewsTest {
  static Stream<Map<String, Integer>> maps() {
    return Stream.of(
        new HashMap<>(),
        new LinkedHashMap<>(),
        new TreeMap<>(),
        new TreeMap<String, Integer>().descendingMap(),
        new Hashtable<>(),
        new IdentityHashMap<>(),
        new ConcurrentHashMap<>(),
        new ConcurrentSkipListMap<>(),
        Collections.synchronizedMap(new HashMap<>()),
        new HashMap<>() {});
  }

  @ParameterizedTest
  @MethodSource("maps")
  void theViewsOfAMapFollowItsCopy(Map<String, Integer> map) {
    map.put("a", 1);
    for (Function<Map<?, ?>, Collection<?>> view :
        List.<Function<Map<?, ?>, Collection<?>>>of(Map::keySet, Map::values, Map::entrySet)) {
      var viewFirst = Copies.deep(Map.entry(view.apply(map), map));
      var ownerFirst =
          Copies.deep(Map.entry(map, Collections.unmodifiableCollection(view.apply(map))));
      viewFirst.getValue().put("b", 2);
      ownerFirst.getKey().put("b", 2);
      assertThat(List.of(viewFirst.getKey().size(), ownerFirst.getValue().size())).containsOnly(2);
      assertThat(map).hasSize(1);
    }
  }

  @Test
  void aViewInsideItsOwnMapFollowsIt() {
    TreeMap<String, Object> map = new TreeMap<>();
    map.put("keys", map.descendingKeySet());
    TreeMap<String, Object> copy = Copies.deep(map);
    copy.put("more", 1);
    assertThat(copy.get("keys")).hasToString("[more, keys]");
  }

  @Test
  void aWrapperFollowsItsOwnEnumSetAndNoEqualOne() {
    Set<Month> months = EnumSet.of(Month.MAY);
    List<Set<Month>> copy =
        Copies.deep(
            List.of(
                months,
                EnumSet.of(Month.MAY),
                Collections.unmodifiableSet(months),
                Collections.unmodifiableSet(EnumSet.of(Month.MAY))));
    copy.get(0).add(Month.JUNE);
    assertThat(copy.stream().map(Set::size)).containsExactly(2, 1, 2, 1);
  }

  static Stream<Map.Entry<Object, Object>> ranges() {
    List<String> array = new ArrayList<>(List.of("a", "b", "c"));
    List<String> linked = new LinkedList<>(array);
    TreeSet<String> tree = new TreeSet<>(array);
    ConcurrentSkipListSet<String> skipList = new ConcurrentSkipListSet<>(array);
    TreeMap<String, Integer> map = new TreeMap<>(Map.of("a", 1, "c", 3));
    return Stream.of(
        Map.entry(array, array.subList(1, 2)),
        Map.entry(linked, linked.subList(0, 2)),
        Map.entry(tree, tree.tailSet("b")),
        Map.entry(tree, tree.descendingSet()),
        Map.entry(skipList, skipList.headSet("c")),
        Map.entry(map, map.headMap("b").keySet()));
  }

  @ParameterizedTest
  @MethodSource("ranges")
  void aRangeIsRefusedBesideItsOwnerButCopiedAlone(Map.Entry<Object, Object> ownerAndView) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Copies.deep(ownerAndView))
        .withMessageContaining("it is a view");
    Object view = ownerAndView.getValue();
    assertThat(Copies.deep(List.of(view, new ArrayList<>(List.of("z")))).get(0))
        .isEqualTo(view)
        .isNotSameAs(view);
  }

  @Test
  void aKeySetIsNotTiedToAnotherMapWithTheSameKeys() {
    var copy =
        Copies.deep(
            Map.entry(new HashMap<>(Map.of("a", 1)), new HashMap<>(Map.of("a", 1)).keySet()));
    copy.getKey().put("b", 2);
    assertThat(copy.getValue()).containsExactly("a");
  }
}
