package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Derives maps from maps: subsets, inverses, unions, intersections and differences.
 *
 * <pre>{@code
 * jshell> MapAlgebra.union(Map.of("a", 1), Map.of("a", 2), Integer::sum)
 * {a=3}
 * jshell> MapAlgebra.invert(Map.of("a", 1))
 * {1=a}
 * }</pre>
 *
 * <p>Each result is a new, modifiable map that compares keys with {@code equals}, in the order of
 * the keys or of the first map given. A key with a null value counts as present.
 */
public final class MapAlgebra {
  private MapAlgebra() {}

  /** Returns the entries for {@code keys}, skipping any that are missing. */
  public static <K, V extends @Nullable Object> Map<K, V> select(
      Map<K, V> map, Iterable<? extends K> keys) {
    return subset(map, keys, (subset, missing) -> {});
  }

  /** Returns the entries for {@code keys}, with {@code fallback} for any that are missing. */
  public static <K, V extends @Nullable Object> Map<K, V> selectOrDefault(
      Map<K, V> map, Iterable<? extends K> keys, V fallback) {
    return subset(map, keys, (subset, missing) -> subset.put(missing, fallback));
  }

  /**
   * Returns the entries for {@code keys}.
   *
   * @throws IllegalArgumentException naming a key that is missing
   */
  public static <K, V extends @Nullable Object> Map<K, V> selectRequired(
      Map<K, V> map, Iterable<? extends K> keys) {
    return subset(
        map,
        keys,
        (subset, missing) -> {
          throw new IllegalArgumentException("missing key " + Shown.of(missing));
        });
  }

  /**
   * Removes {@code keys} from {@code map}, and returns the entries that it had for them. To make a
   * missing key an error, pass the key set of {@link #selectRequired}.
   */
  public static <K, V extends @Nullable Object> Map<K, V> extract(
      Map<K, V> map, Iterable<? extends K> keys) {
    Map<K, V> extracted = select(map, keys);
    extracted.keySet().forEach(map::remove);
    return extracted;
  }

  /** Returns all entries but those for {@code keys}. */
  public static <K, V extends @Nullable Object> Map<K, V> without(
      Map<K, V> map, Iterable<? extends K> keys) {
    Map<K, V> rest = new LinkedHashMap<>(requireNonNull(map, "map"));
    requireNonNull(keys, "keys").forEach(rest::remove);
    return rest;
  }

  /**
   * Returns the map from each value to its key.
   *
   * @throws IllegalArgumentException naming two keys that have the same value
   */
  public static <K, V> Map<V, K> invert(Map<K, V> map) {
    Map<V, K> inverse = new LinkedHashMap<>(capacityFor(requireNonNull(map, "map").size()));
    for (Map.Entry<K, V> entry : map.entrySet()) {
      int size = inverse.size();
      K other = inverse.put(entry.getValue(), entry.getKey());
      if (inverse.size() == size) {
        throw new IllegalArgumentException(
            "keys "
                + Shown.of(other)
                + " and "
                + Shown.of(entry.getKey())
                + " both have the value "
                + Shown.of(entry.getValue()));
      }
    }
    return inverse;
  }

  private static int capacityFor(long entries) {
    return (int) Math.min(Integer.MAX_VALUE, entries * 4 / 3 + 1);
  }

  /** Returns the map from each value to all of its keys. Neither may be null. */
  public static <K, V> SetMultiMap<V, K> invertToMultiMap(Map<K, V> map) {
    SetMultiMap<V, K> inverse = SetMultiMap.create();
    requireNonNull(map, "map").forEach((key, value) -> inverse.put(value, key));
    return inverse;
  }

  /** Returns the entries of either map, with {@code merge} for a key that both have. */
  public static <K, V extends @Nullable Object> Map<K, V> union(
      Map<? extends K, ? extends V> left,
      Map<? extends K, ? extends V> right,
      BinaryOperator<V> merge) {
    requireNonNull(merge, "merge");
    long most = (long) requireNonNull(left, "left").size() + requireNonNull(right, "right").size();
    Map<K, V> union = new LinkedHashMap<>(capacityFor(most));
    union.putAll(left);
    for (Map.Entry<? extends K, ? extends V> entry : right.entrySet()) {
      int size = union.size();
      V former = union.put(entry.getKey(), entry.getValue());
      if (union.size() == size) {
        union.put(entry.getKey(), merge.apply(former, entry.getValue()));
      }
    }
    return union;
  }

  /** Returns the keys that both maps have, each with its two values merged. */
  public static <
          K, A extends @Nullable Object, B extends @Nullable Object, V extends @Nullable Object>
      Map<K, V> intersection(
          Map<K, A> left, Map<K, B> right, BiFunction<? super A, ? super B, ? extends V> merge) {
    requireNonNull(right, "right");
    requireNonNull(merge, "merge");
    Map<K, V> common = new LinkedHashMap<>();
    requireNonNull(left, "left")
        .forEach(
            (key, value) -> {
              if (has(right, key)) {
                common.put(key, merge.apply(value, right.get(key)));
              }
            });
    return common;
  }

  /** Returns the entries of {@code left} whose keys {@code right} lacks. */
  public static <K, V extends @Nullable Object> Map<K, V> difference(
      Map<K, V> left, Map<K, ?> right) {
    requireNonNull(right, "right");
    Map<K, V> rest = new LinkedHashMap<>(requireNonNull(left, "left"));
    rest.keySet().removeIf(key -> has(right, key));
    return rest;
  }

  private static <K, V extends @Nullable Object> Map<K, V> subset(
      Map<K, V> map, Iterable<? extends K> keys, BiConsumer<Map<K, V>, K> onMissing) {
    requireNonNull(map, "map");
    // Reading an access-ordered map would disturb an iteration over its own keys.
    List<K> wanted = new ArrayList<>();
    requireNonNull(keys, "keys").forEach(wanted::add);
    Map<K, V> subset = new LinkedHashMap<>();
    for (K key : wanted) {
      if (has(map, key)) {
        subset.put(key, map.get(key));
      } else {
        onMissing.accept(subset, key);
      }
    }
    return subset;
  }

  /** A map that forbids null throws when it is asked for it, so null is looked for by hand. */
  private static boolean has(Map<?, ?> map, @Nullable Object key) {
    return key == null ? map.keySet().stream().anyMatch(Objects::isNull) : map.containsKey(key);
  }
}
