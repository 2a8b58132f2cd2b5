package org.cookbook4j.algorithms.primes;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The primes of a range: the first few from a table, and the rest from a sieve made on demand. */
public final class PrimeSpliterator implements Spliterator.OfLong {
  private static final int[] UNSIEVED = Wheel.primesBelow(PreSieve.LIMIT);
  private static final Batch FIRST_BATCH = Batch.of(UNSIEVED);
  private static final long LEAST_SPLIT = 1 << 24;

  private long start;
  private final long end;
  private @Nullable Sieve sieve;

  /** The primes at hand are those of this batch from {@code next} to {@code count}. */
  private Batch batch = FIRST_BATCH;

  private int next;
  private int count;

  /** Covers a range, and sieves nothing yet. */
  public PrimeSpliterator(long start, long endExclusive) {
    this.start = Math.max(start, 0);
    this.end = Math.max(endExclusive, this.start);
    next = unsievedBelow(this.start);
    count = unsievedBelow(end);
  }

  private static int unsievedBelow(long limit) {
    int found = Arrays.binarySearch(UNSIEVED, (int) Math.min(limit, PreSieve.LIMIT));
    return found < 0 ? -found - 1 : found;
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    requireNonNull(action, "action");
    if (next == count && !refill()) {
      return false;
    }
    action.accept(batch.get(next++));
    return true;
  }

  @Override
  public void forEachRemaining(LongConsumer action) {
    requireNonNull(action, "action");
    do {
      int from = next;
      next = count;
      batch.forEach(from, count, action);
    } while (refill());
  }

  private boolean refill() {
    if (sieve == null) {
      long first = Math.max(start, PreSieve.LIMIT);
      if (first >= end) {
        return false;
      }
      sieve = new Sieve(first, end - 1);
    }
    Batch more = sieve.nextBatch();
    batch = more == null ? batch : more;
    next = 0;
    count = more == null ? 0 : more.size();
    return count > 0;
  }

  /** An endless range stays whole: a parallel limit() would buffer its far half without end. */
  @Override
  public Spliterator.@Nullable OfLong trySplit() {
    if (sieve != null || end - start < LEAST_SPLIT || end == Long.MAX_VALUE) {
      return null;
    }
    long middle = start + (end - start) / 2;
    PrimeSpliterator prefix = new PrimeSpliterator(start, middle);
    prefix.next = next;
    start = middle;
    next = count;
    return prefix;
  }

  @Override
  public long estimateSize() {
    return end - start;
  }

  @Override
  public int characteristics() {
    return ORDERED | SORTED | DISTINCT | NONNULL | IMMUTABLE;
  }

  @Override
  public @Nullable Comparator<? super Long> getComparator() {
    return null;
  }
}
