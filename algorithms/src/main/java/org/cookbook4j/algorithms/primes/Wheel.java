package org.cookbook4j.algorithms.primes;

import java.util.stream.IntStream;

/**
 * The layout of a sieve: byte i stands for the eight numbers from 30i to 30i + 29 that have no
 * factor 2, 3 or 5, and a set bit is a number that may still be prime.
 */
final class Wheel {
  static final int SPAN = 30;

  /** The number that each bit of byte 0 stands for. */
  static final int[] RESIDUES = {1, 7, 11, 13, 17, 19, 23, 29};

  private static final byte[] BITS_BELOW = new byte[SPAN + 1];

  static {
    for (int residue : RESIDUES) {
      for (int above = residue + 1; above <= SPAN; above++) {
        BITS_BELOW[above]++;
      }
    }
  }

  private Wheel() {}

  /** Returns the first bit that stands for {@code residue} or more, or 8 if none does. */
  static int bitOf(int residue) {
    return BITS_BELOW[residue];
  }

  /** Returns the primes below a small limit, by the plain sieve that starts the quick one. */
  static int[] primesBelow(int limit) {
    boolean[] composite = new boolean[limit];
    for (int n = 2; n * n < limit; n++) {
      for (int multiple = n * n; !composite[n] && multiple < limit; multiple += n) {
        composite[multiple] = true;
      }
    }
    return IntStream.range(2, limit).filter(n -> !composite[n]).toArray();
  }
}
