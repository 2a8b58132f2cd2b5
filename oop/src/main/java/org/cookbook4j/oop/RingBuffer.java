package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A queue that makes room for a new item by dropping its oldest, so {@code add} always succeeds.
 *
 * <pre>{@code
 * jshell> RingBuffer<Integer> recent = RingBuffer.withCapacity(3);
 * jshell> recent.addAll(List.of(1, 2, 3, 4, 5))
 * true
 * jshell> recent + " starts with " + recent.get(0)
 * "[3, 4, 5] starts with 3"
 * }</pre>
 *
 * <p>Null is refused. Adding, polling and {@link #get} take constant time, and memory grows with
 * the items, not with the capacity. Not thread-safe. Serializable if its items are.
 */
@DefaultSerializer(JavaSerializer.class)
public final class RingBuffer<E> extends AbstractQueue<E> implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int FIRST_LENGTH = 16;

  private final int capacity;

  @SuppressWarnings("serial") // Serializable if the items are.
  private @Nullable Object[] slots;

  private int head;
  private int size;
  private transient int changes;

  private RingBuffer(int capacity) {
    this.capacity = capacity;
    slots = new Object[Math.min(capacity, FIRST_LENGTH)];
  }

  /** Returns an empty buffer that keeps the latest {@code capacity} items, which is at least 1. */
  public static <E> RingBuffer<E> withCapacity(int capacity) {
    return new RingBuffer<>(requirePositive(capacity, "capacity"));
  }

  /** Returns the most items that the buffer keeps. */
  public int capacity() {
    return capacity;
  }

  /** Tells whether the next item will push out the oldest. */
  public boolean isFull() {
    return size == capacity;
  }

  @Override
  public int size() {
    return size;
  }

  /**
   * Returns an item by age: 0 is the oldest, and {@code size() - 1} the newest.
   *
   * @throws IndexOutOfBoundsException if there is no such item
   */
  @SuppressWarnings("unchecked") // Only an E is ever stored.
  public E get(int index) {
    return (E) requireNonNull(slots[slot(Objects.checkIndex(index, size))]);
  }

  @Override
  public boolean offer(E item) {
    requireNonNull(item, "item");
    if (isFull()) {
      dropOldest();
    } else if (size == slots.length) {
      grow();
    }
    slots[slot(size++)] = item;
    changes++;
    return true;
  }

  /** Adds the items in order, or none if any is null. They may be this buffer's own. */
  @Override
  public boolean addAll(Collection<? extends E> items) {
    List<E> copy = new ArrayList<>(requireNonNull(items, "items"));
    copy.forEach(item -> requireNonNull(item, "item"));
    return super.addAll(copy);
  }

  @Override
  public @Nullable E peek() {
    return size == 0 ? null : get(0);
  }

  @Override
  public @Nullable E poll() {
    E oldest = peek();
    if (oldest != null) {
      dropOldest();
    }
    return oldest;
  }

  @Override
  public boolean removeIf(Predicate<? super E> test) {
    List<E> kept = stream().filter(requireNonNull(test, "test").negate()).toList();
    if (kept.size() == size) {
      return false;
    }
    clear();
    super.addAll(kept);
    return true;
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
  public Iterator<E> iterator() {
    return new OldestFirst();
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
  }

  /** Subtracts first, because {@code head + index} could overflow. */
  private int slot(int index) {
    int wrapped = head - slots.length + index;
    return wrapped < 0 ? wrapped + slots.length : wrapped;
  }

  private void dropOldest() {
    slots[head] = null;
    head = slot(1);
    size--;
    changes++;
  }

  private void grow() {
    @Nullable Object[] longer = new Object[(int) Math.min(capacity, 2L * slots.length)];
    System.arraycopy(slots, head, longer, 0, size - head);
    System.arraycopy(slots, 0, longer, size - head, head);
    slots = longer;
    head = 0;
  }

  private final class OldestFirst implements Iterator<E> {
    private int next;
    private boolean removable;
    private int expectedChanges = changes;

    @Override
    public boolean hasNext() {
      return next != size;
    }

    @Override
    public E next() {
      checkUnchanged();
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      removable = true;
      return get(next++);
    }

    @Override
    public void remove() {
      if (!removable) {
        throw new IllegalStateException("call next() before remove()");
      }
      checkUnchanged();
      for (int index = --next; index > 0; index--) {
        slots[slot(index)] = slots[slot(index - 1)];
      }
      dropOldest();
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
