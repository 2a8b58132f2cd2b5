package org.cookbook4j.algorithms.sum;

/**
 * Neal's large superaccumulator: a bin for each sign and exponent, so that a term costs one integer
 * addition and no shifting.
 */
public final class ExponentBins {
  /** Below this, making and emptying the bins costs more than they save. */
  public static final int WORTHWHILE_LENGTH = 8192;

  private static final int BINS = 1 << 12;

  /**
   * Neighbouring terms use separate copies of a bin, so that neither waits for the other's store.
   */
  private static final int LANES = 4;

  private static final long IMPLICIT_BIT = 1L << Superaccumulator.FRACTION_BITS;

  private ExponentBins() {}

  /** Adds the terms to {@code total}, or adds nothing and returns false if any is not finite. */
  public static boolean addIfFinite(double[] terms, Superaccumulator total) {
    int[] overflows = new int[BINS];
    long[] sums = fill(terms, overflows);
    int infinite = Superaccumulator.EXPONENT_MASK;
    if (isUsed(infinite, sums, overflows) || isUsed(BINS / 2 + infinite, sums, overflows)) {
      return false;
    }
    for (int bin = 0; bin < BINS; bin++) {
      if (isUsed(bin, sums, overflows)) {
        empty(bin, sums, overflows[bin], total);
      }
    }
    if (isUsed(0, sums, overflows) || isUsed(BINS / 2, sums, overflows)) {
      takeBackImplicitBits(terms, total);
    }
    return true;
  }

  /**
   * Zeros and subnormals have no implicit bit, but were given one to keep a branch out of the loop.
   */
  private static void takeBackImplicitBits(double[] terms, Superaccumulator total) {
    long excess = 0;
    for (double term : terms) {
      long bits = Double.doubleToRawLongBits(term);
      long isTiny = ((bits & Long.MAX_VALUE) - IMPLICIT_BIT) >> 63;
      excess += isTiny & (bits >> 63 | 1);
    }
    total.add(-excess, Superaccumulator.FRACTION_BITS);
  }

  /** Making the array here shows the compiler its length, so that it checks no index. */
  private static long[] fill(double[] terms, int[] overflows) {
    long[] sums = new long[BINS * LANES];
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
    return sums;
  }

  /** A sum that reaches the sign bit gives it to a counter, which keeps calls out of the loop. */
  private static void put(double term, int lane, long[] sums, int[] overflows) {
    long bits = Double.doubleToRawLongBits(term);
    int bin = (int) (bits >>> Superaccumulator.FRACTION_BITS);
    long sum = sums[bin * LANES + lane] + ((bits & (IMPLICIT_BIT - 1)) | IMPLICIT_BIT);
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
