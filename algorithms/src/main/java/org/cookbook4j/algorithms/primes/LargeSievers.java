package org.cookbook4j.algorithms.primes;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.Spliterators;

/**
 * Crosses off the multiples of primes whose turn is longer than a segment, one strike at a time.
 */
final class LargeSievers {
  /** The steps between the multipliers 1, 7, 11 ... 29, 31. */
  private static final int[] GAPS = {6, 4, 2, 4, 2, 4, 6, 2};

  /** By the bits of prime and multiplier: the bit struck, and the bytes that remainders add. */
  private static final byte[] MASKS = new byte[64];

  private static final byte[] CARRIES = new byte[64];

  static {
    for (int state = 0; state < 64; state++) {
      int prime = Wheel.RESIDUES[state / 8];
      int struck = prime * Wheel.RESIDUES[state % 8] % Wheel.SPAN;
      MASKS[state] = (byte) ~(1 << Wheel.bitOf(struck));
      CARRIES[state] = (byte) ((struck + prime * GAPS[state % 8]) / Wheel.SPAN);
    }
  }

  private final PrimitiveIterator.OfLong waiting;
  private long nextPrime;

  /** Each prime as its place in the wheel: its byte times 8, plus its bit. */
  private int[] primes = new int[0];

  /** Each prime's next strike: the byte times 8, plus the multiplier's bit. */
  private int[] strikes = new int[0];

  private int active;

  /** Takes the primes from {@link SmallSievers#LIMIT} up to {@code limit}, as they are needed. */
  LargeSievers(int limit) {
    waiting = Spliterators.iterator(new PrimeSpliterator(SmallSievers.LIMIT, limit));
    nextPrime = takePrime();
  }

  void crossOff(byte[] segment, long firstByte, int length, long lastNumber) {
    for (; nextPrime != 0 && nextPrime * nextPrime <= lastNumber; nextPrime = takePrime()) {
      activate((int) nextPrime, firstByte * Wheel.SPAN);
    }
    for (int i = 0; i < active; i++) {
      int at = strikes[i] >> 3;
      int multiplier = strikes[i] & 7;
      while (at < length) {
        int state = (primes[i] & 7) << 3 | multiplier;
        segment[at] &= MASKS[state];
        at += (primes[i] >> 3) * GAPS[multiplier] + CARRIES[state];
        multiplier = (multiplier + 1) & 7;
      }
      strikes[i] = (at - length) << 3 | multiplier;
    }
  }

  private long takePrime() {
    return waiting.hasNext() ? waiting.nextLong() : 0;
  }

  private void activate(int prime, long firstNumber) {
    if (active == primes.length) {
      primes = Arrays.copyOf(primes, active + active / 2 + 64);
      strikes = Arrays.copyOf(strikes, primes.length);
    }
    long least = Math.max(prime, firstNumber / prime + 1);
    int bit = Wheel.bitOf((int) (least % Wheel.SPAN));
    long multiplier = least - least % Wheel.SPAN + Wheel.RESIDUES[bit];
    // The product may wrap past the last long, but the difference is small and so comes out right.
    int at = (int) ((prime * multiplier - firstNumber) / Wheel.SPAN);
    primes[active] = (prime / Wheel.SPAN) << 3 | Wheel.bitOf(prime % Wheel.SPAN);
    strikes[active++] = at << 3 | bit;
  }
}
