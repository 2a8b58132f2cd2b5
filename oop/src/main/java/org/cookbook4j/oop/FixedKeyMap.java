package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A map that takes only the keys that it was made with, so that a misspelt one is an error.
 *
 * <pre>{@code
 * jshell> Map<String, Integer> margins = FixedKeyMap.of(List.of("left", "right"));
 * jshell> margins.put("rihgt", 2)
 * throws IllegalArgumentException: unknown key "rihgt" (did you mean "right"?)
 * }</pre>
 *
 * <p>An allowed key may be set, removed and set again. As {@link Map} demands, {@code get} answers
 * null for an unknown key; {@link #require} is the strict way to read. Values may be null, and
 * entries keep the order in which they were set. Not thread-safe.
 */
@SuppressWarnings("serial") // It is serializable if what the user puts into it is.
@DefaultSerializer(JavaSerializer.class)
public final class FixedKeyMap<K, V extends @Nullable Object> extends AbstractMap<K, V>
    implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Set<K> allowed = new LinkedHashSet<>();
  private final Map<K, V> entries = new LinkedHashMap<>();

  private FixedKeyMap(Collection<? extends K> keys) {
    keys.forEach(key -> allowed.add(requireNonNull(key, "key")));
  }

  /** Returns an empty map that allows {@code keys}. */
  public static <K, V extends @Nullable Object> FixedKeyMap<K, V> of(Collection<? extends K> keys) {
    return new FixedKeyMap<>(requireNonNull(keys, "keys"));
  }

  /** Returns a copy of {@code initial} that allows only its keys. */
  public static <K, V extends @Nullable Object> FixedKeyMap<K, V> copyOf(
      Map<? extends K, ? extends V> initial) {
    FixedKeyMap<K, V> map = of(requireNonNull(initial, "initial").keySet());
    map.putAll(initial);
    return map;
  }

  /** Returns the keys that may be set. */
  public Set<K> allowedKeys() {
    return Collections.unmodifiableSet(allowed);
  }

  /**
   * Returns the value of {@code key}.
   *
   * @throws IllegalArgumentException if the key is not allowed
   * @throws NoSuchElementException if it is not set
   */
  public @Nullable V require(K key) {
    checkAllowed(key);
    if (!entries.containsKey(key)) {
      throw new NoSuchElementException(Messages.quote(key.toString()) + " is not set");
    }
    return entries.get(key);
  }

  @Override
  public @Nullable V put(K key, V value) {
    V former = entries.replace(key, value);
    if (former == null) { // Only a key that is not there yet needs the check.
      checkAllowed(key);
      entries.put(key, value);
    }
    return former;
  }

  /** Puts all of the entries, or none if any key is not allowed. */
  @Override
  public void putAll(Map<? extends K, ? extends V> more) {
    requireNonNull(more, "more").keySet().forEach(this::checkAllowed);
    entries.putAll(more);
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
  public Set<Entry<K, V>> entrySet() {
    return entries.entrySet();
  }

  private void checkAllowed(K key) {
    if (!allowed.contains(requireNonNull(key, "key"))) {
      throw new IllegalArgumentException(
          "unknown key " + Messages.quote(key.toString()) + Spelling.hint(key, allowed));
    }
  }
}
