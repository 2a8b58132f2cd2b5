package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A map that makes room for a new key by evicting its eldest.
 *
 * <pre>{@code
 * jshell> Map<String, Integer> cache = BoundedMap.fifo(2);
 * jshell> List.of("a", "bb", "ccc").forEach(key -> cache.put(key, key.length()))
 * jshell> cache
 * {bb=2, ccc=3}
 * }</pre>
 *
 * <p>Iteration starts at the key that would be evicted next. Nulls are allowed, and operations take
 * constant time. The listener is called for evictions only, not for removals or replacements, and
 * runs once the map is within its bounds again. The map is serializable if its listener is. It is
 * not thread-safe, and in an LRU map even {@code get} is a change.
 */
@DefaultSerializer(JavaSerializer.class)
@SuppressWarnings("serial") // The entries and the listener are the caller's.
public final class BoundedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Entries<K, V> entries;
  private final BiConsumer<? super K, ? super V> onEviction;

  private enum NoListener implements BiConsumer<@Nullable Object, @Nullable Object> {
    INSTANCE;

    @Override
    public void accept(@Nullable Object key, @Nullable Object value) {}
  }

  /** Evicts, and keeps the entry so that the listener can be called once the map is whole again. */
  private static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends LinkedHashMap<K, V> {
    private static final long serialVersionUID = 1;

    final int capacity;
    transient Map.@Nullable Entry<K, V> evicted;

    Entries(int capacity, boolean byUse) {
      super(16, 0.75f, byUse);
      this.capacity = requirePositive(capacity, "capacity");
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
      evicted = size() > capacity ? eldest : null;
      return evicted != null;
    }
  }

  private BoundedMap(Entries<K, V> entries, BiConsumer<? super K, ? super V> onEviction) {
    this.entries = entries;
    this.onEviction = requireNonNull(onEviction, "onEviction");
  }

  /** Returns a map that evicts the key that came first. Replacing a value keeps its place. */
  public static <K extends @Nullable Object, V extends @Nullable Object> BoundedMap<K, V> fifo(
      int capacity) {
    return fifo(capacity, NoListener.INSTANCE);
  }

  /** Returns a FIFO map that tells {@code onEviction} what it evicts. */
  public static <K extends @Nullable Object, V extends @Nullable Object> BoundedMap<K, V> fifo(
      int capacity, BiConsumer<? super K, ? super V> onEviction) {
    return new BoundedMap<>(new Entries<>(capacity, false), onEviction);
  }

  /** Returns a map that evicts the key that was read or written least recently. */
  public static <K extends @Nullable Object, V extends @Nullable Object> BoundedMap<K, V> lru(
      int capacity) {
    return lru(capacity, NoListener.INSTANCE);
  }

  /** Returns an LRU map that tells {@code onEviction} what it evicts. */
  public static <K extends @Nullable Object, V extends @Nullable Object> BoundedMap<K, V> lru(
      int capacity, BiConsumer<? super K, ? super V> onEviction) {
    return new BoundedMap<>(new Entries<>(capacity, true), onEviction);
  }

  /** Returns the most entries that the map holds. */
  public int capacity() {
    return entries.capacity;
  }

  @Override
  public @Nullable V put(K key, V value) {
    V previous = entries.put(key, value);
    Entry<K, V> eldest = entries.evicted;
    if (eldest != null) {
      entries.evicted = null;
      onEviction.accept(eldest.getKey(), eldest.getValue());
    }
    return previous;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return entries.get(key);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return entries.containsKey(key);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return entries.remove(key);
  }

  @Override
  public Set<K> keySet() {
    return entries.keySet();
  }

  @Override
  public Collection<V> values() {
    return entries.values();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return entries.entrySet();
  }
}
