package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cookbook4j.sorting.indices.Permutations;
import org.cookbook4j.sorting.indices.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Finds the order of indices or keys that sorts their values. Ties keep their input order, and the
 * input is left alone. Primitive arrays take linear time.
 *
 * <pre>{@code
 * jshell> Arrays.toString(Argsort.of(new double[] {2.5, -1, 2.5, 0}))
 * "[1, 3, 0, 2]"
 * }</pre>
 */
public final class Argsort {
  private Argsort() {}

  /** Returns the indices of {@code values} in the order that would sort them. */
  public static int[] of(int[] values) {
    return Permutations.sortByLong(
        Permutations.identity(requireNonNull(values, "values").length), i -> values[i]);
  }

  /** Returns the indices of {@code values} in the order that would sort them. */
  public static int[] of(long[] values) {
    return Permutations.sortByLong(
        Permutations.identity(requireNonNull(values, "values").length), i -> values[i]);
  }

  /** Returns the indices of {@code values} in the order of {@link Double#compare}: NaN last. */
  public static int[] of(double[] values) {
    return Permutations.sortByLong(
        Permutations.identity(requireNonNull(values, "values").length),
        i -> RadixSort.keyOf(values[i]));
  }

  /** Returns the indices of {@code values} in their natural order. */
  public static <T extends Comparable<? super T>> int[] of(List<? extends T> values) {
    return of(values, Comparator.<T>naturalOrder());
  }

  /** Returns the indices of {@code values} in the order of {@code comparator}. */
  public static <T extends @Nullable Object> int[] of(
      List<? extends T> values, Comparator<? super T> comparator) {
    return KeyOrder.<T, T>by(value -> value, comparator).indices(requireNonNull(values, "values"));
  }

  /** Returns the keys of {@code map} in the natural order of their values. */
  public static <K extends @Nullable Object, V extends Comparable<? super V>> List<K> keysByValue(
      Map<K, V> map) {
    return keysByValue(map, Comparator.<V>naturalOrder());
  }

  /** Returns the keys of {@code map} in the order that {@code comparator} gives their values. */
  public static <K extends @Nullable Object, V extends @Nullable Object> List<K> keysByValue(
      Map<K, V> map, Comparator<? super V> comparator) {
    List<K> keys = new ArrayList<>();
    List<V> values = new ArrayList<>();
    requireNonNull(map, "map")
        .forEach(
            (key, value) -> {
              keys.add(key);
              values.add(value);
            });
    return Permutations.apply(keys, of(values, comparator));
  }
}
