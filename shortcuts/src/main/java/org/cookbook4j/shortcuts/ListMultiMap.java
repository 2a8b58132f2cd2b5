package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;

/**
 * A multimap that keeps a list for each key, repeats included.
 *
 * <pre>{@code
 * jshell> Stream.of("ant", "bee", "asp").collect(ListMultiMap.toMultiMap(w -> w.charAt(0), w -> w))
 * {a=[ant, asp], b=[bee]}
 * }</pre>
 */
public final class ListMultiMap<K, V> extends MultiMap<K, V, List<V>> {
  private ListMultiMap() {}

  /** Returns an empty multimap. */
  public static <K, V> ListMultiMap<K, V> create() {
    return new ListMultiMap<>();
  }

  /** Collects a key and a value from each item. */
  public static <T, K, V> Collector<T, ?, ListMultiMap<K, V>> toMultiMap(
      Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    return MultiMap.<T, K, V, ListMultiMap<K, V>>collector(ListMultiMap::new, key, value);
  }

  @Override
  List<V> newGroup() {
    return new ArrayList<>();
  }

  @Override
  public List<V> get(K key) {
    return new Values(requireNonNull(key, "key"));
  }

  private final class Values extends AbstractList<V> implements RandomAccess {
    private final K key;

    Values(K key) {
      this.key = key;
    }

    private List<V> group() {
      return groupOr(key, List.of());
    }

    @Override
    public int size() {
      return group().size();
    }

    @Override
    public V get(int index) {
      return group().get(index);
    }

    @Override
    public V set(int index, V value) {
      Objects.checkIndex(index, size());
      return group().set(index, requireNonNull(value, "value"));
    }

    @Override
    public void add(int index, V value) {
      Objects.checkIndex(index, size() + 1);
      requireNonNull(value, "value");
      groupToAddTo(key).add(index, value);
      modCount++;
    }

    @Override
    public boolean addAll(Collection<? extends V> values) {
      return addAll(size(), values);
    }

    @Override
    public boolean addAll(int index, Collection<? extends V> values) {
      Objects.checkIndex(index, size() + 1);
      List<V> added = snapshot(values);
      modCount++;
      return !added.isEmpty() && groupToAddTo(key).addAll(index, added);
    }

    @Override
    public V remove(int index) {
      V removed = get(index);
      removeRange(index, index + 1);
      return removed;
    }

    @Override
    public boolean removeIf(Predicate<? super V> test) {
      requireNonNull(test, "test");
      boolean changed = !isEmpty() && group().removeIf(test);
      dropIfEmpty(key);
      modCount += changed ? 1 : 0;
      return changed;
    }

    @Override
    public boolean removeAll(Collection<?> values) {
      return removeIf(values::contains);
    }

    @Override
    protected void removeRange(int from, int to) {
      if (from < to) {
        group().subList(from, to).clear();
        dropIfEmpty(key);
      }
      modCount++;
    }
  }
}
