package org.cookbook4j.iterators.combinatorics;

/** A position in an ordered family of index tuples, such as the permutations of 0 to n - 1. */
public abstract class IndexCursor {
  /** The current tuple is the first {@link #length} of these. */
  int[] indices = {};

  int length;

  /** Returns the number of tuples, or {@link Counts#TOO_MANY}. */
  abstract long count();

  /** Moves to the tuple at {@code rank}, which is less than the count. */
  abstract void seek(long rank);

  /** Moves to the next tuple, which must exist, and returns the first place that changed. */
  abstract int advance();
}
