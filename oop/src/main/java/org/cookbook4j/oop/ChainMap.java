package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A live view of several maps as one. The first layer that holds a key answers for it, even with
 * null, and every write goes to the first layer of all.
 *
 * <pre>{@code
 * jshell> ChainMap<String, Integer> outer = ChainMap.of(Map.of("x", 1), Map.of("x", 2, "y", 3));
 * jshell> ChainMap<String, Integer> inner = outer.child();
 * jshell> inner.put("y", 30)
 * 3
 * jshell> inner + " " + outer
 * "{y=30, x=1} {x=1, y=3}"
 * }</pre>
 *
 * <p>A key that a later layer holds cannot be made absent, so removing it, by any route, throws
 * {@link UnsupportedOperationException}. To see the later layer's value again, remove it from
 * {@link #local}.
 *
 * <p>A lookup asks each layer in turn, and {@code size} visits every entry. Iteration goes layer by
 * layer. Several threads may read it if the layers allow that, but writing is not thread-safe.
 */
@SuppressWarnings("serial") // It is serializable if what the user puts into it is.
@DefaultSerializer(JavaSerializer.class)
public final class ChainMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Map<K, V> local;

  /** All the layers, the local one first. */
  private final List<Map<? extends K, ? extends V>> layers = new ArrayList<>();

  private ChainMap(Map<K, V> local, List<? extends Map<? extends K, ? extends V>> inherited) {
    this.local = requireNonNull(local, "local");
    layers.add(local);
    inherited.forEach(layer -> layers.add(requireNonNull(layer, "layer")));
  }

  /** Returns a view that writes to {@code local} and falls back on the others in order. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <K extends @Nullable Object, V extends @Nullable Object> ChainMap<K, V> of(
      Map<K, V> local, Map<? extends K, ? extends V>... inherited) {
    return of(local, Arrays.asList(requireNonNull(inherited, "inherited")));
  }

  /** Returns a view that writes to {@code local} and falls back on the others in order. */
  public static <K extends @Nullable Object, V extends @Nullable Object> ChainMap<K, V> of(
      Map<K, V> local, List<? extends Map<? extends K, ? extends V>> inherited) {
    return new ChainMap<>(local, requireNonNull(inherited, "inherited"));
  }

  /** Returns an inner scope: a new, empty layer in front of these. */
  public ChainMap<K, V> child() {
    return child(new LinkedHashMap<>());
  }

  /** Returns an inner scope with {@code local} in front of these layers. */
  public ChainMap<K, V> child(Map<K, V> local) {
    return new ChainMap<>(local, layers);
  }

  /** Returns the first layer itself. */
  public Map<K, V> local() {
    return local;
  }

  /** Returns the layers in the order in which they are searched. */
  public List<Map<? extends K, ? extends V>> layers() {
    return Collections.unmodifiableList(layers);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    for (Map<? extends K, ? extends V> layer : layers) {
      if (holds(layer, key)) {
        return layer.get(key);
      }
    }
    return null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return isHeld(key, 0, layers.size());
  }

  @Override
  public boolean isEmpty() {
    return layers.stream().allMatch(Map::isEmpty);
  }

  @Override
  public @Nullable V put(K key, V value) {
    V previous = get(key);
    local.put(key, value);
    return previous;
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    checkRemovable(key);
    return local.remove(key);
  }

  @Override
  public void clear() {
    layers.stream().skip(1).forEach(layer -> layer.keySet().forEach(this::checkRemovable));
    local.clear();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<K, V>> iterator() {
        return new Entries();
      }

      @Override
      public int size() {
        long size = local.size();
        for (int depth = 1; depth < layers.size(); depth++) {
          for (K key : layers.get(depth).keySet()) {
            size += isHeld(key, 0, depth) ? 0 : 1;
          }
        }
        return (int) Math.min(size, Integer.MAX_VALUE);
      }

      @Override
      public void clear() {
        ChainMap.this.clear();
      }
    };
  }

  private boolean isHeld(@Nullable Object key, int fromDepth, int toDepth) {
    for (int depth = fromDepth; depth < toDepth; depth++) {
      if (holds(layers.get(depth), key)) {
        return true;
      }
    }
    return false;
  }

  /** One layer may hold a null key that another, such as {@code Map.of()}, refuses to look for. */
  private static boolean holds(Map<?, ?> layer, @Nullable Object key) {
    return key == null ? layer.keySet().stream().anyMatch(Objects::isNull) : layer.containsKey(key);
  }

  private void checkRemovable(@Nullable Object key) {
    if (isHeld(key, 1, layers.size())) {
      throw new UnsupportedOperationException(
          Messages.quote(String.valueOf(key))
              + " is in a later layer; only local() can be changed");
    }
  }

  private final class Entries implements Iterator<Entry<K, V>> {
    private final Iterator<Entry<K, V>> locals = local.entrySet().iterator();
    private Iterator<? extends Entry<? extends K, ? extends V>> inherited =
        Collections.emptyIterator();
    private int depth;
    private @Nullable Entry<K, V> ahead;
    private @Nullable Entry<K, V> last;

    @Override
    public boolean hasNext() {
      if (depth == 0 && locals.hasNext()) {
        return true;
      }
      while (ahead == null && (inherited.hasNext() || depth + 1 < layers.size())) {
        if (inherited.hasNext()) {
          Entry<? extends K, ? extends V> entry = inherited.next();
          ahead = isHeld(entry.getKey(), 0, depth) ? null : inheritedEntry(entry);
        } else {
          inherited = layers.get(++depth).entrySet().iterator();
        }
      }
      return ahead != null;
    }

    @Override
    public Entry<K, V> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      last = ahead == null ? locals.next() : ahead;
      ahead = null;
      return last;
    }

    @Override
    public void remove() {
      if (last == null) {
        throw new IllegalStateException("call next() before remove()");
      }
      checkRemovable(last.getKey());
      locals.remove();
      last = null;
    }

    private Entry<K, V> inheritedEntry(Entry<? extends K, ? extends V> entry) {
      return new SimpleEntry<K, V>(entry) {
        @Override
        public V setValue(V value) {
          local.put(getKey(), value);
          return super.setValue(value);
        }
      };
    }
  }
}
