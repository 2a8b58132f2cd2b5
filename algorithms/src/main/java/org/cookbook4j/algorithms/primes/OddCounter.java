package org.cookbook4j.algorithms.primes;

import java.util.Arrays;

/** A segment of the odd numbers, one bit each, that counts those not yet crossed off. */
final class OddCounter {
  private final int bits;

  /** Has a spare word, so that a count may end just past the last bit. */
  private final long[] words;

  private long low;
  private int total;

  /** Counts go on from where the last one stopped. */
  private int wordsCounted;

  private int counted;

  /** Covers {@code span} numbers, which is a multiple of 128. */
  OddCounter(int span) {
    bits = span / 2;
    words = new long[bits / Long.SIZE + 1];
  }

  /** Moves to the numbers from {@code evenStart} on, with none crossed off. */
  void reset(long evenStart) {
    low = evenStart;
    Arrays.fill(words, -1L);
    total = bits;
    wordsCounted = 0;
    counted = 0;
  }

  int total() {
    return total;
  }

  /** Counts the survivors up to {@code n}. Until the next crossing off, n may only rise. */
  int countUpTo(long n) {
    int end = (int) (n - low + 1) >> 1;
    for (; wordsCounted < end >> 6; wordsCounted++) {
      counted += Long.bitCount(words[wordsCounted]);
    }
    return counted + Long.bitCount(words[end >> 6] & ((1L << end) - 1));
  }

  /** Crosses off an odd prime and its multiples. */
  void crossOff(int prime) {
    long firstMultiple = ((low + prime - 1) / prime | 1) * prime;
    int left = total;
    for (int bit = (int) (firstMultiple - low) >> 1; bit < bits; bit += prime) {
      long word = words[bit >> 6];
      left -= (int) (word >>> bit) & 1;
      words[bit >> 6] = word & ~(1L << bit);
    }
    total = left;
    wordsCounted = 0;
    counted = 0;
  }
}
