package org.cookbook4j.iterators;

import java.util.stream.IntStream;

/**
 * The orders of a permutation's last four places. They repeat after every prefix, so a table can
 * stand in for 23 of every 24 steps of the cursor.
 */
final class LastFour {
  static final int PLACES = 4;
  static final int ORDERS = 24;

  /** Each entry is four base-4 digits, all different, so ascending entries are lexicographic. */
  private static final int[] TABLE =
      IntStream.range(0, 256)
          .filter(
              digits ->
                  IntStream.range(0, PLACES).map(place -> digit(digits, place)).distinct().count()
                      == PLACES)
          .toArray();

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
