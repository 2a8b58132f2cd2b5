package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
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
@DefaultSerializer(JavaSerializer.class)
public final class ListMultiMap<K, V> extends MultiMap<K, V, List<V>> {
  @Serial private static final long serialVersionUID = 1;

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
    return new Group<>();
  }

  @Override
  public List<V> get(K key) {
    return new Values(requireNonNull(key, "key"));
  }

  /** The values of one key, with a count of the changes to their number. */
  private static final class Group<V> extends ArrayList<V> {
    @Serial private static final long serialVersionUID = 1;

    int changes() {
      return modCount;
    }
  }

  private class Values extends AbstractList<V> implements RandomAccess {
    private final K key;

    Values(K key) {
      this.key = key;
    }

    List<V> group() {
      return groupOr(key, List.of());
    }

    /** Notes a change of size that was made through this view. */
    void changed() {
      modCount++;
    }

    @Override
    public Iterator<V> iterator() {
      return listIterator(0);
    }

    @Override
    public ListIterator<V> listIterator(int index) {
      return new Watched(key).plainIterator(index);
    }

    @Override
    public List<V> subList(int from, int to) {
      return new Watched(key).plainSubList(from, to);
    }

    final ListIterator<V> plainIterator(int index) {
      return super.listIterator(index);
    }

    final List<V> plainSubList(int from, int to) {
      return super.subList(from, to);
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
      changed();
    }

    @Override
    public boolean addAll(Collection<? extends V> values) {
      return addAll(size(), values);
    }

    @Override
    public boolean addAll(int index, Collection<? extends V> values) {
      Objects.checkIndex(index, size() + 1);
      List<V> added = snapshot(values);
      boolean grew = !added.isEmpty() && groupToAddTo(key).addAll(index, added);
      changed();
      return grew;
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
      boolean shrank = !isEmpty() && group().removeIf(test);
      dropIfEmpty(key);
      changed();
      return shrank;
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
      changed();
    }
  }

  /** The view behind one iterator or sublist, which fails once its size is changed from outside. */
  private final class Watched extends Values {
    private List<V> seen;
    private int changesSeen;

    Watched(K key) {
      super(key);
      seen = super.group();
      changesSeen = changesOf(seen);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A key that was dropped and put again has a new group.
    List<V> group() {
      if (super.group() != seen || changesOf(seen) != changesSeen) {
        throw new ConcurrentModificationException();
      }
      return seen;
    }

    @Override
    void changed() {
      super.changed();
      seen = super.group();
      changesSeen = changesOf(seen);
    }

    /** A sublist gets its iterators here, and must notice what they change. */
    @Override
    public ListIterator<V> listIterator(int index) {
      return plainIterator(index);
    }

    private static int changesOf(List<?> group) {
      return group instanceof Group<?> counted ? counted.changes() : 0;
    }
  }
}
