package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.text.Collator;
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
import org.cookbook4j.sorting.indices.Permutations;
import org.cookbook4j.sorting.indices.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * An order by one or more keys that, unlike a plain comparator, can sort with each key computed
 * once an item.
 *
 * <pre>{@code
 * jshell> var longestFirst = KeyOrder.byLong(String::length).reversed().then(KeyOrder.ignoringCase());
 * jshell> longestFirst.sorted(List.of("b", "Cc", "A", "aa"))
 * [aa, Cc, A, b]
 * }</pre>
 *
 * <p>Sorting is stable, also when reversed. Numeric keys are never boxed, and are sorted by radix
 * in linear time. As a {@link Comparator} it gives the same order, but computes keys at each call.
 * Immutable, and as thread-safe as its functions.
 */
public final class KeyOrder<T extends @Nullable Object> implements Comparator<T> {
  private final List<Key<? super T>> keys;

  private KeyOrder(List<Key<? super T>> keys) {
    this.keys = keys;
  }

  /** Orders by the natural order of a key. */
  public static <T extends @Nullable Object, K extends Comparable<? super K>> KeyOrder<T> by(
      Function<? super T, ? extends K> key) {
    return by(key, Comparator.<K>naturalOrder());
  }

  /** Orders by a key under {@code comparator}. */
  public static <T extends @Nullable Object, K extends @Nullable Object> KeyOrder<T> by(
      Function<? super T, ? extends K> key, Comparator<? super K> comparator) {
    Key<T> only =
        new ObjectKey<T, K>(requireNonNull(key, "key"), requireNonNull(comparator, "comparator"));
    return new KeyOrder<>(List.of(only));
  }

  /** Orders by a key of any integer type. */
  public static <T extends @Nullable Object> KeyOrder<T> byLong(ToLongFunction<? super T> key) {
    return new KeyOrder<>(List.of(new LongKey<T>(requireNonNull(key, "key"))));
  }

  /** Orders by a floating-point key as {@link Double#compare} does: NaN comes last. */
  public static <T extends @Nullable Object> KeyOrder<T> byDouble(ToDoubleFunction<? super T> key) {
    requireNonNull(key, "key");
    return byLong(item -> RadixSort.keyOf(key.applyAsDouble(item)));
  }

  /** Orders strings with their case folded, whatever the locale: {@code ß} ties with {@code SS}. */
  public static KeyOrder<String> ignoringCase() {
    return by(CaseFold::of);
  }

  /** Orders strings by the alphabet of {@code locale}, heeding accents but not case. */
  public static KeyOrder<String> collating(Locale locale) {
    Collator collator = Collator.getInstance(requireNonNull(locale, "locale"));
    collator.setStrength(Collator.SECONDARY);
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    return by(collator::getCollationKey);
  }

  /** Returns this order, with its ties broken by {@code next}. */
  public KeyOrder<T> then(KeyOrder<? super T> next) {
    List<Key<? super T>> all = new ArrayList<>(keys);
    all.addAll(requireNonNull(next, "next").keys);
    return new KeyOrder<>(all);
  }

  /** Returns the order with every key so far descending. Ties keep their input order. */
  @Override
  public KeyOrder<T> reversed() {
    List<Key<? super T>> descending = new ArrayList<>();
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

  private interface Key<T extends @Nullable Object> {
    int compare(T left, T right);

    void sort(List<? extends T> items, int[] order);

    Key<T> reversed();
  }

  private record ObjectKey<T extends @Nullable Object, K extends @Nullable Object>(
      Function<? super T, ? extends K> key, Comparator<? super K> comparator) implements Key<T> {
    @Override
    public int compare(T left, T right) {
      return comparator.compare(key.apply(left), key.apply(right));
    }

    @Override
    public void sort(List<? extends T> items, int[] order) {
      Permutations.<K>sortByKey(
          order, 0, order.length, index -> key.apply(items.get(index)), comparator);
    }

    @Override
    public Key<T> reversed() {
      return new ObjectKey<T, K>(key, comparator.reversed());
    }
  }

  private record LongKey<T extends @Nullable Object>(ToLongFunction<? super T> key)
      implements Key<T> {
    @Override
    public int compare(T left, T right) {
      return Long.compare(key.applyAsLong(left), key.applyAsLong(right));
    }

    @Override
    public void sort(List<? extends T> items, int[] order) {
      Permutations.sortByLong(order, index -> key.applyAsLong(items.get(index)));
    }

    @Override
    public Key<T> reversed() {
      return new LongKey<T>(item -> ~key.applyAsLong(item));
    }
  }
}
