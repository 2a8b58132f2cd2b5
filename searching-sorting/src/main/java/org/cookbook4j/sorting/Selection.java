package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cookbook4j.common.Arguments;
import org.cookbook4j.sorting.select.LazySort;
import org.cookbook4j.sorting.select.Quickselect;
import org.cookbook4j.sorting.select.SampledSelect;
import org.jspecify.annotations.Nullable;

/**
 * Finds the few smallest items, or the one of a given rank, without sorting them all.
 *
 * <pre>{@code
 * jshell> Selection.smallest(List.of("ccc", "a", "bb", "d"), 3, Comparator.comparing(String::length))
 * [a, d, bb]
 * jshell> Selection.median(new double[] {9, 1, 4, 2})
 * 3.0
 * }</pre>
 *
 * <p>Every answer is the one that a stable sort would give, and no input is changed. Doubles are in
 * the order of {@link Double#compare}, so NaN counts as the largest. Ranks start at zero, and -1 is
 * the largest; one out of range is an {@link IllegalArgumentException}. Selecting by rank takes
 * linear time on every input.
 */
public final class Selection {
  private Selection() {}

  /** Returns the {@code k} smallest items in natural order, or all if there are fewer. */
  public static <T extends Comparable<? super T>> List<T> smallest(Iterable<T> items, int k) {
    return smallest(items, k, Comparator.naturalOrder());
  }

  /**
   * Returns the {@code k} smallest items in order, or all if there are fewer. It reads the items
   * once, in O(k) memory, with about n comparisons on random input and O(n log k) at worst.
   */
  public static <T extends @Nullable Object> List<T> smallest(
      Iterable<T> items, int k, Comparator<? super T> comparator) {
    TopK<T> best = TopK.smallest(k, comparator);
    best.addAll(items);
    return best.toList();
  }

  /** Returns the {@code k} largest items in natural order, the largest first. */
  public static <T extends Comparable<? super T>> List<T> largest(Iterable<T> items, int k) {
    return largest(items, k, Comparator.naturalOrder());
  }

  /** Returns the {@code k} largest items, the largest first and ties in input order. */
  public static <T extends @Nullable Object> List<T> largest(
      Iterable<T> items, int k, Comparator<? super T> comparator) {
    return smallest(items, k, requireNonNull(comparator, "comparator").reversed());
  }

  /** Collects what {@link #smallest(Iterable, int, Comparator)} returns, in parallel too. */
  public static <T extends @Nullable Object> Collector<T, ?, List<T>> toSmallest(
      int k, Comparator<? super T> comparator) {
    Arguments.requireNonNegative(k, "k");
    requireNonNull(comparator, "comparator");
    return Collector.<T, TopK<T>, List<T>>of(
        () -> TopK.smallest(k, comparator), TopK::add, TopK::merge, TopK::toList);
  }

  /** Collects what {@link #largest(Iterable, int, Comparator)} returns, in parallel too. */
  public static <T extends @Nullable Object> Collector<T, ?, List<T>> toLargest(
      int k, Comparator<? super T> comparator) {
    return toSmallest(k, requireNonNull(comparator, "comparator").reversed());
  }

  /**
   * Copies the items now, and sorts only as far as the stream is read: O(n) for the first item, and
   * O(log n) for each one after it.
   */
  public static <T extends @Nullable Object> Stream<T> sortedLazily(
      Iterable<T> items, Comparator<? super T> comparator) {
    requireNonNull(comparator, "comparator");
    return StreamSupport.stream(new LazySort<>(copyOf(items), comparator), false);
  }

  /** Returns the item of this rank in natural order. */
  public static <T extends Comparable<? super T>> T nth(Iterable<T> items, int rank) {
    return nth(items, rank, Comparator.naturalOrder());
  }

  /** Returns the item of this rank under {@code comparator}. */
  public static <T extends @Nullable Object> T nth(
      Iterable<T> items, int rank, Comparator<? super T> comparator) {
    requireNonNull(comparator, "comparator");
    List<T> source = copyOf(items);
    return Quickselect.item(source, position(rank, source.size()), comparator);
  }

  /** Returns the value of this rank. */
  public static int nth(int[] values, int rank) {
    int position = position(rank, requireNonNull(values, "values").length);
    return (int)
        Quickselect.key(Arrays.stream(values).asLongStream().toArray(), values.length, position);
  }

  /** Returns the value of this rank. */
  public static long nth(long[] values, int rank) {
    int position = position(rank, requireNonNull(values, "values").length);
    return Quickselect.key(values.clone(), values.length, position);
  }

  /** Returns the value of this rank. */
  public static double nth(double[] values, int rank) {
    int position = position(rank, requireNonNull(values, "values").length);
    return SampledSelect.select(values, position, position)[0];
  }

  /** Returns the middle value, or the mean of the middle two. The array must not be empty. */
  public static double median(double[] values) {
    int size = requireSome(requireNonNull(values, "values").length);
    double[] middle = SampledSelect.select(values, (size - 1) / 2, size / 2);
    double sum = middle[0] + middle[1];
    return Double.isInfinite(sum) ? middle[0] / 2 + middle[1] / 2 : sum / 2;
  }

  /** Returns the middle value, or the mean of the middle two. The array must not be empty. */
  public static double median(int[] values) {
    return median(Arrays.stream(requireNonNull(values, "values")).asDoubleStream().toArray());
  }

  /** Returns the double nearest to the middle value, or to the mean of the middle two. */
  public static double median(long[] values) {
    int size = requireSome(requireNonNull(values, "values").length);
    long[] keys = values.clone();
    BigInteger upper = BigInteger.valueOf(Quickselect.key(keys, size, size / 2));
    long lower = size % 2 == 1 ? keys[size / 2] : Quickselect.greatest(keys, size / 2);
    return upper.add(BigInteger.valueOf(lower)).doubleValue() / 2;
  }

  /** Returns the middle item, or the lower of the middle two. There must be an item. */
  public static <T extends @Nullable Object> T median(
      Iterable<T> items, Comparator<? super T> comparator) {
    requireNonNull(comparator, "comparator");
    List<T> source = copyOf(items);
    return Quickselect.item(source, (requireSome(source.size()) - 1) / 2, comparator);
  }

  private static int requireSome(int size) {
    if (size == 0) {
      throw new IllegalArgumentException("empty input has no median");
    }
    return size;
  }

  private static int position(int rank, int size) {
    if (rank < -size || rank >= size) {
      throw new IllegalArgumentException(
          "rank " + rank + " is out of range for " + size + " items");
    }
    return rank < 0 ? rank + size : rank;
  }

  private static <T extends @Nullable Object> List<T> copyOf(Iterable<T> items) {
    List<T> copy = new ArrayList<>();
    requireNonNull(items, "items").forEach(copy::add);
    return copy;
  }
}
