package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A multimap that keeps a set for each key.
 *
 * <pre>{@code
 * jshell> SetMultiMap<String, Integer> seen = SetMultiMap.create();
 * jshell> seen.putAll("a", List.of(2, 1, 2))
 * true
 * jshell> seen
 * {a=[2, 1]}
 * }</pre>
 */
@DefaultSerializer(JavaSerializer.class)
public final class SetMultiMap<K, V> extends MultiMap<K, V, Set<V>> {
  @Serial private static final long serialVersionUID = 1;

  private SetMultiMap() {}

  /** Returns an empty multimap. */
  public static <K, V> SetMultiMap<K, V> create() {
    return new SetMultiMap<>();
  }

  /** Collects a key and a value from each item. */
  public static <T, K, V> Collector<T, ?, SetMultiMap<K, V>> toMultiMap(
      Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    return MultiMap.<T, K, V, SetMultiMap<K, V>>collector(SetMultiMap::new, key, value);
  }

  @Override
  Set<V> newGroup() {
    return new LinkedHashSet<>();
  }

  @Override
  public Set<V> get(K key) {
    return new Values(requireNonNull(key, "key"));
  }

  private final class Values extends AbstractSet<V> {
    private final K key;

    Values(K key) {
      this.key = key;
    }

    private Set<V> group() {
      return groupOr(key, Collections.emptySet());
    }

    @Override
    public int size() {
      return group().size();
    }

    @Override
    public boolean contains(@Nullable Object value) {
      return group().contains(value);
    }

    @Override
    public boolean add(V value) {
      return put(key, value);
    }

    @Override
    public boolean addAll(Collection<? extends V> values) {
      return putAll(key, values);
    }

    @Override
    public boolean remove(@Nullable Object value) {
      boolean removed = group().remove(value);
      dropIfEmpty(key);
      return removed;
    }

    @Override
    public Iterator<V> iterator() {
      Iterator<V> values = group().iterator();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return values.hasNext();
        }

        @Override
        public V next() {
          return values.next();
        }

        @Override
        public void remove() {
          values.remove();
          dropIfEmpty(key);
        }
      };
    }
  }
}
