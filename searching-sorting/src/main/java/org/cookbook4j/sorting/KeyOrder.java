package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.cookbook4j.common.CaseFold;
import org.cookbook4j.sorting.collation.Collation;
import org.cookbook4j.sorting.indices.Permutations;
import org.cookbook4j.sorting.indices.RadixSort;
import org.cookbook4j.sorting.indices.SortKey;
import org.jspecify.annotations.Nullable;

/**
 * An order by one or more keys that, unlike a plain comparator, computes each item's keys only once
 * in a sort.
 *
 * <pre>{@code
 * jshell> var longestFirst = KeyOrder.byLong(String::length).reversed().then(KeyOrder.ignoringCase());
 * jshell> longestFirst.sorted(List.of("b", "Cc", "A", "aa"))
 * [aa, Cc, A, b]
 * }</pre>
 *
 * <p>Sorting is stable, also when reversed. Numeric keys are never boxed. Numbers, and strings in
 * their natural order, are sorted by radix sort. As a {@link Comparator} it gives the same order,
 * but computes keys at each call. Immutable, and as thread-safe and serializable as its functions.
 */
public final class KeyOrder<T extends @Nullable Object> implements Comparator<T>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final ArrayList<SortKey<? super T>> keys;

  private KeyOrder(List<SortKey<? super T>> keys) {
    this.keys = new ArrayList<>(keys);
  }

  /** Orders by the natural order of a key. */
  public static <T extends @Nullable Object, K extends Comparable<? super K>> KeyOrder<T> by(
      Function<? super T, ? extends K> key) {
    return by(key, Comparator.<K>naturalOrder());
  }

  /** Orders by a key under {@code comparator}. */
  public static <T extends @Nullable Object, K extends @Nullable Object> KeyOrder<T> by(
      Function<? super T, ? extends K> key, Comparator<? super K> comparator) {
    SortKey<T> only =
        new SortKey.OfObject<T, K>(
            requireNonNull(key, "key"), requireNonNull(comparator, "comparator"));
    return new KeyOrder<>(List.of(only));
  }

  /** Orders by a key of any integer type. */
  public static <T extends @Nullable Object> KeyOrder<T> byLong(ToLongFunction<? super T> key) {
    return new KeyOrder<>(List.of(new SortKey.OfLong<T>(requireNonNull(key, "key"))));
  }

  /** Orders by a floating-point key as {@link Double#compare} does: NaN comes last. */
  public static <T extends @Nullable Object> KeyOrder<T> byDouble(ToDoubleFunction<? super T> key) {
    requireNonNull(key, "key");
    return byLong(new OrderedBits<T>(key));
  }

  /** Orders strings with their case folded, whatever the locale: {@code ß} ties with {@code SS}. */
  public static KeyOrder<String> ignoringCase() {
    return by(Folding.CASE);
  }

  /**
   * Orders strings by the alphabet of {@code locale}, heeding accents but not case.
   *
   * <p>With the optional library ICU4J the order is Unicode's. Without it, the JDK's rules apply:
   * they ignore spaces and hyphens, put letters such as {@code Ł} after {@code Z} in English, and
   * order scripts other than the locale's own by code point.
   */
  public static KeyOrder<String> collating(Locale locale) {
    return collating(locale, Collation.Detail.NONE);
  }

  static KeyOrder<String> collating(Locale locale, Collation.Detail detail) {
    return new KeyOrder<>(List.of(new SortKey.Collated(requireNonNull(locale, "locale"), detail)));
  }

  /** Returns this order, with its ties broken by {@code next}. */
  public KeyOrder<T> then(KeyOrder<? super T> next) {
    List<SortKey<? super T>> all = new ArrayList<>(keys);
    all.addAll(requireNonNull(next, "next").keys);
    return new KeyOrder<>(all);
  }

  /** Returns the order with every key so far descending. Ties keep their input order. */
  @Override
  public KeyOrder<T> reversed() {
    List<SortKey<? super T>> descending = new ArrayList<>();
    keys.forEach(key -> descending.add(key.reversed()));
    return new KeyOrder<>(descending);
  }

  /** Returns the items in this order, as a new, modifiable list. */
  public <E extends T> List<E> sorted(Collection<E> items) {
    List<E> source = new ArrayList<>(requireNonNull(items, "items"));
    return Permutations.apply(source, indices(source));
  }

  /** Returns the indices of the items in this order. */
  public int[] indices(List<? extends T> items) {
    List<? extends T> source =
        requireNonNull(items, "items") instanceof RandomAccess ? items : new ArrayList<>(items);
    int[] order = Permutations.identity(source.size());
    // Each pass is stable, so the last key goes first.
    for (int i = keys.size() - 1; i >= 0; i--) {
      keys.get(i).sort(source, order);
    }
    return order;
  }

  @Override
  public int compare(T left, T right) {
    int order = 0;
    for (int i = 0; order == 0 && i < keys.size(); i++) {
      order = keys.get(i).compare(left, right);
    }
    return order;
  }

  private enum Folding implements Function<String, String> {
    CASE;

    @Override
    public String apply(String text) {
      return CaseFold.of(text);
    }
  }

  /** Maps a floating-point key to a long in the same order. */
  private static final class OrderedBits<T extends @Nullable Object>
      implements ToLongFunction<T>, Serializable {
    @Serial private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // Serializable if the user's function is.
    private final ToDoubleFunction<? super T> key;

    OrderedBits(ToDoubleFunction<? super T> key) {
      this.key = key;
    }

    @Override
    public long applyAsLong(T item) {
      return RadixSort.keyOf(key.applyAsDouble(item));
    }
  }
}
