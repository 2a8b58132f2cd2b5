package org.cookbook4j.iterators.combinatorics;

/** Counting arithmetic that sticks at {@link #TOO_MANY} instead of overflowing. */
final class Counts {
  static final long TOO_MANY = Long.MAX_VALUE;

  private Counts() {}

  static long times(long a, long b) {
    return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? TOO_MANY : a * b;
  }

  /** Returns n (n - 1) ... (n - k + 1). */
  static long falling(int n, int k) {
    long count = k > n ? 0 : 1;
    for (int i = 0; i < k && count != 0 && count != TOO_MANY; i++) {
      count = times(count, n - i);
    }
    return count;
  }

  static long binomial(long n, long k) {
    long count = k > n ? 0 : 1;
    for (long i = 1; i <= Math.min(k, n - k) && count != TOO_MANY; i++) {
      // Dividing first means that only a result that is too large can overflow.
      long common = gcd(count, i);
      count = times(count / common, (n - i + 1) / (i / common));
    }
    return count;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
