package org.cookbook4j.algorithms.primes;

import java.util.Arrays;

/**
 * Crosses off the multiples of the primes that strike every segment.
 *
 * <p>A prime p strikes each of the eight bits once in every p bytes: a turn. Turns are always done
 * whole, and the last may run past the segment's end into bytes that the next segment inherits. So
 * one unrolled loop with constant masks serves every prime, with no entry or exit cases.
 */
final class SmallSievers {
  /** The primes are below this, and so is the number of bytes by which a turn can overrun. */
  static final int LIMIT = 1 << 15;

  // A prime that has dozens of turns in a block does them while that is in the first-level cache.
  private static final int BLOCK_BYTES = 1 << 15;
  private static final int DENSE_LIMIT = 1 << 11;

  private static final int[] PRIMES =
      Arrays.stream(Wheel.primesBelow(LIMIT)).filter(p -> p >= PreSieve.LIMIT).toArray();

  /** For each prime and bit, the byte of a turn in which that bit is struck. */
  private static final char[] STRIKES = new char[PRIMES.length * Byte.SIZE];

  static {
    for (int i = 0; i < PRIMES.length; i++) {
      for (int residue : Wheel.RESIDUES) {
        int multiple = PRIMES[i] * residue;
        STRIKES[i * Byte.SIZE + Wheel.bitOf(multiple % Wheel.SPAN)] =
            (char) (multiple / Wheel.SPAN);
      }
    }
  }

  /** The byte of the coming segment at which each active prime's next turn starts. */
  private final int[] nextTurn = new int[PRIMES.length];

  private int active;

  void crossOff(byte[] segment, long firstByte, int length, long lastNumber) {
    while (active < PRIMES.length && (long) PRIMES[active] * PRIMES[active] <= lastNumber) {
      activate(active++, segment, firstByte);
    }
    for (int end = BLOCK_BYTES; end < length; end += BLOCK_BYTES) {
      for (int i = 0; i < active && PRIMES[i] < DENSE_LIMIT; i++) {
        nextTurn[i] = doTurns(segment, end, i, nextTurn[i]);
      }
    }
    for (int i = 0; i < active; i++) {
      nextTurn[i] = doTurns(segment, length, i, nextTurn[i]) - length;
    }
  }

  /** Starts at the turn that holds the prime's square, or at what is left of the present one. */
  private void activate(int index, byte[] segment, long firstByte) {
    int prime = PRIMES[index];
    int turn = (int) (Math.max(prime / Wheel.SPAN, firstByte / prime) * prime - firstByte);
    if (turn < 0) {
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        int at = turn + STRIKES[index * Byte.SIZE + bit];
        if (at >= 0) {
          segment[at] &= (byte) ~(1 << bit);
        }
      }
      turn += prime;
    }
    nextTurn[index] = turn;
  }

  private static int doTurns(byte[] segment, int length, int index, int firstTurn) {
    int prime = PRIMES[index];
    int row = index * Byte.SIZE;
    int strike0 = STRIKES[row];
    int strike1 = STRIKES[row + 1];
    int strike2 = STRIKES[row + 2];
    int strike3 = STRIKES[row + 3];
    int strike4 = STRIKES[row + 4];
    int strike5 = STRIKES[row + 5];
    int strike6 = STRIKES[row + 6];
    int strike7 = STRIKES[row + 7];
    int turn = firstTurn;
    int mask = segment.length - 1; // It changes no index, but spares the checks of their range.
    for (; turn < length; turn += prime) {
      segment[(turn + strike0) & mask] &= (byte) ~0x01;
      segment[(turn + strike1) & mask] &= (byte) ~0x02;
      segment[(turn + strike2) & mask] &= (byte) ~0x04;
      segment[(turn + strike3) & mask] &= (byte) ~0x08;
      segment[(turn + strike4) & mask] &= (byte) ~0x10;
      segment[(turn + strike5) & mask] &= (byte) ~0x20;
      segment[(turn + strike6) & mask] &= (byte) ~0x40;
      segment[(turn + strike7) & mask] &= (byte) ~0x80;
    }
    return turn;
  }
}
