package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * A set whose strings match in any case, and keep the spelling and order in which they were first
 * added.
 *
 * <pre>{@code
 * jshell> CaselessSet.of(List.of("Maße", "MASSE", "Mast"))
 * [Maße, Mast]
 * }</pre>
 *
 * <p>It follows the rules of a {@link CaselessMap}'s keys, and is not thread-safe.
 */
@DefaultSerializer(JavaSerializer.class)
public final class CaselessSet extends AbstractSet<String> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final CaselessMap<Boolean> map = CaselessMap.create();

  private CaselessSet() {}

  /** Returns an empty set. */
  public static CaselessSet create() {
    return new CaselessSet();
  }

  /** Copies {@code items}. */
  public static CaselessSet of(Collection<String> items) {
    CaselessSet set = create();
    set.addAll(requireNonNull(items, "items"));
    return set;
  }

  @Override
  public boolean add(String item) {
    return map.put(requireNonNull(item, "item"), true) == null;
  }

  @Override
  public int size() {
    return map.keySet().size();
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return map.keySet().contains(item);
  }

  @Override
  public boolean remove(@Nullable Object item) {
    return map.keySet().remove(item);
  }

  @Override
  public boolean removeAll(Collection<?> items) {
    return map.keySet().removeAll(items);
  }

  @Override
  public boolean retainAll(Collection<?> items) {
    return map.keySet().retainAll(items);
  }

  @Override
  public Iterator<String> iterator() {
    return map.keySet().iterator();
  }

  @Override
  public Spliterator<String> spliterator() {
    return map.keySet().spliterator();
  }
}
