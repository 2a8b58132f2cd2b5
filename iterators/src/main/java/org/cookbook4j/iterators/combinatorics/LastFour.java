package org.cookbook4j.iterators.combinatorics;

/**
 * The orders of a permutation's last four places. They repeat after every prefix, so a table can
 * stand in for 23 of every 24 steps of the cursor.
 */
final class LastFour {
  static final int PLACES = 4;
  static final int ORDERS = 24;

  /** Each entry is an order as four base-4 digits, listed as a cursor gives them. */
  private static final int[] TABLE = new int[ORDERS];

  static {
    IndexCursor cursor = new PermutationCursor(PLACES, PLACES);
    for (int order = 0; order < ORDERS; order++) {
      cursor.seek(order);
      for (int index : cursor.indices) {
        TABLE[order] = TABLE[order] * PLACES + index;
      }
    }
  }

  private LastFour() {}

  /** Packs the four ascending indices at {@code start} in their {@code order}th arrangement. */
  static long packed(int[] indices, int start, int order, int bitsPerIndex) {
    int digits = TABLE[order];
    return indices[start + digit(digits, 0)]
        | ((long) indices[start + digit(digits, 1)] << bitsPerIndex)
        | ((long) indices[start + digit(digits, 2)] << (2 * bitsPerIndex))
        | ((long) indices[start + digit(digits, 3)] << (3 * bitsPerIndex));
  }

  private static int digit(int digits, int place) {
    return (digits >> (2 * (PLACES - 1 - place))) & 3;
  }
}
