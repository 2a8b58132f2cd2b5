package org.cookbook4j.sorting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Spliterators;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cookbook4j.sorting.indices.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * Deals items in random order, one at a time, and leaves their collection alone.
 *
 * <pre>{@code
 * jshell> Shuffle.lazily(List.of(1, 2, 3, 4), new Random()).sorted().toList()
 * [1, 2, 3, 4]
 * }</pre>
 *
 * <p>Every order is equally likely. From a random-access list, k items cost O(k) time and memory,
 * and the list must not change meanwhile. Any other collection is copied at the call.
 */
public final class Shuffle {
  private Shuffle() {}

  /** Deals the items in an order that differs from run to run. */
  public static <T extends @Nullable Object> Stream<T> lazily(Collection<T> items) {
    return lazily(items, new SplittableRandom());
  }

  /** Deals the items in the order that {@code random} decides. */
  public static <T extends @Nullable Object> Stream<T> lazily(
      Collection<T> items, RandomGenerator random) {
    requireNonNull(items, "items");
    requireNonNull(random, "random");
    List<T> source =
        items instanceof List<T> list && list instanceof RandomAccess
            ? list
            : new ArrayList<>(items);
    return StreamSupport.stream(new Dealer<>(source, random), false);
  }

  /** Fisher-Yates over indices, which at first records only those that have moved. */
  private static final class Dealer<T extends @Nullable Object>
      extends Spliterators.AbstractSpliterator<T> {
    /** About how many array slots one map entry costs. */
    private static final int ENTRY_COST = 16;

    private final List<T> items;
    private final RandomGenerator random;
    private final int size;
    private final Map<Integer, Integer> moved = new HashMap<>();
    private int @Nullable [] deck;
    private int remaining;

    Dealer(List<T> items, RandomGenerator random) {
      super(items.size(), ORDERED | SIZED);
      this.items = items;
      this.random = random;
      this.size = items.size();
      this.remaining = size;
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
      if (remaining == 0) {
        return false;
      } else if (items.size() != size) {
        throw new ConcurrentModificationException("the list changed size while it was dealt");
      }
      action.accept(items.get(draw(random.nextInt(remaining))));
      return true;
    }

    @Override
    public long estimateSize() {
      return remaining;
    }

    @Override
    public void forEachRemaining(Consumer<? super T> action) {
      if (deck == null) {
        layOutDeck();
      }
      super.forEachRemaining(action);
    }

    private void layOutDeck() {
      int[] indices = Permutations.identity(size);
      moved.forEach((slot, index) -> indices[slot] = index);
      moved.clear();
      deck = indices;
    }

    private int draw(int slot) {
      if (deck == null && moved.size() > remaining / ENTRY_COST) {
        layOutDeck();
      }
      remaining--;
      if (deck != null) {
        int drawn = deck[slot];
        deck[slot] = deck[remaining];
        return drawn;
      }
      int drawn = moved.getOrDefault(slot, slot);
      moved.put(slot, moved.getOrDefault(remaining, remaining));
      return drawn;
    }
  }
}
