package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.iterators.combinatorics.CombinationCursor;
import org.cookbook4j.iterators.combinatorics.PermutationCursor;
import org.cookbook4j.iterators.combinatorics.ProductCursor;
import org.cookbook4j.iterators.combinatorics.Tuples;
import org.jspecify.annotations.Nullable;

/**
 * Permutations, combinations and subsets, in the order of Python's {@code itertools}.
 *
 * <pre>{@code
 * jshell> Combinatorics.permutations(List.of(1, 2, 3), 2).toList()
 * [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
 * jshell> Combinatorics.combinations(IntStream.range(0, 52).boxed().toList(), 5).count()
 * 2598960
 * }</pre>
 *
 * <p>Items are told apart by position, so equal items give equal results. A length of 0 gives one
 * empty list, a length for which there are too few items gives nothing, and a negative one is an
 * error. The items are copied at the call.
 *
 * <p>A short result, such as 16 of 16 items or 8 of 256, takes only one small object, which packs
 * its positions into 64 bits. A longer result takes an array. The streams know their size and split
 * evenly, unless there are 2⁶³ - 1 results or more: then they behave as endless sequential streams.
 */
public final class Combinatorics {
  private Combinatorics() {}

  /** Returns every ordering of all the items. */
  public static <T extends @Nullable Object> Stream<List<T>> permutations(List<T> items) {
    return permutations(items, requireNonNull(items, "items").size());
  }

  /** Returns every ordering of {@code length} of the items. */
  public static <T extends @Nullable Object> Stream<List<T>> permutations(
      List<T> items, int length) {
    @Nullable Object[] pool = pool(items, length);
    return Tuples.stream(pool, () -> new PermutationCursor(pool.length, length));
  }

  /** Returns every choice of {@code length} of the items, each in the order of the list. */
  public static <T extends @Nullable Object> Stream<List<T>> combinations(
      List<T> items, int length) {
    @Nullable Object[] pool = pool(items, length);
    return Tuples.stream(pool, () -> CombinationCursor.distinct(pool.length, length));
  }

  /** Returns the combinations in which an item may be chosen more than once. */
  public static <T extends @Nullable Object> Stream<List<T>> combinationsWithReplacement(
      List<T> items, int length) {
    @Nullable Object[] pool = pool(items, length);
    return Tuples.stream(pool, () -> CombinationCursor.repeating(pool.length, length));
  }

  /**
   * Returns every sequence of {@code length} items in which an item may repeat, such as all the
   * words of that length over an alphabet.
   */
  public static <T extends @Nullable Object> Stream<List<T>> selections(List<T> items, int length) {
    @Nullable Object[] pool = pool(items, length);
    int places = pool.length == 0 ? Math.min(length, 1) : length;
    int[] starts = new int[places];
    int[] ends = new int[places];
    Arrays.fill(ends, pool.length);
    return Tuples.stream(pool, () -> new ProductCursor(starts, ends));
  }

  /** Returns the combinations of every length, shortest first. */
  public static <T extends @Nullable Object> Stream<List<T>> powerSet(List<T> items) {
    @Nullable Object[] pool = pool(items, 0);
    return Tuples.stream(pool, () -> CombinationCursor.subsets(pool.length));
  }

  /**
   * Returns the permutation at {@code index}, from 0, without making those before it.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public static <T extends @Nullable Object> List<T> nthPermutation(
      List<T> items, int length, long index) {
    @Nullable Object[] pool = pool(items, length);
    return Tuples.at(pool, () -> new PermutationCursor(pool.length, length), index);
  }

  /**
   * Returns the combination at {@code index}, from 0, without making those before it.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public static <T extends @Nullable Object> List<T> nthCombination(
      List<T> items, int length, long index) {
    @Nullable Object[] pool = pool(items, length);
    return Tuples.at(pool, () -> CombinationCursor.distinct(pool.length, length), index);
  }

  private static @Nullable Object[] pool(List<?> items, int length) {
    requireNonNull(items, "items");
    requireNonNegative(length, "length");
    return items.toArray();
  }
}
