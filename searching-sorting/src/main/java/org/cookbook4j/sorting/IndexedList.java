package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list whose {@code contains} takes constant time, because it counts its items in a hash table.
 *
 * <pre>{@code
 * jshell> var seen = IndexedList.of(List.of("a", "b"));
 * jshell> seen.addIfAbsent("a") + " " + seen.addIfAbsent("c") + " " + seen
 * "false true [a, b, c]"
 * }</pre>
 *
 * <p>It allows duplicates and null, and otherwise costs what an {@link ArrayList} does. An item's
 * hash must not change while it is in the list. Not thread-safe; iterators fail fast.
 */
@SuppressWarnings("serial") // It is serializable if what the user puts into it is.
@DefaultSerializer(JavaSerializer.class)
public final class IndexedList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final List<E> items = new ArrayList<>();
  private final Map<E, Integer> counts = new HashMap<>();

  private IndexedList() {}

  /** Returns an empty list. */
  public static <E extends @Nullable Object> IndexedList<E> create() {
    return new IndexedList<>();
  }

  /** Returns a list of {@code items}, in their order. */
  public static <E extends @Nullable Object> IndexedList<E> of(Collection<? extends E> items) {
    IndexedList<E> list = create();
    list.addAll(items);
    return list;
  }

  /** Appends {@code item} unless the list has it, and tells whether it did. */
  public boolean addIfAbsent(E item) {
    return !contains(item) && add(item);
  }

  /** Counts the occurrences of {@code item}, in constant time. */
  public int count(E item) {
    return counts.getOrDefault(item, 0);
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return counts.containsKey(item);
  }

  @Override
  public int indexOf(@Nullable Object item) {
    return contains(item) ? items.indexOf(item) : -1;
  }

  @Override
  public E get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public E set(int index, E item) {
    E former = items.set(index, item);
    forget(former);
    remember(item);
    return former;
  }

  @Override
  public void add(int index, E item) {
    items.add(index, item);
    remember(item);
    modCount++;
  }

  @Override
  public boolean addAll(Collection<? extends E> added) {
    return addAll(size(), added);
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> added) {
    List<E> copy = new ArrayList<>(requireNonNull(added, "added"));
    items.addAll(index, copy);
    copy.forEach(this::remember);
    modCount++;
    return !copy.isEmpty();
  }

  @Override
  public E remove(int index) {
    E removed = items.remove(index);
    forget(removed);
    modCount++;
    return removed;
  }

  @Override
  public boolean removeIf(Predicate<? super E> test) {
    requireNonNull(test, "test");
    // The counts change only afterwards, since the test may throw or consult this list.
    List<E> removed = new ArrayList<>();
    items.removeIf(item -> test.test(item) && removed.add(item));
    removed.forEach(this::forget);
    modCount += removed.size();
    return !removed.isEmpty();
  }

  @Override
  public boolean removeAll(Collection<?> unwanted) {
    return removeIf(unwanted::contains);
  }

  @Override
  public boolean retainAll(Collection<?> wanted) {
    requireNonNull(wanted, "wanted");
    return removeIf(item -> !wanted.contains(item));
  }

  @Override
  protected void removeRange(int from, int to) {
    List<E> range = items.subList(from, to);
    range.forEach(this::forget);
    range.clear();
    modCount++;
  }

  private void remember(E item) {
    counts.merge(item, 1, Integer::sum);
  }

  private void forget(E item) {
    counts.computeIfPresent(item, (present, count) -> count == 1 ? null : count - 1);
  }
}
