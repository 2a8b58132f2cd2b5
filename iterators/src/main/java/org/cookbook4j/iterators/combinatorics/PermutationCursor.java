package org.cookbook4j.iterators.combinatorics;

import java.util.stream.IntStream;

/**
 * The orderings of k out of n indices, in lexicographic order and constant amortized time. The
 * indices that are not in use follow the tuple, in ascending order.
 */
public final class PermutationCursor extends IndexCursor {
  private final int poolSize;

  /** The last place that has a choice: with all n in use, the final one has none. */
  private final int lastFree;

  /** Where the next larger unused index for {@link #lastFree} is. */
  private int successor;

  /** Arranges {@code length} of the indices in every order. */
  public PermutationCursor(int poolSize, int length) {
    this.poolSize = poolSize;
    this.length = length;
    this.lastFree = Math.min(length, poolSize - 1) - 1;
  }

  @Override
  long count() {
    return Counts.falling(poolSize, length);
  }

  @Override
  void seek(long rank) {
    indices = IntStream.range(0, poolSize).toArray();
    long rest = rank;
    for (int place = 0; place <= lastFree; place++) {
      long perChoice = Counts.falling(poolSize - place - 1, length - place - 1);
      int passed = (int) (rest / perChoice);
      rest %= perChoice;
      int chosen = indices[place + passed];
      System.arraycopy(indices, place, indices, place + 1, passed);
      indices[place] = chosen;
      successor = place + passed + 1;
    }
  }

  @Override
  int advance() {
    if (successor < poolSize) {
      swap(indices, lastFree, successor++);
      return lastFree;
    }
    return carry(indices);
  }

  /** The classic next-permutation step, once everything from the last free place on descends. */
  private int carry(int[] order) {
    reverseFrom(order, lastFree + 1);
    int pivot = lastFree - 1;
    while (order[pivot] > order[pivot + 1]) {
      pivot--;
    }
    int larger = order.length - 1;
    while (order[larger] < order[pivot]) {
      larger--;
    }
    swap(order, pivot, larger);
    reverseFrom(order, pivot + 1);
    successor = lastFree + 1;
    return pivot;
  }

  private static void reverseFrom(int[] order, int start) {
    for (int low = start, high = order.length - 1; low < high; low++, high--) {
      swap(order, low, high);
    }
  }

  private static void swap(int[] order, int i, int j) {
    int held = order[i];
    order[i] = order[j];
    order[j] = held;
  }
}
