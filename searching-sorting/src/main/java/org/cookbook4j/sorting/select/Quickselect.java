package org.cookbook4j.sorting.select;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cookbook4j.sorting.indices.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * Hoare's selection with a three-way partition, so that duplicates only help. When cheap pivots
 * have cost too much, it turns to the median of medians (Blum, Floyd, Pratt, Rivest and Tarjan),
 * which makes it linear on every input.
 */
public abstract class Quickselect {
  private static final int PASSES_WITH_CHEAP_PIVOTS = 5;
  private static final int GROUP = 5;

  abstract int compare(int left, int right);

  abstract void swap(int left, int right);

  /**
   * Returns the key of this rank among the first {@code size}, and moves smaller ones before it.
   */
  public static long key(long[] keys, int size, int rank) {
    new Quickselect() {
      @Override
      int compare(int left, int right) {
        return Long.compare(keys[left], keys[right]);
      }

      @Override
      void swap(int left, int right) {
        long held = keys[left];
        keys[left] = keys[right];
        keys[right] = held;
      }
    }.select(0, size, rank);
    return keys[rank];
  }

  /** Returns the greatest of the first {@code size} keys. */
  public static long greatest(long[] keys, int size) {
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      greatest = Math.max(greatest, keys[i]);
    }
    return greatest;
  }

  /** Returns the item that a stable sort would put at {@code rank}. */
  public static <T extends @Nullable Object> T item(
      List<T> items, int rank, Comparator<? super T> comparator) {
    int[] order = Permutations.identity(items.size());
    Range ties =
        new Quickselect() {
          @Override
          int compare(int left, int right) {
            return comparator.compare(items.get(order[left]), items.get(order[right]));
          }

          @Override
          void swap(int left, int right) {
            int held = order[left];
            order[left] = order[right];
            order[right] = held;
          }
        }.select(0, order.length, rank);
    long[] tiedIndices = Arrays.stream(order, ties.from, ties.to).asLongStream().toArray();
    return items.get((int) key(tiedIndices, tiedIndices.length, rank - ties.from));
  }

  record Range(int from, int to) {}

  /** Puts the item of this rank in its place, and returns the range of all that equal it. */
  public final Range select(int start, int end, int rank) {
    int from = start;
    int to = end;
    long budget = (long) PASSES_WITH_CHEAP_PIVOTS * (to - from);
    while (true) {
      budget -= to - from;
      int pivot = budget >= 0 || to - from < GROUP ? ninther(from, to) : medianOfMedians(from, to);
      Range equal = partition(from, to, pivot);
      if (rank < equal.from) {
        to = equal.from;
      } else if (rank >= equal.to) {
        from = equal.to;
      } else {
        return equal;
      }
    }
  }

  /** The slot at {@code less} always holds an item that equals the pivot. */
  private Range partition(int from, int to, int pivot) {
    swap(from, pivot);
    int less = from;
    int greater = to;
    int next = from + 1;
    while (next < greater) {
      int order = compare(next, less);
      if (order < 0) {
        swap(less++, next++);
      } else if (order > 0) {
        swap(next, --greater);
      } else {
        next++;
      }
    }
    return new Range(less, greater);
  }

  private int ninther(int from, int to) {
    int step = (to - from) / 9;
    if (step == 0) {
      return (from + to) >>> 1;
    }
    int first = from + step / 2;
    return medianOfThree(
        medianOfThree(first, first + 3 * step, first + 6 * step),
        medianOfThree(first + step, first + 4 * step, first + 7 * step),
        medianOfThree(first + 2 * step, first + 5 * step, first + 8 * step));
  }

  private int medianOfThree(int a, int b, int c) {
    boolean rising = compare(a, b) < 0;
    if (rising == (compare(b, c) < 0)) {
      return b;
    }
    return rising == (compare(a, c) < 0) ? c : a;
  }

  /** Recurses on a fifth of the range, so no deeper than 14. */
  private int medianOfMedians(int from, int to) {
    int groups = (to - from) / GROUP;
    for (int group = 0; group < groups; group++) {
      int first = from + group * GROUP;
      for (int i = first + 1; i < first + GROUP; i++) {
        for (int j = i; j > first && compare(j - 1, j) > 0; j--) {
          swap(j - 1, j);
        }
      }
      swap(from + group, first + GROUP / 2);
    }
    int middle = from + groups / 2;
    select(from, from + groups, middle);
    return middle;
  }
}
