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
  /** Up to this many indices are sorted by insertion, as the JDK sorts short lists. */
  static final int FEW = 32;

  private record Keyed<K extends @Nullable Object>(K key, int index) {}

  private Permutations() {}

  /** Returns 0, 1, 2 and so on. */
  public static int[] identity(int size) {
    int[] order = new int[size];
    for (int index = 0; index < size; index++) {
      order[index] = index;
    }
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
    if (to - from <= FEW) {
      insertEach(order, from, to, key, comparator);
      return;
    }
    List<Keyed<K>> keyed = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      keyed.add(new Keyed<>(key.apply(order[i]), order[i]));
    }
    keyed.sort((left, right) -> comparator.compare(left.key, right.key));
    for (int i = from; i < to; i++) {
      order[i] = keyed.get(i - from).index;
    }
  }

  @SuppressWarnings("unchecked") // The array holds only keys.
  private static <K extends @Nullable Object> void insertEach(
      int[] order, int from, int to, IntFunction<K> key, Comparator<? super K> comparator) {
    K[] keys = (K[]) new Object[to - from];
    int[] places = new int[keys.length];
    for (int next = 0; next < keys.length; next++) {
      keys[next] = key.apply(order[from + next]);
      int low = 0;
      for (int high = next; low < high; ) {
        int middle = (low + high) >>> 1;
        if (comparator.compare(keys[next], keys[places[middle]]) < 0) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      int index = order[from + next];
      for (int i = next; i > low; i--) {
        places[i] = places[i - 1];
        order[from + i] = order[from + i - 1];
      }
      places[low] = next;
      order[from + low] = index;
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
