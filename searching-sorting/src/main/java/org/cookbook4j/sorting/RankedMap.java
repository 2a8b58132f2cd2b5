package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalInt;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cookbook4j.sorting.tree.RankTree;
import org.jspecify.annotations.Nullable;

/**
 * A map of scores that knows each key's rank, and iterates in that order.
 *
 * <pre>{@code
 * jshell> RankedMap<String, Integer> board = RankedMap.highestFirst();
 * jshell> board.putAll(Map.of("cy", 7, "al", 9, "bo", 7))
 * jshell> board + " " + board.rankOf("cy").getAsInt() + " " + board.keyAt(0)
 * "{al=9, bo=7, cy=7} 2 al"
 * }</pre>
 *
 * <p>Ranks start at zero, and equal scores are ranked by key. Keys and scores may not be null, nor
 * change while they are in the map.
 *
 * <p>{@code get} takes constant time; {@code put}, {@code remove}, {@link #rankOf} and {@link
 * #keyAt} take O(log n). Not thread-safe; iterators fail fast.
 */
@SuppressWarnings("serial") // It is serializable if what the user puts into it is.
@DefaultSerializer(JavaSerializer.class)
public final class RankedMap<K, V> extends AbstractMap<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Comparator<Entry<K, V>> order;
  private final Map<K, Entry<K, V>> byKey = new HashMap<>();
  private final RankTree<Entry<K, V>> ranking = new RankTree<>();
  private transient int modCount;

  private RankedMap(Comparator<? super V> scoreOrder, Comparator<? super K> keyOrder) {
    order =
        (Comparator<Entry<K, V>> & Serializable)
            (a, b) -> {
              int byScore = scoreOrder.compare(a.getValue(), b.getValue());
              return byScore != 0 ? byScore : keyOrder.compare(a.getKey(), b.getKey());
            };
  }

  /** Returns an empty map in which the highest score has rank zero. */
  public static <K extends Comparable<? super K>, V extends Comparable<? super V>>
      RankedMap<K, V> highestFirst() {
    return new RankedMap<>(Comparator.<V>reverseOrder(), Comparator.<K>naturalOrder());
  }

  /** Returns an empty map in which the lowest score has rank zero. */
  public static <K extends Comparable<? super K>, V extends Comparable<? super V>>
      RankedMap<K, V> lowestFirst() {
    return new RankedMap<>(Comparator.<V>naturalOrder(), Comparator.<K>naturalOrder());
  }

  /** Returns an empty map in these orders. Keys that tie under both are ranked by last change. */
  public static <K, V> RankedMap<K, V> withOrder(
      Comparator<? super V> scoreOrder, Comparator<? super K> keyOrder) {
    return new RankedMap<>(
        requireNonNull(scoreOrder, "scoreOrder"), requireNonNull(keyOrder, "keyOrder"));
  }

  /** Returns the number of keys that come before {@code key}, or empty if it is absent. */
  public OptionalInt rankOf(K key) {
    Entry<K, V> entry = byKey.get(requireNonNull(key, "key"));
    return entry == null ? OptionalInt.empty() : OptionalInt.of(indexOf(entry));
  }

  /**
   * Returns the key of this rank.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public K keyAt(int rank) {
    return entryAt(rank).getKey();
  }

  /**
   * Returns the key of this rank with its present score.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public Entry<K, V> entryAt(int rank) {
    return ranking.get(rank);
  }

  @Override
  public @Nullable V put(K key, V score) {
    Entry<K, V> entry =
        new SimpleImmutableEntry<>(requireNonNull(key, "key"), requireNonNull(score, "score"));
    Entry<K, V> former = byKey.get(key);
    // All comparisons come before the first change, so one that throws leaves the map whole.
    int formerIndex =
        former == null ? -1 : indexOf(former) + (order.compare(entry, former) < 0 ? 1 : 0);
    ranking.insert(entry, order);
    if (former != null) {
      ranking.remove(formerIndex);
    }
    byKey.put(key, entry);
    modCount++;
    return former == null ? null : former.getValue();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    Entry<K, V> entry = byKey.get(key);
    return entry == null ? null : entry.getValue();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return byKey.containsKey(key);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    Entry<K, V> entry = byKey.get(key);
    if (entry == null) {
      return null;
    }
    ranking.remove(indexOf(entry));
    byKey.remove(key);
    modCount++;
    return entry.getValue();
  }

  @Override
  public void clear() {
    byKey.clear();
    ranking.clear();
    modCount++;
  }

  @Override
  public Set<K> keySet() {
    return new View<>(Entry::getKey, key -> containsKey(key) ? key : null);
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new View<>(
        entry -> entry,
        item ->
            item instanceof Entry<?, ?> entry && entry.equals(byKey.get(entry.getKey()))
                ? entry.getKey()
                : null);
  }

  @Override
  public Collection<V> values() {
    return new AbstractCollection<>() {
      @Override
      public Iterator<V> iterator() {
        return new Walk<>(Entry::getValue);
      }

      @Override
      public Spliterator<V> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED);
      }

      @Override
      public int size() {
        return byKey.size();
      }
    };
  }

  private int indexOf(Entry<K, V> entry) {
    int index = ranking.partitionPoint(other -> order.compare(other, entry) < 0);
    while (!ranking.get(index).getKey().equals(entry.getKey())) {
      index++;
    }
    return index;
  }

  private final class View<T> extends AbstractSet<T> {
    private final Function<Entry<K, V>, T> projection;

    /** Gives the key behind an element of this view, and null for anything else. */
    private final UnaryOperator<@Nullable Object> keyOf;

    View(Function<Entry<K, V>, T> projection, UnaryOperator<@Nullable Object> keyOf) {
      this.projection = projection;
      this.keyOf = keyOf;
    }

    @Override
    public Iterator<T> iterator() {
      return new Walk<>(projection);
    }

    @Override
    public Spliterator<T> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
    }

    @Override
    public int size() {
      return byKey.size();
    }

    @Override
    public boolean contains(@Nullable Object item) {
      return keyOf.apply(item) != null;
    }

    @Override
    public boolean remove(@Nullable Object item) {
      return RankedMap.this.remove(keyOf.apply(item)) != null;
    }
  }

  /** Goes by rank. Setting a score changes the ranks, so it first notes the entries still due. */
  private final class Walk<T> implements Iterator<T> {
    private final Function<Entry<K, V>, T> projection;
    private int expectedModCount = modCount;
    private int remaining = byKey.size();
    private @Nullable Iterator<Entry<K, V>> noted;
    private @Nullable K last;

    Walk(Function<Entry<K, V>, T> projection) {
      this.projection = projection;
    }

    @Override
    public boolean hasNext() {
      return remaining > 0;
    }

    @Override
    public T next() {
      checkUnchanged();
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Entry<K, V> entry = noted == null ? ranking.get(ranking.size() - remaining) : noted.next();
      remaining--;
      last = entry.getKey();
      return projection.apply(
          new SimpleEntry<K, V>(entry) {
            private static final long serialVersionUID = 1;

            @Override
            public V setValue(V score) {
              rescore(getKey(), score);
              return super.setValue(score);
            }
          });
    }

    @Override
    public void remove() {
      checkUnchanged();
      if (last == null) {
        throw new IllegalStateException("no entry to remove");
      }
      RankedMap.this.remove(last);
      last = null;
      expectedModCount = modCount;
    }

    private void rescore(K key, V score) {
      if (!containsKey(key)) {
        throw new IllegalStateException("the entry has been removed");
      }
      boolean current = modCount == expectedModCount;
      if (current && noted == null) {
        noted =
            IntStream.range(ranking.size() - remaining, ranking.size())
                .mapToObj(ranking::get)
                .toList()
                .iterator();
      }
      put(key, score);
      expectedModCount += current ? 1 : 0;
    }

    private void checkUnchanged() {
      if (modCount != expectedModCount) {
        throw new ConcurrentModificationException();
      }
    }
  }
}
