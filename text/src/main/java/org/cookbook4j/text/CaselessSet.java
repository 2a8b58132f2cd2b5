package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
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
public final class CaselessSet extends AbstractSet<String> {
  private final Map<String, Boolean> map = CaselessMap.create();
  private final Set<String> keys = map.keySet();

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
    return keys.size();
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return keys.contains(item);
  }

  @Override
  public boolean remove(@Nullable Object item) {
    return keys.remove(item);
  }

  @Override
  public boolean removeAll(Collection<?> items) {
    return keys.removeAll(items);
  }

  @Override
  public boolean retainAll(Collection<?> items) {
    return keys.retainAll(items);
  }

  @Override
  public Iterator<String> iterator() {
    return keys.iterator();
  }

  @Override
  public Spliterator<String> spliterator() {
    return keys.spliterator();
  }
}
