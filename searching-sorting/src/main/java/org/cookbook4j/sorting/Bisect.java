package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Searches a sorted list. Unlike {@code Collections.binarySearch}, it says exactly where a run of
 * equal items starts and ends, and can search by key.
 *
 * <pre>{@code
 * jshell> Bisect.equalRange(List.of(1, 2, 2, 2, 3), 2)
 * Range[from=1, to=4]
 * jshell> Bisect.leftBy(List.of("a", "bb", "cccc"), 3, String::length)
 * 2
 * }</pre>
 *
 * <p>A bound takes at most log2(n) + 1 comparisons, and on a linked list O(n) steps. The list must
 * be sorted in the same order; that is not checked.
 */
public final class Bisect {
  private Bisect() {}

  /** The indices from {@code from} up to, but without, {@code to}. */
  @DefaultSerializer(JavaSerializer.class)
  public record Range(int from, int to) implements Serializable {
    /** Returns the number of indices. */
    public int size() {
      return to - from;
    }
  }

  /** Returns the index of the first item that is not less than {@code target}, or the size. */
  public static <T extends Comparable<? super T>> int left(List<? extends T> sorted, T target) {
    return left(sorted, requireNonNull(target, "target"), Comparator.naturalOrder());
  }

  /** Returns the index of the first item that is not less than {@code target}, or the size. */
  public static <T extends @Nullable Object> int left(
      List<? extends T> sorted, T target, Comparator<? super T> comparator) {
    requireNonNull(comparator, "comparator");
    return partitionPoint(sorted, item -> comparator.compare(item, target) < 0);
  }

  /** Returns the index of the first item that is greater than {@code target}, or the size. */
  public static <T extends Comparable<? super T>> int right(List<? extends T> sorted, T target) {
    return right(sorted, requireNonNull(target, "target"), Comparator.naturalOrder());
  }

  /** Returns the index of the first item that is greater than {@code target}, or the size. */
  public static <T extends @Nullable Object> int right(
      List<? extends T> sorted, T target, Comparator<? super T> comparator) {
    requireNonNull(comparator, "comparator");
    return partitionPoint(sorted, item -> comparator.compare(item, target) <= 0);
  }

  /** Returns the index of the first item whose key is not less than {@code target}, or the size. */
  public static <T extends @Nullable Object, K extends Comparable<? super K>> int leftBy(
      List<T> sorted, K target, Function<? super T, ? extends K> key) {
    requireNonNull(target, "target");
    requireNonNull(key, "key");
    return partitionPoint(sorted, item -> key.apply(item).compareTo(target) < 0);
  }

  /** Returns the index of the first item whose key is greater than {@code target}, or the size. */
  public static <T extends @Nullable Object, K extends Comparable<? super K>> int rightBy(
      List<T> sorted, K target, Function<? super T, ? extends K> key) {
    requireNonNull(target, "target");
    requireNonNull(key, "key");
    return partitionPoint(sorted, item -> key.apply(item).compareTo(target) <= 0);
  }

  /** Returns the items that equal {@code target}; with none, the empty range where it belongs. */
  public static <T extends Comparable<? super T>> Range equalRange(
      List<? extends T> sorted, T target) {
    return new Range(left(sorted, target), right(sorted, target));
  }

  /**
   * Returns the items that tie with {@code target}; with none, the empty range where it belongs.
   */
  public static <T extends @Nullable Object> Range equalRange(
      List<? extends T> sorted, T target, Comparator<? super T> comparator) {
    return new Range(left(sorted, target, comparator), right(sorted, target, comparator));
  }

  /** Inserts {@code item} after its equals, and returns its index. */
  public static <T extends Comparable<? super T>> int insert(List<T> sorted, T item) {
    return insert(sorted, requireNonNull(item, "item"), Comparator.naturalOrder());
  }

  /** Inserts {@code item} after those that tie with it, and returns its index. */
  public static <T extends @Nullable Object> int insert(
      List<T> sorted, T item, Comparator<? super T> comparator) {
    int index = right(sorted, item, comparator);
    sorted.add(index, item);
    return index;
  }

  /** Counts the leading items that pass {@code isBefore}, given that no later item does. */
  public static <T extends @Nullable Object> int partitionPoint(
      List<T> sorted, Predicate<? super T> isBefore) {
    requireNonNull(isBefore, "isBefore");
    List<T> items =
        requireNonNull(sorted, "sorted") instanceof LinkedList<T>
            ? new ArrayList<>(sorted)
            : sorted;
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isBefore.test(items.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
