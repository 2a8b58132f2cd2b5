package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MapsTest {
  private final Map<String, Integer> map =
      OrderedMaps.zip(List.of("c", "a", "b"), Arrays.asList(1, null, 3));

  @Test
  void buildsOrderedMaps() {
    assertThat(map).hasToString("{c=1, a=null, b=3}");
    assertThat(OrderedMaps.of(Map.entry("z", 1), Map.entry("a", 2))).hasToString("{z=1, a=2}");
    assertThat(OrderedMaps.of(map.entrySet())).isEqualTo(map);
    assertThat(OrderedMaps.alternating(String.class, Integer.class, "c", 1, "a", null, "b", 3))
        .isEqualTo(map);
    assertThat(OrderedMaps.fromKeys(List.of(1, 2), Object::new).values()).doesNotHaveDuplicates();
  }

  @Test
  void refusesToLoseInput() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OrderedMaps.alternating(List.of(1, 2, 3)))
        .withMessageContaining("odd count of 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OrderedMaps.alternating(List.of(1, 2, 1, 3)))
        .withMessage("duplicate key 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OrderedMaps.zip(List.of(1), List.of()))
        .withMessageContaining("values ran out");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OrderedMaps.alternating(String.class, Long.class, "a", 1))
        .withMessageContaining("Long");
  }

  @Test
  void takesSubsets() {
    List<String> keys = List.of("a", "x");
    assertThat(MapAlgebra.select(map, keys)).hasToString("{a=null}");
    assertThat(MapAlgebra.selectOrDefault(map, keys, 0)).hasToString("{a=null, x=0}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MapAlgebra.selectRequired(map, keys))
        .withMessage("missing key \"x\"");
    assertThat(MapAlgebra.without(map, keys)).hasToString("{c=1, b=3}");
    assertThat(MapAlgebra.extract(map, map.keySet())).hasSize(3);
    assertThat(map).isEmpty();
  }

  @Test
  void inverts() {
    assertThat(MapAlgebra.invert(map)).hasToString("{1=c, null=a, 3=b}");
    map.put("a", 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MapAlgebra.invert(map))
        .withMessageContaining("\"a\" and \"b\"");
    assertThat(MapAlgebra.invertToMultiMap(map)).hasToString("{1=[c], 3=[a, b]}");
  }

  @Test
  void combines() {
    Map<String, Integer> other = Map.of("b", 10, "d", 4);
    assertThat(MapAlgebra.union(map, other, Integer::sum)).hasToString("{c=1, a=null, b=13, d=4}");
    map.put(null, 0);
    assertThat(MapAlgebra.intersection(map, other, (left, right) -> left + ":" + right))
        .hasToString("{b=3:10}");
    assertThat(MapAlgebra.difference(map, other)).hasToString("{c=1, a=null, null=0}");
  }

  @Test
  void selectRequiredNamesAMissingKey() {
    Map<String, Integer> map = Map.of("a", 1, "b", 2);
    assertThat(MapAlgebra.selectRequired(map, List.of("b"))).isEqualTo(Map.of("b", 2));
    assertThatThrownBy(() -> MapAlgebra.selectRequired(map, List.of("b", "c")))
        .hasMessageContaining("\"c\"");
  }
}
