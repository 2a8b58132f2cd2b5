package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import org.cookbook4j.algorithms.counting.Tally;
import org.jspecify.annotations.Nullable;

/**
 * A collection that counts how often it holds each item: a multiset, with {@code long} counts.
 *
 * <pre>{@code
 * jshell> Bag<String> words = Bag.of(List.of("to", "be", "or", "not", "to", "be"));
 * jshell> words.count("be")
 * 2
 * jshell> words.mostCommon(3)
 * [to=2, be=2, or=1]
 * }</pre>
 *
 * <p>Items keep the order in which they were first seen, and one whose count falls to zero is
 * forgotten. Iteration repeats each item as often as it is held. Null is an item like any other.
 * Bags are equal when their counts are. A change that would take the {@link #total} past {@code
 * Long.MAX_VALUE} throws {@link ArithmeticException} and changes nothing.
 *
 * <p>Adding, counting and removing take constant time, and logarithmic time for comparable items
 * whose hashes collide. Not thread-safe: give each thread its own and {@link #merge} them.
 * Serializable if its items are.
 */
@DefaultSerializer(JavaSerializer.class)
public final class Bag<T extends @Nullable Object> extends AbstractCollection<T>
    implements Serializable {
  private static final long serialVersionUID = 1;

  private transient Tally tally = new Tally();
  private transient long total;
  private transient int changes;

  private Bag() {}

  /** Returns an empty bag. */
  public static <T extends @Nullable Object> Bag<T> create() {
    return new Bag<>();
  }

  /** Returns a new bag that has counted {@code items}. */
  public static <T extends @Nullable Object> Bag<T> of(Iterable<? extends T> items) {
    requireNonNull(items, "items");
    Bag<T> bag = new Bag<>();
    if (items instanceof Bag<? extends T> other) {
      return bag.merge(other);
    }
    Tally tally = bag.tally;
    long total = 0;
    for (T item : items) {
      tally.add(item, 1);
      total++;
    }
    bag.total = total;
    return bag;
  }

  /** Returns a collector that counts a stream's items. */
  public static <T extends @Nullable Object> Collector<T, ?, Bag<T>> toBag() {
    return Collector.<T, Bag<T>>of(Bag::new, Bag::add, Bag::merge);
  }

  @Override
  public boolean add(T item) {
    add(item, 1);
    return true;
  }

  /** Adds {@code item} the given number of times. */
  public void add(T item, long times) {
    if (requireNonNegative(times, "times") > 0) {
      long newTotal = totalPlus(times);
      tally.add(item, times);
      total = newTotal;
      changes++;
    }
  }

  @Override
  public boolean addAll(Collection<? extends T> items) {
    if (requireNonNull(items, "items") instanceof Bag<? extends T> other) {
      merge(other);
      return !other.isEmpty();
    }
    totalPlus(items.size());
    return super.addAll(items);
  }

  /** Adds all that {@code other} holds, and returns this. */
  public Bag<T> merge(Bag<? extends T> other) {
    totalPlus(requireNonNull(other, "other").total);
    other.indexes().forEach(index -> add(other.item(index), other.tally.count(index)));
    return this;
  }

  @Override
  public boolean remove(@Nullable Object item) {
    return remove(item, 1) == 1;
  }

  /**
   * Removes {@code item} the given number of times, or as often as it is held, and returns how many
   * copies were removed.
   */
  public long remove(@Nullable Object item, long times) {
    long removed = Math.min(requireNonNegative(times, "times"), count(item));
    if (removed > 0) {
      subtract(tally.indexOf(item), removed);
    }
    return removed;
  }

  /** Removes every copy of the items that pass {@code test}, which is asked once about each. */
  @Override
  public boolean removeIf(Predicate<? super T> test) {
    requireNonNull(test, "test");
    int[] doomed = indexes().filter(index -> test.test(item(index))).toArray();
    for (int index : doomed) {
      subtract(index, tally.count(index));
    }
    return doomed.length > 0;
  }

  @Override
  public boolean removeAll(Collection<?> items) {
    return removeIf(requireNonNull(items, "items")::contains);
  }

  @Override
  public boolean retainAll(Collection<?> items) {
    requireNonNull(items, "items");
    return removeIf(item -> !items.contains(item));
  }

  @Override
  public void clear() {
    tally = new Tally();
    total = 0;
    changes++;
  }

  /** Returns how often the bag holds {@code item}: zero if it does not. */
  public long count(@Nullable Object item) {
    int index = tally.indexOf(item);
    return index == Tally.ABSENT ? 0 : tally.count(index);
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return count(item) > 0;
  }

  /** Returns the sum of the counts. */
  public long total() {
    return total;
  }

  /** Returns the {@link #total}, or {@code Integer.MAX_VALUE} if that is less. */
  @Override
  public int size() {
    return (int) Math.min(total, Integer.MAX_VALUE);
  }

  /** Returns how many different items the bag holds. */
  public int distinctCount() {
    return tally.size();
  }

  /** Returns every item with its count, the most common first, and ties in first-seen order. */
  public List<Map.Entry<T, Long>> mostCommon() {
    return mostCommon(distinctCount());
  }

  /** Returns the first {@code n} of {@link #mostCommon()}, or all if fewer, in O(n) memory. */
  public List<Map.Entry<T, Long>> mostCommon(int n) {
    if (requireNonNegative(n, "n") == 0) {
      return List.of();
    }
    Comparator<Integer> bestFirst =
        Comparator.<Integer>comparingLong(index -> -tally.count(index))
            .thenComparingInt(index -> index);
    PriorityQueue<Integer> best = new PriorityQueue<>(bestFirst.reversed());
    for (int index = tally.next(0); index != Tally.ABSENT; index = tally.next(index + 1)) {
      if (best.size() < n) {
        best.add(index);
      } else if (tally.count(index) > tally.count(best.element())) {
        best.remove();
        best.add(index);
      }
    }
    return best.stream().sorted(bestFirst).map(this::entry).toList();
  }

  /** Returns a new map from each item to its count, in first-seen order. */
  public Map<T, Long> toMap() {
    Map<T, Long> counts = new LinkedHashMap<>();
    indexes().forEach(index -> counts.put(item(index), tally.count(index)));
    return counts;
  }

  /** Returns a new bag with the sum of each item's two counts. */
  public Bag<T> plus(Bag<? extends T> other) {
    return Bag.<T>of(this).merge(other);
  }

  /**
   * Returns a new bag with the counts of {@code other} subtracted, and without the items that fall
   * to zero or below.
   */
  public Bag<T> minus(Bag<?> other) {
    requireNonNull(other, "other");
    Bag<T> left = new Bag<>();
    indexes().forEach(i -> left.add(item(i), Math.max(0, tally.count(i) - other.count(item(i)))));
    return left;
  }

  /** Returns a new bag with the greater of each item's two counts. */
  public Bag<T> union(Bag<? extends T> other) {
    return plus(requireNonNull(other, "other").minus(this));
  }

  /** Returns a new bag with the lesser of each item's two counts. */
  public Bag<T> intersection(Bag<?> other) {
    return minus(minus(other));
  }

  @Override
  public Iterator<T> iterator() {
    return new Copies();
  }

  /**
   * Returns a spliterator of unknown size, since the total may be more than {@link #size} can say.
   */
  @Override
  public Spliterator<T> spliterator() {
    return total > Integer.MAX_VALUE
        ? Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED)
        : Spliterators.spliterator(this, Spliterator.ORDERED);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bag<?> bag
        && total == bag.total
        && indexes().allMatch(index -> tally.count(index) == bag.count(item(index)));
  }

  @Override
  public int hashCode() {
    return indexes().map(index -> entry(index).hashCode()).sum();
  }

  /** Returns the counts as a map shows them: {@code {to=2, be=1}}. */
  @Override
  public String toString() {
    return toMap().toString();
  }

  private long totalPlus(long more) {
    if (total + more < 0) {
      throw new ArithmeticException("a total of " + total + " has no room for " + more + " more");
    }
    return total + more;
  }

  private void subtract(int index, long amount) {
    tally.subtract(index, amount);
    total -= amount;
    changes++;
  }

  private IntStream indexes() {
    return IntStream.iterate(
        tally.next(0), index -> index != Tally.ABSENT, index -> tally.next(index + 1));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only a T is ever added, null included.
  private T item(int index) {
    return (T) tally.item(index);
  }

  private Map.Entry<T, Long> entry(int index) {
    return new AbstractMap.SimpleImmutableEntry<>(item(index), tally.count(index));
  }

  /** Writes items and not the table, since hashes may differ in the JVM that reads them. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeInt(tally.size());
    for (int index : indexes().toArray()) {
      out.writeObject(item(index));
      out.writeLong(tally.count(index));
    }
  }

  @SuppressWarnings("unchecked") // The items were written from a bag of T.
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    tally = new Tally();
    for (int left = in.readInt(); left > 0; left--) {
      add((T) in.readObject(), in.readLong());
    }
  }

  private final class Copies implements Iterator<T> {
    private int index = Tally.ABSENT;
    private long copiesLeft;
    private long totalLeft = total;
    private int expectedChanges = changes;
    private boolean removable;

    @Override
    public boolean hasNext() {
      return totalLeft > 0;
    }

    @Override
    public T next() {
      checkUnchanged();
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (copiesLeft == 0) {
        index = tally.next(index + 1);
        copiesLeft = tally.count(index);
      }
      copiesLeft--;
      totalLeft--;
      removable = true;
      return item(index);
    }

    @Override
    public void remove() {
      if (!removable) {
        throw new IllegalStateException("call next() before remove()");
      }
      checkUnchanged();
      subtract(index, 1);
      expectedChanges = changes;
      removable = false;
    }

    private void checkUnchanged() {
      if (changes != expectedChanges) {
        throw new ConcurrentModificationException();
      }
    }
  }
}
