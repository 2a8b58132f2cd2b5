package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map from each key to one or more values. A key is present exactly as long as it has a value,
 * however the values are changed. Keys and values keep their order of arrival and are never null.
 *
 * <p>Not thread-safe.
 *
 * @param <C> the collection of one key's values
 */
@SuppressWarnings("serial") // It is serializable if what the user puts into it is.
public abstract sealed class MultiMap<K, V, C extends Collection<V>> implements Serializable
    permits ListMultiMap, SetMultiMap {
  @Serial private static final long serialVersionUID = 1;

  private final Map<K, C> groups = new LinkedHashMap<>();

  MultiMap() {}

  abstract C newGroup();

  /** Returns a live, modifiable view of the key's values, also while it has none. */
  public abstract C get(K key);

  /** Adds a value, and tells whether that changed anything. */
  public final boolean put(K key, V value) {
    requireNonNull(value, "value");
    return groupToAddTo(key).add(value);
  }

  /** Adds values, which may be a view of this multimap, and tells whether that changed anything. */
  public final boolean putAll(K key, Iterable<? extends V> values) {
    requireNonNull(key, "key");
    C added = snapshot(values);
    return !added.isEmpty() && groupToAddTo(key).addAll(added);
  }

  /** Adds all that {@code other} holds. */
  public final void putAll(MultiMap<? extends K, ? extends V, ?> other) {
    requireNonNull(other, "other").groups.forEach(this::putAll);
  }

  /** Gives the key these values, which may be a view of its own, and returns those that it had. */
  public final C replaceValues(K key, Iterable<? extends V> values) {
    requireNonNull(key, "key");
    C replacement = snapshot(values);
    C group = groupToAddTo(key);
    C former = snapshot(group);
    group.clear();
    group.addAll(replacement);
    dropIfEmpty(key);
    return former;
  }

  /** Removes one occurrence of a value, and tells whether there was one. */
  public final boolean remove(K key, V value) {
    return get(key).remove(value);
  }

  /** Removes a key, and returns the values that it had. */
  public final C removeAll(K key) {
    return replaceValues(key, List.of());
  }

  /** Tells whether the key has a value. */
  public final boolean containsKey(K key) {
    return groups.containsKey(key);
  }

  /** Counts the key-value pairs, in time proportional to the number of keys. */
  public final long size() {
    return groups.values().stream().mapToLong(Collection::size).sum();
  }

  /** Tells whether there is no key. */
  public final boolean isEmpty() {
    return groups.isEmpty();
  }

  /** Removes everything. */
  public final void clear() {
    groups.clear();
  }

  /** Returns a live view of the keys. Removing one removes its values. */
  public final Set<K> keySet() {
    return groups.keySet();
  }

  /** Returns each key with each of its values. */
  public final Stream<Map.Entry<K, V>> entries() {
    return groups.entrySet().stream()
        .flatMap(group -> group.getValue().stream().map(value -> Map.entry(group.getKey(), value)));
  }

  /** Returns a live, unmodifiable map from each key to the view that {@link #get} gives. */
  public final Map<K, C> asMap() {
    return Collections.unmodifiableMap(new GroupViews());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof MultiMap<?, ?, ?> that && groups.equals(that.groups);
  }

  @Override
  public final int hashCode() {
    return groups.hashCode();
  }

  @Override
  public final String toString() {
    return groups.toString();
  }

  /** Returns the key's values, or {@code none}. Whoever removes one must call dropIfEmpty. */
  @SuppressWarnings("unchecked") // G is C. Casting to two interfaces in turn is slow on HotSpot.
  final <G> G groupOr(K key, G none) {
    return ((Map<K, G>) groups).getOrDefault(key, none);
  }

  /** Returns the key's values. The caller must leave at least one there. */
  final C groupToAddTo(K key) {
    return groups.computeIfAbsent(requireNonNull(key, "key"), absent -> newGroup());
  }

  final void dropIfEmpty(K key) {
    groups.computeIfPresent(key, (present, group) -> group.isEmpty() ? null : group);
  }

  final C snapshot(Iterable<? extends V> values) {
    C copy = newGroup();
    requireNonNull(values, "values").forEach(value -> copy.add(requireNonNull(value, "value")));
    return copy;
  }

  static <T, K, V, M extends MultiMap<K, V, ?>> Collector<T, ?, M> collector(
      Supplier<M> factory,
      Function<? super T, ? extends K> key,
      Function<? super T, ? extends V> value) {
    requireNonNull(key, "key");
    requireNonNull(value, "value");
    return Collector.of(
        factory,
        (map, item) -> map.put(key.apply(item), value.apply(item)),
        (left, right) -> {
          left.putAll(right);
          return left;
        });
  }

  private final class GroupViews extends AbstractMap<K, C> {
    @Override
    public boolean containsKey(@Nullable Object key) {
      return groups.containsKey(key);
    }

    @Override
    @SuppressWarnings("unchecked") // It equals a key of the map.
    public @Nullable C get(@Nullable Object key) {
      return key != null && containsKey(key) ? MultiMap.this.get((K) key) : null;
    }

    @Override
    public Set<Entry<K, C>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public int size() {
          return groups.size();
        }

        @Override
        public Iterator<Entry<K, C>> iterator() {
          return groups.keySet().stream()
              .map(key -> Map.entry(key, MultiMap.this.get(key)))
              .iterator();
        }
      };
    }
  }
}
