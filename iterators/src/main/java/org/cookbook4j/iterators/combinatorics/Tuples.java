package org.cookbook4j.iterators.combinatorics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cookbook4j.iterators.list.ArraySlice;
import org.jspecify.annotations.Nullable;

/**
 * The lists that a cursor picks from a pool, over a range of ranks. A split only halves the range;
 * each part seeks its first tuple when it is first read.
 */
public final class Tuples<T extends @Nullable Object> implements Spliterator<List<T>> {
  private final @Nullable Object[] pool;
  private final Supplier<IndexCursor> cursors;
  private final IndexCursor cursor;
  private final int bitsPerIndex;
  private final int longestPacked;

  /** {@link Counts#TOO_MANY} if there are more tuples than anyone could ever read. */
  private final long end;

  private long rank;
  private boolean positioned;
  private long packed;

  private Tuples(@Nullable Object[] pool, Supplier<IndexCursor> cursors, long rank, long end) {
    this.pool = pool;
    this.cursors = cursors;
    this.cursor = cursors.get();
    this.bitsPerIndex = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(pool.length - 1, 1));
    this.longestPacked = Long.SIZE / bitsPerIndex;
    this.rank = rank;
    this.end = end;
  }

  /** Returns the items of the pool at each of a cursor's tuples. */
  public static <T extends @Nullable Object> Stream<List<T>> stream(
      @Nullable Object[] pool, Supplier<IndexCursor> cursors) {
    return StreamSupport.stream(new Tuples<T>(pool, cursors, 0, cursors.get().count()), false);
  }

  /** Returns the one tuple of this rank. */
  public static <T extends @Nullable Object> List<T> at(
      @Nullable Object[] pool, Supplier<IndexCursor> cursors, long index) {
    Objects.checkIndex(index, cursors.get().count());
    return new Tuples<T>(pool, cursors, index, index + 1).next();
  }

  @Override
  public boolean tryAdvance(Consumer<? super List<T>> action) {
    requireNonNull(action, "action");
    if (rank == end) {
      return false;
    }
    action.accept(next());
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super List<T>> action) {
    requireNonNull(action, "action");
    while (rank < end) {
      action.accept(next());
    }
  }

  private List<T> next() {
    int changed = positioned ? cursor.advance() : position();
    rank++;
    int[] indices = cursor.indices;
    int length = cursor.length;
    if (length > longestPacked) {
      return copy(indices, length);
    }
    int shift = changed * bitsPerIndex;
    long bits = packed & ~(-1L << shift);
    for (int place = changed; place < length; place++, shift += bitsPerIndex) {
      bits |= (long) indices[place] << shift;
    }
    packed = bits;
    return new PackedList<>(pool, bits, bitsPerIndex, length);
  }

  private int position() {
    cursor.seek(rank);
    positioned = true;
    return 0;
  }

  private List<T> copy(int[] indices, int length) {
    @Nullable Object[] items = new Object[length];
    for (int place = 0; place < length; place++) {
      items[place] = pool[indices[place]];
    }
    return ArraySlice.owning(items);
  }

  @Override
  public @Nullable Spliterator<List<T>> trySplit() {
    // A parallel limit over parts of unknown size can run ahead until memory is full.
    if (end == Counts.TOO_MANY || end - rank < 2) {
      return null;
    }
    long start = rank;
    rank += (end - rank) / 2;
    positioned = false;
    return new Tuples<>(pool, cursors, start, rank);
  }

  @Override
  public long estimateSize() {
    return end == Counts.TOO_MANY ? Long.MAX_VALUE : end - rank;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL | IMMUTABLE | (end == Counts.TOO_MANY ? 0 : SIZED | SUBSIZED);
  }
}
