package org.cookbook4j.sorting.select;

import java.util.Comparator;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.cookbook4j.sorting.indices.Permutations;
import org.jspecify.annotations.Nullable;

/** Heapsort, one item at a time. The heap holds indices, and ties go to the lower one. */
public final class LazySort<T extends @Nullable Object>
    extends Spliterators.AbstractSpliterator<T> {
  private final List<T> items;
  private final Comparator<? super T> comparator;
  private final int[] heap;
  private int size;

  /** Yields the items in stable order. */
  public LazySort(List<T> items, Comparator<? super T> comparator) {
    super(items.size(), ORDERED | SIZED);
    this.items = items;
    this.comparator = comparator;
    this.heap = Permutations.identity(items.size());
    this.size = heap.length;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    if (size == 0) {
      return false;
    }
    if (size == heap.length) {
      for (int slot = size / 2 - 1; slot >= 0; slot--) {
        sink(slot, heap[slot]);
      }
    }
    int least = heap[0];
    size--;
    sink(0, heap[size]);
    action.accept(items.get(least));
    return true;
  }

  @Override
  public long estimateSize() {
    return size;
  }

  private void sink(int from, int index) {
    int hole = from;
    while (hole < size / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (precedes(index, heap[child])) {
        break;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = index;
  }

  private boolean precedes(int left, int right) {
    int order = comparator.compare(items.get(left), items.get(right));
    return order != 0 ? order < 0 : left < right;
  }
}
