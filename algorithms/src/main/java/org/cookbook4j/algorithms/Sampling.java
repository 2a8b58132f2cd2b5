package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Draws uniform random samples. Each sample is in random order, so a prefix of it is a sample too.
 *
 * <pre>{@code
 * jshell> Sampling.withoutReplacement(List.of("a", "b", "c", "d"), 2, new Random(1))
 * [a, b]
 * }</pre>
 *
 * <p>All randomness comes from the generator given, and the population is never changed.
 */
public final class Sampling {
  /** About how many array slots one map entry costs. */
  private static final int ENTRY_COST = 16;

  private Sampling() {}

  /** Returns {@code k} independent draws, so an item may repeat. */
  public static <T extends @Nullable Object> List<T> withReplacement(
      List<? extends T> population, int k, RandomGenerator random) {
    requireNonNull(population, "population");
    requireNonNull(random, "random");
    if (requireNonNegative(k, "k") == 0) {
      return new ArrayList<>();
    }
    List<? extends T> items = drawable(population);
    List<T> sample = new ArrayList<>(k);
    while (sample.size() < k) {
      sample.add(items.get(random.nextInt(items.size())));
    }
    return sample;
  }

  /**
   * Returns independent draws without end. One thread at a time uses the generator, even if the
   * stream is made parallel.
   */
  public static <T extends @Nullable Object> Stream<T> withReplacement(
      List<? extends T> population, RandomGenerator random) {
    List<? extends T> items = drawable(requireNonNull(population, "population"));
    requireNonNull(random, "random");
    Spliterator<T> draws =
        new Spliterator<>() {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            action.accept(items.get(random.nextInt(items.size())));
            return true;
          }

          @Override
          public @Nullable Spliterator<T> trySplit() {
            return null;
          }

          @Override
          public long estimateSize() {
            return Long.MAX_VALUE;
          }

          @Override
          public int characteristics() {
            return ORDERED;
          }
        };
    return StreamSupport.stream(draws, false);
  }

  /**
   * Returns the items at {@code k} different positions, in O(k) for a random-access list.
   *
   * @throws IllegalArgumentException if the list has fewer items
   */
  public static <T extends @Nullable Object> List<T> withoutReplacement(
      List<? extends T> population, int k, RandomGenerator random) {
    long[] positions = fromRange(0, requireNonNull(population, "population").size(), k, random);
    List<? extends T> items = indexable(population);
    List<T> sample = new ArrayList<>(k);
    for (long position : positions) {
      sample.add(items.get((int) position));
    }
    return sample;
  }

  /**
   * Returns {@code k} different numbers of a range, in O(k) however wide it is.
   *
   * @throws IllegalArgumentException if the range has fewer numbers
   */
  public static long[] fromRange(long start, long endExclusive, int k, RandomGenerator random) {
    requireNonNegative(k, "k");
    requireNonNull(random, "random");
    if (endExclusive < start) {
      throw new IllegalArgumentException("the range is reversed: " + start + " to " + endExclusive);
    }
    if (Long.compareUnsigned(endExclusive - start, k) < 0) {
      throw new IllegalArgumentException(
          "cannot draw " + k + " from " + (endExclusive - start) + " without replacement");
    }
    // The first k steps of a Fisher-Yates shuffle, storing only the positions that it disturbs.
    long size = endExclusive - start;
    if (size > 0 && size <= Math.min(Integer.MAX_VALUE / 2, (long) ENTRY_COST * k)) {
      return fromDenseRange(start, (int) size, k, random);
    }
    Map<Long, Long> moved = new HashMap<>();
    long[] sample = new long[k];
    for (int i = 0; i < k; i++) {
      long front = start + i;
      long chosen = random.nextLong(front, endExclusive);
      sample[i] = moved.getOrDefault(chosen, chosen);
      moved.put(chosen, moved.getOrDefault(front, front));
    }
    return sample;
  }

  private static long[] fromDenseRange(long start, int size, int k, RandomGenerator random) {
    // Each slot holds how far its number is from its place, so a new array is the identity.
    int[] shifts = new int[size];
    long[] sample = new long[k];
    for (int front = 0; front < k; front++) {
      int chosen = (int) (random.nextLong(start + front, start + size) - start);
      sample[front] = start + chosen + shifts[chosen];
      shifts[chosen] = front + shifts[front] - chosen;
    }
    return sample;
  }

  /**
   * Returns {@code k} items of a finite stream, or all if it has fewer, in one pass and O(k)
   * memory.
   */
  public static <T extends @Nullable Object> List<T> reservoir(
      Stream<? extends T> items, int k, RandomGenerator random) {
    requireNonNull(items, "items");
    requireNonNegative(k, "k");
    requireNonNull(random, "random");
    List<T> sample = new ArrayList<>();
    long[] seen = {0};
    items
        .sequential()
        .forEachOrdered(
            item -> {
              long place = random.nextLong(++seen[0]);
              if (sample.size() < k) {
                sample.add(item);
                Collections.swap(sample, (int) place, sample.size() - 1);
              } else if (place < k) {
                sample.set((int) place, item);
              }
            });
    return sample;
  }

  private static <T extends @Nullable Object> List<T> drawable(List<T> population) {
    if (population.isEmpty()) {
      throw new IllegalArgumentException("cannot draw from an empty population");
    }
    return indexable(population);
  }

  private static <T extends @Nullable Object> List<T> indexable(List<T> items) {
    return items instanceof RandomAccess ? items : new ArrayList<>(items);
  }
}
