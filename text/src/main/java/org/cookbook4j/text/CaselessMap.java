package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map whose keys match in any case, and keep the spelling and order in which they were first put.
 *
 * <pre>{@code
 * jshell> var headers = CaselessMap.of(Map.of("Content-Type", "text/html"));
 * jshell> headers.put("CONTENT-TYPE", "text/plain"); headers
 * "text/html"
 * {Content-Type=text/plain}
 * }</pre>
 *
 * <p>Keys match by {@linkplain Cases#fold full case folding}. Values may be null, and keys may not.
 * As with a {@code TreeMap} that ignores case, {@code equals} and {@code hashCode} agree with
 * another map's only when the spellings are the same. It is not thread-safe.
 *
 * @param <V> the type of the values
 */
@DefaultSerializer(JavaSerializer.class)
public final class CaselessMap<V extends @Nullable Object> extends AbstractMap<String, V>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Serializable if the values are.
  private final Map<String, Entry<String, V>> byFolding = new LinkedHashMap<>();

  private CaselessMap() {}

  /** Returns an empty map. */
  public static <V extends @Nullable Object> CaselessMap<V> create() {
    return new CaselessMap<>();
  }

  /** Copies {@code entries}; of keys that match, the first spelling and the last value stay. */
  public static <V extends @Nullable Object> CaselessMap<V> of(Map<String, ? extends V> entries) {
    CaselessMap<V> map = create();
    map.putAll(requireNonNull(entries, "entries"));
    return map;
  }

  private @Nullable Entry<String, V> find(@Nullable Object key) {
    return key instanceof String text ? byFolding.get(Cases.fold(text)) : null;
  }

  @Override
  public int size() {
    return byFolding.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return find(key) != null;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    Entry<String, V> entry = find(key);
    return entry == null ? null : entry.getValue();
  }

  @Override
  public @Nullable V put(String key, V value) {
    Entry<String, V> existing =
        byFolding.putIfAbsent(
            Cases.fold(requireNonNull(key, "key")), new SimpleEntry<>(key, value));
    return existing == null ? null : existing.setValue(value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    Entry<String, V> removed =
        key instanceof String text ? byFolding.remove(Cases.fold(text)) : null;
    return removed == null ? null : removed.getValue();
  }

  @Override
  public void clear() {
    byFolding.clear();
  }

  /** Returns a view of the keys that also ignores case. */
  @Override
  public Set<String> keySet() {
    return new View<>(Entry::getKey, this::find);
  }

  @Override
  public Set<Entry<String, V>> entrySet() {
    return new View<>(entry -> entry, this::findEntry);
  }

  private @Nullable Entry<String, V> findEntry(@Nullable Object candidate) {
    if (!(candidate instanceof Entry<?, ?> wanted)) {
      return null;
    }
    Entry<String, V> entry = find(wanted.getKey());
    return entry != null && Objects.equals(entry.getValue(), wanted.getValue()) ? entry : null;
  }

  /** Overrides the bulk methods, which would otherwise match by the other collection's rules. */
  private final class View<E> extends AbstractSet<E> {
    private final Function<Entry<String, V>, E> element;
    private final Function<@Nullable Object, @Nullable Entry<String, V>> finder;

    View(
        Function<Entry<String, V>, E> element,
        Function<@Nullable Object, @Nullable Entry<String, V>> finder) {
      this.element = element;
      this.finder = finder;
    }

    @Override
    public int size() {
      return byFolding.size();
    }

    @Override
    public boolean contains(@Nullable Object candidate) {
      return finder.apply(candidate) != null;
    }

    @Override
    public boolean remove(@Nullable Object candidate) {
      Entry<String, V> entry = finder.apply(candidate);
      return entry != null && byFolding.remove(Cases.fold(entry.getKey())) != null;
    }

    @Override
    public boolean removeAll(Collection<?> unwanted) {
      Set<String> keys = keysMatching(unwanted);
      keys.forEach(CaselessMap.this::remove);
      return !keys.isEmpty();
    }

    @Override
    public boolean retainAll(Collection<?> wanted) {
      Set<String> keys = keysMatching(wanted);
      return byFolding.values().removeIf(entry -> !keys.contains(entry.getKey()));
    }

    private Set<String> keysMatching(Collection<?> candidates) {
      return candidates.stream()
          .flatMap(candidate -> Stream.ofNullable(finder.apply(candidate)))
          .map(Entry::getKey)
          .collect(Collectors.toSet());
    }

    @Override
    public Spliterator<E> spliterator() {
      return Spliterators.spliterator(
          this, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL);
    }

    @Override
    public Iterator<E> iterator() {
      Iterator<Entry<String, V>> entries = byFolding.values().iterator();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return entries.hasNext();
        }

        @Override
        public E next() {
          return element.apply(entries.next());
        }

        @Override
        public void remove() {
          entries.remove();
        }
      };
    }
  }
}
