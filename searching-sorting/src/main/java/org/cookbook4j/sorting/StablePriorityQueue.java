package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A priority queue in which ties leave in their order of arrival, and a waiting item can change its
 * priority.
 *
 * <pre>{@code
 * jshell> var queue = StablePriorityQueue.withOrder(Comparator.comparing(String::length));
 * jshell> var handle = queue.insert("last");
 * jshell> queue.addAll(List.of("b", "a"))
 * true
 * jshell> handle.replace("")
 * jshell> List.of(queue.poll(), queue.poll(), queue.poll())
 * [, b, a]
 * }</pre>
 *
 * <p>Adding, polling and the operations of a {@link Handle} take O(log n); {@code contains} and
 * {@code remove(Object)} take O(n). Items may not be null. Iterators go in no particular order and
 * fail fast. Not thread-safe.
 */
@SuppressWarnings("serial") // It is serializable if what the user puts into it is.
@DefaultSerializer(JavaSerializer.class)
public final class StablePriorityQueue<E> extends AbstractQueue<E> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final Comparator<? super E> comparator;
  private final List<Handle<E>> heap = new ArrayList<>();
  private long arrivals;
  private transient int modCount;

  private StablePriorityQueue(Comparator<? super E> comparator) {
    this.comparator = comparator;
  }

  /** Returns an empty queue whose head is the least item in natural order. */
  public static <E extends Comparable<? super E>> StablePriorityQueue<E> create() {
    return new StablePriorityQueue<>(Comparator.<E>naturalOrder());
  }

  /** Returns an empty queue whose head is the least item under {@code comparator}. */
  public static <E> StablePriorityQueue<E> withOrder(Comparator<? super E> comparator) {
    return new StablePriorityQueue<>(requireNonNull(comparator, "comparator"));
  }

  /** One item's place in a queue. */
  public static final class Handle<E> implements Serializable {
    @Serial private static final long serialVersionUID = 1;

    private final StablePriorityQueue<E> queue;
    private final long arrival;
    private E item;
    private int slot;

    private Handle(StablePriorityQueue<E> queue, E item, long arrival) {
      this.queue = queue;
      this.item = requireNonNull(item, "item");
      this.arrival = arrival;
    }

    /** Returns the item, also after it has left. */
    public E item() {
      return item;
    }

    /** Tells whether the item is still waiting. */
    public boolean isQueued() {
      return slot < queue.heap.size() && queue.heap.get(slot) == this;
    }

    /**
     * Puts {@code replacement} in the item's place and moves it by its priority; among ties it
     * keeps the item's time of arrival. Pass the same item directly after changing it.
     *
     * @throws IllegalStateException if the item has left the queue
     */
    public void replace(E replacement) {
      requireNonNull(replacement, "replacement");
      if (!isQueued()) {
        throw new IllegalStateException("the item has left the queue");
      }
      int target = queue.placeFor(replacement, arrival, slot, queue.heap.size());
      item = replacement;
      queue.move(this, slot, target);
    }

    /** Takes the item out of the queue, and tells whether it was still there. */
    public boolean remove() {
      boolean queued = isQueued();
      if (queued) {
        queue.removeAt(slot);
      }
      return queued;
    }
  }

  /** Adds {@code item}, and returns the handle by which to change or remove it. */
  public Handle<E> insert(E item) {
    Handle<E> handle = new Handle<>(this, item, arrivals++);
    int end = heap.size();
    int target = placeFor(item, handle.arrival, end, end);
    heap.add(handle);
    move(handle, end, target);
    return handle;
  }

  @Override
  public boolean offer(E item) {
    insert(item);
    return true;
  }

  @Override
  public @Nullable E peek() {
    return heap.isEmpty() ? null : heap.get(0).item;
  }

  @Override
  public @Nullable E poll() {
    return heap.isEmpty() ? null : removeAt(0);
  }

  @Override
  public int size() {
    return heap.size();
  }

  @Override
  public void clear() {
    heap.clear();
    modCount++;
  }

  @Override
  public Iterator<E> iterator() {
    // Removal reshuffles the heap, so the iterator works from a copy.
    Iterator<Handle<E>> handles = List.copyOf(heap).iterator();
    return new Iterator<>() {
      private int expectedModCount = modCount;
      private @Nullable Handle<E> last;

      @Override
      public boolean hasNext() {
        return handles.hasNext();
      }

      @Override
      public E next() {
        checkUnchanged();
        last = handles.next();
        return last.item;
      }

      @Override
      public void remove() {
        checkUnchanged();
        if (last == null || !last.remove()) {
          throw new IllegalStateException("no item to remove");
        }
        expectedModCount = modCount;
      }

      private void checkUnchanged() {
        if (modCount != expectedModCount) {
          throw new ConcurrentModificationException();
        }
      }
    };
  }

  private E removeAt(int slot) {
    E removed = heap.get(slot).item;
    int end = heap.size() - 1;
    Handle<E> last = heap.get(end);
    move(last, slot, slot == end ? end : placeFor(last.item, last.arrival, slot, end));
    heap.remove(end);
    return removed;
  }

  /**
   * Finds where an item belongs that starts at {@code hole}. All comparing is done here, before
   * anything moves, so a comparator that throws leaves the queue as it was.
   */
  private int placeFor(E item, long arrival, int hole, int size) {
    int slot = hole;
    while (slot > 0 && precedes(item, arrival, (slot - 1) / 2)) {
      slot = (slot - 1) / 2;
    }
    if (slot < hole) {
      return slot;
    }
    // An item mostly belongs near the bottom, so going there and back up saves comparisons.
    while (slot < size / 2) {
      slot = 2 * slot + 1;
      Handle<E> left = heap.get(slot);
      slot += slot + 1 < size && !precedes(left.item, left.arrival, slot + 1) ? 1 : 0;
    }
    while (slot > hole && precedes(item, arrival, slot)) {
      slot = (slot - 1) / 2;
    }
    return slot;
  }

  private boolean precedes(E item, long arrival, int slot) {
    Handle<E> other = heap.get(slot);
    int order = comparator.compare(item, other.item);
    return order != 0 ? order < 0 : arrival < other.arrival;
  }

  /** Puts a handle at {@code target}, and shifts those on the way there towards {@code hole}. */
  private void move(Handle<E> handle, int hole, int target) {
    Handle<E> carried = handle;
    for (int slot = target; slot > hole; slot = (slot - 1) / 2) {
      carried = put(slot, carried);
    }
    int free = hole;
    for (; free > target; free = (free - 1) / 2) {
      put(free, heap.get((free - 1) / 2));
    }
    put(free, carried);
    modCount++;
  }

  private Handle<E> put(int slot, Handle<E> handle) {
    handle.slot = slot;
    return heap.set(slot, handle);
  }
}
