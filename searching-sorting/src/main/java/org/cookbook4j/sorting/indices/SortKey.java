package org.cookbook4j.sorting.indices;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.cookbook4j.sorting.collation.Collation;
import org.jspecify.annotations.Nullable;

/**
 * One key of an order. Its kinds are plain classes, since Kryo cannot send a record or a lambda.
 */
@SuppressWarnings("serial") // A key is serializable if the user's functions are.
public abstract class SortKey<T extends @Nullable Object> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** Compares two items by this key. */
  public abstract int compare(T left, T right);

  /** Sorts the indices in {@code order} stably, computing the key of each item once. */
  public abstract void sort(List<? extends T> items, int[] order);

  /** Returns the same key in the other direction. */
  public abstract SortKey<T> reversed();

  /** A key of any type, with its comparator. */
  public static final class OfObject<T extends @Nullable Object, K extends @Nullable Object>
      extends SortKey<T> {
    @Serial private static final long serialVersionUID = 1;
    private final Function<? super T, ? extends K> key;
    private final Comparator<? super K> comparator;

    /** Orders by {@code key} under {@code comparator}. */
    public OfObject(Function<? super T, ? extends K> key, Comparator<? super K> comparator) {
      this.key = key;
      this.comparator = comparator;
    }

    @Override
    public int compare(T left, T right) {
      return comparator.compare(key.apply(left), key.apply(right));
    }

    @Override
    public void sort(List<? extends T> items, int[] order) {
      if (order.length <= Permutations.FEW) {
        Permutations.<K>sortByKey(
            order, 0, order.length, index -> key.apply(items.get(index)), comparator);
        return;
      }
      List<K> keys = new ArrayList<>(order.length);
      for (int index : order) {
        keys.add(key.apply(items.get(index)));
      }
      int[] before = order.clone();
      int[] places = placesInOrder(keys);
      Arrays.setAll(order, i -> before[places[i]]);
    }

    private int[] placesInOrder(List<K> keys) {
      boolean isDescending = comparator.equals(Comparator.reverseOrder());
      boolean isNatural = isDescending || comparator.equals(Comparator.naturalOrder());
      if (isNatural && keys.stream().allMatch(String.class::isInstance)) {
        return StringSort.order(
            keys.stream().map(String.class::cast).toArray(String[]::new), isDescending);
      }
      int[] places = Permutations.identity(keys.size());
      if (isNatural
          && (keys.stream().allMatch(Integer.class::isInstance)
              || keys.stream().allMatch(Long.class::isInstance))) {
        return Permutations.sortByLong(
            places, i -> ((Number) keys.get(i)).longValue() ^ (isDescending ? -1 : 0));
      }
      Permutations.<K>sortByKey(places, 0, places.length, keys::get, comparator);
      return places;
    }

    @Override
    public SortKey<T> reversed() {
      return new OfObject<T, K>(key, comparator.reversed());
    }
  }

  /** A number, which is sorted by radix. */
  public static final class OfLong<T extends @Nullable Object> extends SortKey<T> {
    @Serial private static final long serialVersionUID = 1;
    private final ToLongFunction<? super T> key;
    private final long flippedBits;

    /** Orders by {@code key}, smallest first. */
    public OfLong(ToLongFunction<? super T> key) {
      this(key, 0);
    }

    private OfLong(ToLongFunction<? super T> key, long flippedBits) {
      this.key = key;
      this.flippedBits = flippedBits;
    }

    @Override
    public int compare(T left, T right) {
      return Long.compare(
          key.applyAsLong(left) ^ flippedBits, key.applyAsLong(right) ^ flippedBits);
    }

    @Override
    public void sort(List<? extends T> items, int[] order) {
      Permutations.sortByLong(order, index -> key.applyAsLong(items.get(index)) ^ flippedBits);
    }

    @Override
    public SortKey<T> reversed() {
      return new OfLong<T>(key, ~flippedBits);
    }
  }

  /** A string in the alphabet of a language. */
  public static final class Collated extends SortKey<String> {
    @Serial private static final long serialVersionUID = 1;
    private final Locale locale;
    private final Collation.Detail detail;
    private final boolean isDescending;
    private transient volatile @Nullable Collation collation;

    /** Fails at once if the order cannot be had. */
    public Collated(Locale locale, Collation.Detail detail) {
      this(locale, detail, false);
    }

    private Collated(Locale locale, Collation.Detail detail, boolean isDescending) {
      this.locale = locale;
      this.detail = detail;
      this.isDescending = isDescending;
      this.collation = Collation.of(locale, detail);
    }

    private Collation collation() {
      Collation known = collation;
      if (known == null) {
        known = Collation.of(locale, detail);
        collation = known;
      }
      return known;
    }

    @Override
    public int compare(String left, String right) {
      return isDescending ? collation().compare(right, left) : collation().compare(left, right);
    }

    @Override
    public void sort(List<? extends String> items, int[] order) {
      Collation keys = collation();
      Comparator<byte[]> ascending = Arrays::compareUnsigned;
      Permutations.<byte[]>sortByKey(
          order,
          0,
          order.length,
          index -> keys.key(items.get(index)),
          isDescending ? ascending.reversed() : ascending);
    }

    @Override
    public SortKey<String> reversed() {
      return new Collated(locale, detail, !isDescending);
    }
  }
}
