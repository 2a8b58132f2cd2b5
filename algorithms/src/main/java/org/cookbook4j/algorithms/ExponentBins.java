package org.cookbook4j.algorithms;

import java.util.Arrays;

/**
 * Neal's large superaccumulator: a bin for each sign and exponent, so that a term costs one integer
 * addition and no shifting.
 */
final class ExponentBins {
  /** Below this, making and emptying the bins costs more than they save. */
  static final int WORTHWHILE_LENGTH = 8192;

  private static final int BINS = 1 << 12;

  /**
   * Neighbouring terms use separate copies of a bin, so that neither waits for the other's store.
   */
  private static final int LANES = 4;

  /** What to take from a double's bits to leave its significand, with no branch for zeros. */
  private static final long[] EXCESS = new long[BINS];

  static {
    Arrays.setAll(EXCESS, bin -> bitsOf(bin) - Superaccumulator.significand(bitsOf(bin)));
  }

  private ExponentBins() {}

  /** Adds the terms to {@code total}, or adds nothing and returns false if any is not finite. */
  static boolean addIfFinite(double[] terms, Superaccumulator total) {
    long[] sums = new long[BINS * LANES];
    int[] overflows = new int[BINS];
    fill(terms, sums, overflows);
    int infinite = Superaccumulator.EXPONENT_MASK;
    if (isUsed(infinite, sums, overflows) || isUsed(BINS / 2 + infinite, sums, overflows)) {
      return false;
    }
    for (int bin = 0; bin < BINS; bin++) {
      if (isUsed(bin, sums, overflows)) {
        empty(bin, sums, overflows[bin], total);
      }
    }
    return true;
  }

  private static void fill(double[] terms, long[] sums, int[] overflows) {
    int whole = terms.length - terms.length % LANES;
    for (int i = 0; i < whole; i += LANES) {
      put(terms[i], 0, sums, overflows);
      put(terms[i + 1], 1, sums, overflows);
      put(terms[i + 2], 2, sums, overflows);
      put(terms[i + 3], 3, sums, overflows);
    }
    for (int i = whole; i < terms.length; i++) {
      put(terms[i], 0, sums, overflows);
    }
  }

  /** A sum that reaches the sign bit gives it to a counter, which keeps calls out of the loop. */
  private static void put(double term, int lane, long[] sums, int[] overflows) {
    long bits = Double.doubleToRawLongBits(term);
    int bin = (int) (bits >>> Superaccumulator.FRACTION_BITS);
    long sum = sums[bin * LANES + lane] + (bits - EXCESS[bin]);
    if (sum < 0) {
      sum &= Long.MAX_VALUE;
      overflows[bin]++;
    }
    sums[bin * LANES + lane] = sum;
  }

  private static boolean isUsed(int bin, long[] sums, int[] overflows) {
    long any = overflows[bin];
    for (int lane = 0; lane < LANES; lane++) {
      any |= sums[bin * LANES + lane];
    }
    return any != 0;
  }

  private static void empty(int bin, long[] sums, int overflows, Superaccumulator total) {
    long low = 0;
    long high = (long) overflows << 31;
    for (int lane = 0; lane < LANES; lane++) {
      low += sums[bin * LANES + lane] & 0xFFFF_FFFFL;
      high += sums[bin * LANES + lane] >>> 32;
    }
    long sign = bitsOf(bin) < 0 ? -1 : 1;
    int place = Superaccumulator.place(bitsOf(bin));
    total.add(sign * low, place);
    total.add(sign * high, place + 32);
  }

  private static long bitsOf(int bin) {
    return (long) bin << Superaccumulator.FRACTION_BITS;
  }
}
