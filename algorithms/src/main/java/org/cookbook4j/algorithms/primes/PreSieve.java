package org.cookbook4j.algorithms.primes;

import java.util.Arrays;

/**
 * Removes the multiples of the smallest primes, those primes included, by laying repeating patterns
 * over a segment. That clears dozens of bytes at a stroke, and is over half of all the crossing
 * off.
 */
final class PreSieve {
  /** The primes below this are handled here or by the wheel. */
  static final int LIMIT = 180;

  private static final int[][] GROUPS = {
    {7, 11, 13, 17},
    {19, 23, 29},
    {31, 37, 41},
    {43, 47},
    {53, 59},
    {61, 67},
    {71, 73},
    {79, 83},
    {89, 97},
    {101, 103},
    {107, 109},
    {113, 127},
    {131, 137},
    {139, 149},
    {151, 157},
    {163, 167},
    {173, 179}
  };

  private static final byte[][] PATTERNS =
      Arrays.stream(GROUPS).map(PreSieve::pattern).toArray(byte[][]::new);

  private final byte[] aligned;

  PreSieve(int longestSegment) {
    aligned = new byte[longestSegment];
  }

  void crossOff(byte[] segment, long firstByte, int length) {
    for (byte[] pattern : PATTERNS) {
      int phase = (int) (firstByte % pattern.length);
      int filled = 0;
      while (filled < length) {
        int count = Math.min(length - filled, pattern.length - phase);
        System.arraycopy(pattern, phase, aligned, filled, count);
        filled += count;
        phase = 0;
      }
      and(segment, aligned, length);
    }
  }

  /** The JIT vectorizes this only when both arrays share an index; hence the aligned copy. */
  private static void and(byte[] segment, byte[] mask, int length) {
    for (int i = 0; i < length; i++) {
      segment[i] &= mask[i];
    }
  }

  private static byte[] pattern(int[] primes) {
    byte[] pattern = new byte[Arrays.stream(primes).reduce(1, Math::multiplyExact)];
    Arrays.fill(pattern, (byte) -1);
    for (int prime : primes) {
      for (int residue : Wheel.RESIDUES) {
        int multiple = prime * residue;
        byte mask = (byte) ~(1 << Wheel.bitOf(multiple % Wheel.SPAN));
        for (int i = multiple / Wheel.SPAN; i < pattern.length; i += prime) {
          pattern[i] &= mask;
        }
      }
    }
    return pattern;
  }
}
