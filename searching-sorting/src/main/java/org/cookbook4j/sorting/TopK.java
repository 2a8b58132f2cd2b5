package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.cookbook4j.common.Arguments;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the k smallest of the items that it is given, in O(k) memory. Of equal items, the earlier
 * wins.
 *
 * <pre>{@code
 * jshell> TopK<Integer> best = TopK.largest(2, Comparator.naturalOrder());
 * jshell> best.addAll(List.of(4, 9, 1, 7))
 * jshell> best.toList()
 * [9, 7]
 * }</pre>
 *
 * <p>Most items cost one comparison, and none more than O(log k), amortized. Not thread-safe: give
 * each thread its own and {@link #merge} them. Serializable if its comparator and items are.
 */
public final class TopK<T extends @Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Spreads the fixed cost of a sort over several items when k is tiny. */
  private static final int LEAST_SLACK = 16;

  private static final int SAMPLE_STRIDE = 128;

  private final int k;

  @SuppressWarnings("serial") // Serializable if the user's comparator is.
  private final Comparator<? super T> comparator;

  /** Once {@link #full}: the best k in order, then later candidates in order of arrival. */
  private final ArrayList<T> candidates = new ArrayList<>();

  private boolean full;

  private TopK(int k, Comparator<? super T> comparator) {
    this.k = Arguments.requireNonNegative(k, "k");
    this.comparator = requireNonNull(comparator, "comparator");
  }

  /** Returns an empty accumulator of the {@code k} smallest items. */
  public static <T extends @Nullable Object> TopK<T> smallest(
      int k, Comparator<? super T> comparator) {
    return new TopK<>(k, comparator);
  }

  /** Returns an empty accumulator of the {@code k} largest items. */
  public static <T extends @Nullable Object> TopK<T> largest(
      int k, Comparator<? super T> comparator) {
    return new TopK<>(k, requireNonNull(comparator, "comparator").reversed());
  }

  /** Offers an item. */
  public void add(T item) {
    if (k > 0 && (!full || comparator.compare(item, threshold()) < 0)) {
      admit(item);
    }
  }

  /** Offers each of the items. */
  public void addAll(Iterable<? extends T> items) {
    requireNonNull(items, "items");
    if (k == 0) {
      return;
    }
    // Other random-access lists may change during the loop, as a copy-on-write one does.
    if (items instanceof ArrayList<? extends T> list) {
      addAllByIndex(list);
      return;
    }
    Iterator<? extends T> rest = items.iterator();
    while (!full && rest.hasNext()) {
      admit(rest.next());
    }
    while (rest.hasNext()) {
      admitNextBelow(rest, threshold());
    }
  }

  private void admitNextBelow(Iterator<? extends T> rest, T threshold) {
    Comparator<? super T> order = comparator;
    while (rest.hasNext()) {
      T item = rest.next();
      if (order.compare(item, threshold) < 0) {
        admit(item);
        return;
      }
    }
  }

  private void addAllByIndex(List<? extends T> items) {
    int index = full || items.size() / SAMPLE_STRIDE / 2 < k ? 0 : fillBelowSample(items);
    while (index < items.size()) {
      index = full ? indexOfNextBelow(items, index, threshold()) : index;
      if (index < items.size()) {
        admit(items.get(index++));
      }
    }
  }

  /**
   * The k-th best of a sample bounds the answer. Starting from it passes over the long stretches of
   * a trending list in which every item would be the best so far. Returns where it stopped.
   */
  private int fillBelowSample(List<? extends T> items) {
    TopK<T> sample = new TopK<>(k, comparator);
    for (int step = items.size() / SAMPLE_STRIDE - 1; step >= 0; step--) {
      sample.add(items.get(step * SAMPLE_STRIDE));
    }
    sample.trim();
    T bound = sample.threshold();
    int index = 0;
    for (; index < items.size() && !full; index++) {
      if (comparator.compare(items.get(index), bound) <= 0) {
        admit(items.get(index));
      }
    }
    return index;
  }

  /** The hot loop. It stores nothing, so the JIT can unroll it and hoist the threshold's checks. */
  private int indexOfNextBelow(List<? extends T> items, int from, T threshold) {
    Comparator<? super T> order = comparator;
    int size = items.size();
    for (int index = from; index < size; index++) {
      if (order.compare(items.get(index), threshold) < 0) {
        return index;
      }
    }
    return size;
  }

  /**
   * Offers what {@code other} has kept, as if it came after the items so far, and returns this.
   *
   * @throws IllegalArgumentException if {@code other} keeps fewer items than this
   */
  public TopK<T> merge(TopK<? extends T> other) {
    if (requireNonNull(other, "other").k < k) {
      throw new IllegalArgumentException("cannot merge a top " + other.k + " into a top " + k);
    }
    addAll(other.toList());
    return this;
  }

  /** Returns the best items so far, the best first, as a new, modifiable list. */
  public List<T> toList() {
    trim();
    return new ArrayList<>(candidates);
  }

  private T threshold() {
    return candidates.get(k - 1);
  }

  private void admit(T item) {
    candidates.add(item);
    if (candidates.size() - k >= Math.max(k, LEAST_SLACK)) {
      trim();
    }
  }

  /** The sort is stable, and linear on the runs that sorted or reversed input gives. */
  private void trim() {
    candidates.sort(comparator);
    if (candidates.size() >= k) {
      candidates.subList(k, candidates.size()).clear();
      full = true;
    }
  }
}
