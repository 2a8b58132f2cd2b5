package org.cookbook4j.sorting.indices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Arrays of indices that stand for an order of some items. */
public final class Permutations {
  private record Keyed<K extends @Nullable Object>(K key, int index) {}

  private Permutations() {}

  /** Returns 0, 1, 2 and so on. */
  public static int[] identity(int size) {
    int[] order = new int[size];
    Arrays.setAll(order, index -> index);
    return order;
  }

  /** Returns the items in the given order. */
  public static <T extends @Nullable Object> List<T> apply(List<T> items, int[] order) {
    List<T> result = new ArrayList<>(order.length);
    for (int index : order) {
      result.add(items.get(index));
    }
    return result;
  }

  /** Sorts a range of indices stably, asking for the key of each once. */
  public static <K extends @Nullable Object> void sortByKey(
      int[] order, int from, int to, IntFunction<K> key, Comparator<? super K> comparator) {
    List<Keyed<K>> keyed = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      keyed.add(new Keyed<>(key.apply(order[i]), order[i]));
    }
    keyed.sort((left, right) -> comparator.compare(left.key, right.key));
    for (int i = from; i < to; i++) {
      order[i] = keyed.get(i - from).index;
    }
  }

  /** Sorts all the indices stably, asking for the key of each once, and returns them. */
  public static int[] sortByLong(int[] order, IntToLongFunction key) {
    long[] keys = new long[order.length];
    Arrays.setAll(keys, i -> key.applyAsLong(order[i]));
    new RadixSort(keys, order).sort(0, order.length);
    return order;
  }
}
