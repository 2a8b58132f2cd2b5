package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.Spliterator;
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

  /** Once {@link #full}: the k-th best item at the last trim, which a new one has to beat. */
  @SuppressWarnings({"serial", "NullAway.Init"})
  private T threshold;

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
    if (full ? comparator.compare(item, threshold) < 0 : k > 0) {
      admit(item);
    }
  }

  /** Offers each of the items. */
  public void addAll(Iterable<? extends T> items) {
    requireNonNull(items, "items");
    if (k == 0) {
      return;
    }
    Iterator<? extends T> rest = items.iterator();
    if (!full && items instanceof List<? extends T> list && isWorthSampling(list)) {
      T bound = boundFromSample(list);
      while (!full && rest.hasNext()) {
        T item = rest.next();
        if (comparator.compare(item, bound) <= 0) {
          admit(item);
        }
      }
    }
    while (rest.hasNext()) {
      add(rest.next());
    }
  }

  /** A list that is read from a snapshot, as a copy-on-write one is, may change under an index. */
  private boolean isWorthSampling(List<?> list) {
    return list instanceof RandomAccess
        && list.size() / SAMPLE_STRIDE / 2 >= k
        && !list.spliterator().hasCharacteristics(Spliterator.IMMUTABLE);
  }

  /**
   * The k-th best of a sample bounds the answer. Starting from it passes over the long stretches in
   * which every item would be the best so far, as when the newest of a log are wanted.
   */
  private T boundFromSample(List<? extends T> list) {
    TopK<T> sample = new TopK<>(k, comparator);
    for (int step = list.size() / SAMPLE_STRIDE - 1; step >= 0; step--) {
      sample.add(list.get(step * SAMPLE_STRIDE));
    }
    sample.trim();
    return sample.threshold;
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

  private void admit(T item) {
    candidates.add(item);
    if (candidates.size() - k >= Math.max(k, LEAST_SLACK)) {
      trim();
    }
  }

  /** The sort is stable, and linear on the runs that sorted or reversed input gives. */
  private void trim() {
    candidates.sort(comparator);
    if (k > 0 && candidates.size() >= k) {
      candidates.subList(k, candidates.size()).clear();
      threshold = candidates.get(k - 1);
      full = true;
    }
  }
}
