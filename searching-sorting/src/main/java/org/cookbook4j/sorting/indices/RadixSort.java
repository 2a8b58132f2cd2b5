package org.cookbook4j.sorting.indices;

/**
 * Sorts long keys stably, moving an index along with each. It splits a range on the leading bits of
 * the distance from its least key, so bits that all keys share cost nothing.
 */
public final class RadixSort {
  private static final int INSERTION_LIMIT = 40;
  private static final int MOST_BITS = 11;

  private final long[] keys;
  private final int[] indices;
  private final long[] spareKeys;
  private final int[] spareIndices;

  /** Works in place on the two arrays. */
  public RadixSort(long[] keys, int[] indices) {
    this.keys = keys;
    this.indices = indices;
    this.spareKeys = new long[keys.length];
    this.spareIndices = new int[keys.length];
  }

  /** Returns a long that orders as {@link Double#compare} orders {@code value}. */
  public static long keyOf(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** Undoes {@link #keyOf}. */
  public static double doubleOf(long key) {
    return Double.longBitsToDouble(key ^ ((key >> 63) >>> 1));
  }

  /** Each level of recursion uses up at least five bits, so there are at most thirteen. */
  public void sort(int from, int to) {
    if (to - from <= INSERTION_LIMIT) {
      insertionSort(from, to);
      return;
    }
    long least = keys[from];
    long greatest = least;
    for (int i = from + 1; i < to; i++) {
      least = Math.min(least, keys[i]);
      greatest = Math.max(greatest, keys[i]);
    }
    if (least == greatest) {
      return;
    }
    int bits = Math.min(MOST_BITS, 31 - Integer.numberOfLeadingZeros(to - from));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest - least) - bits);
    int[] ends = distribute(from, to, least, shift, (int) ((greatest - least) >>> shift) + 1);
    int start = from;
    for (int bucket = 0; shift > 0 && bucket < ends.length; bucket++) {
      if (ends[bucket] - start > 1) {
        sort(start, ends[bucket]);
      }
      start = ends[bucket];
    }
  }

  /** Moves the range into its buckets, and returns where each ends. */
  private int[] distribute(int from, int to, long least, int shift, int buckets) {
    int[] next = new int[buckets];
    for (int i = from; i < to; i++) {
      next[(int) ((keys[i] - least) >>> shift)]++;
    }
    for (int bucket = 0, start = from; bucket < buckets; bucket++) {
      int count = next[bucket];
      next[bucket] = start;
      start += count;
    }
    for (int i = from; i < to; i++) {
      int target = next[(int) ((keys[i] - least) >>> shift)]++;
      spareKeys[target] = keys[i];
      spareIndices[target] = indices[i];
    }
    System.arraycopy(spareKeys, from, keys, from, to - from);
    System.arraycopy(spareIndices, from, indices, from, to - from);
    return next;
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int index = indices[i];
      int hole = i;
      for (; hole > from && keys[hole - 1] > key; hole--) {
        keys[hole] = keys[hole - 1];
        indices[hole] = indices[hole - 1];
      }
      keys[hole] = key;
      indices[hole] = index;
    }
  }
}
