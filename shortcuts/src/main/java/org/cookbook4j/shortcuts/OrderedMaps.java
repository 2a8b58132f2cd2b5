package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds modifiable maps that keep the order of their keys and allow null, unlike {@code Map.of}.
 *
 * <pre>{@code
 * jshell> OrderedMaps.zip(List.of("b", "a"), List.of(1, 2))
 * {b=1, a=2}
 * }</pre>
 *
 * <p>A key that is given twice is an {@link IllegalArgumentException}.
 */
public final class OrderedMaps {
  private OrderedMaps() {}

  /** Returns a map of the given pairs. */
  @SafeVarargs
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> of(
      Map.Entry<? extends K, ? extends V>... pairs) {
    Map<K, V> map = new LinkedHashMap<>();
    for (Map.Entry<? extends K, ? extends V> pair : pairs) {
      putNew(map, requireNonNull(pair, "pair").getKey(), pair.getValue());
    }
    return map;
  }

  /** Returns a map of the given pairs. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> of(
      Iterable<? extends Map.Entry<? extends K, ? extends V>> pairs) {
    Map<K, V> map = new LinkedHashMap<>();
    for (Map.Entry<? extends K, ? extends V> pair : requireNonNull(pairs, "pairs")) {
      putNew(map, requireNonNull(pair, "pair").getKey(), pair.getValue());
    }
    return map;
  }

  /** Pairs keys with values by position. There must be as many of one as of the other. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> zip(
      Iterable<? extends K> keys, Iterable<? extends V> values) {
    Iterator<? extends K> key = requireNonNull(keys, "keys").iterator();
    Iterator<? extends V> value = requireNonNull(values, "values").iterator();
    Map<K, V> map = new LinkedHashMap<>();
    while (key.hasNext() && value.hasNext()) {
      putNew(map, key.next(), value.next());
    }
    if (key.hasNext() || value.hasNext()) {
      throw new IllegalArgumentException(
          "the " + (key.hasNext() ? "values" : "keys") + " ran out after " + map.size());
    }
    return map;
  }

  /** Gives each key a fresh value from {@code value}. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> fromKeys(
      Iterable<? extends K> keys, Supplier<? extends V> value) {
    requireNonNull(value, "value");
    Map<K, V> map = new LinkedHashMap<>();
    for (K key : requireNonNull(keys, "keys")) {
      putNew(map, key, value.get());
    }
    return map;
  }

  /** Reads key, value, key, value and so on. The count must be even. */
  public static <T extends @Nullable Object> Map<T, T> alternating(
      Iterable<? extends T> keysAndValues) {
    Iterator<? extends T> items = requireNonNull(keysAndValues, "keysAndValues").iterator();
    Map<T, T> map = new LinkedHashMap<>();
    while (items.hasNext()) {
      T key = items.next();
      if (!items.hasNext()) {
        throw new IllegalArgumentException(
            "odd count of " + (2 * map.size() + 1) + " items: no value for " + Shown.of(key));
      }
      putNew(map, key, items.next());
    }
    return map;
  }

  /** Reads key, value, key, value and so on. The count must be even and the types must fit. */
  public static <K, V> Map<K, V> alternating(
      Class<K> keyType, Class<V> valueType, @Nullable Object... keysAndValues) {
    requireNonNull(keyType, "keyType");
    requireNonNull(valueType, "valueType");
    Map<K, V> map = new LinkedHashMap<>();
    alternating(Arrays.asList(requireNonNull(keysAndValues, "keysAndValues")))
        .forEach((key, value) -> map.put(cast(key, keyType), cast(value, valueType)));
    return map;
  }

  private static <T> T cast(Object item, Class<T> type) {
    if (item != null && !type.isInstance(item)) {
      throw new IllegalArgumentException(Shown.of(item) + " is no " + type.getName());
    }
    return type.cast(item);
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> void putNew(
      Map<K, V> map, K key, V value) {
    int size = map.size();
    map.put(key, value);
    if (map.size() == size) {
      throw new IllegalArgumentException("duplicate key " + Shown.of(key));
    }
  }
}
