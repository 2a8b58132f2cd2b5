package org.cookbook4j.algorithms.primes;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/**
 * Counts the primes up to x by the method of Lagarias, Miller and Odlyzko, "Computing pi(x): the
 * Meissel-Lehmer method" (1985), with Deléglise and Rivat's shortcut for easy leaves.
 *
 * <p>Let phi(u, b) count the numbers up to u that none of the first b primes divides. With y above
 * the cube root of x and a = pi(y), the numbers that phi(x, a) counts are 1, the primes above y,
 * and the products of two such primes. Expanding phi(u, b) = phi(u, b - 1) - phi(u / p, b - 1)
 * gives a tree whose leaves are summed here. Sums may wrap on the way; the total fits, so is right.
 */
public final class PrimeCounter {
  private static final int GREATEST_Y = 1 << 23;
  private static final int SEGMENT_SPAN = 1 << 19;
  private static final int PRIME_BLOCK_SPAN = 1 << 22;

  private final long x;
  private final int y;

  /** The primes up to y. The one at index b has b primes before it. */
  private final int[] primes;

  private final int[] pi;

  /** For odd m, at m / 2: its least prime factor times its Möbius function. */
  private final int[] signedFactor;

  private PrimeCounter(long x) {
    this.x = x;
    // A greater y means less sieving and more leaves; this keeps the two about level.
    double stretch = Math.max(1, Math.pow(Math.log((double) x), 2) / 120);
    y = (int) Math.min(GREATEST_Y, Math.cbrt((double) x) * stretch + 2);
    primes = primesBetween(0, y + 1L).mapToInt(prime -> (int) prime).toArray();
    pi = new int[y + 1];
    for (int prime : primes) {
      pi[prime] = 1;
    }
    for (int n = 1; n <= y; n++) {
      pi[n] += pi[n - 1];
    }
    signedFactor = signedFactors();
  }

  /** Returns pi(x), for an x of some thousands or more. */
  public static long countUpTo(long x) {
    PrimeCounter counter = new PrimeCounter(x);
    long phi = counter.ordinaryLeaves() + counter.easyLeaves() + counter.hardLeaves();
    return phi - 1 + counter.primes.length - counter.semiprimes();
  }

  private int[] signedFactors() {
    int[] factors = new int[(y + 1) / 2];
    Arrays.fill(factors, Integer.MAX_VALUE);
    for (int b = primes.length - 1; b > 0; b--) {
      int prime = primes[b];
      for (int m = prime; m <= y; m += 2 * prime) {
        factors[m / 2] = -Integer.signum(factors[m / 2]) * prime;
      }
      long square = (long) prime * prime;
      for (long m = square; m <= y; m += 2 * square) {
        factors[(int) (m / 2)] = 0;
      }
    }
    return factors;
  }

  /** The leaves phi(x / m, 1) with m up to y, which count odd numbers. */
  private long ordinaryLeaves() {
    long sum = 0;
    for (int m = 1; m <= y; m += 2) {
      sum += Integer.signum(signedFactor[m / 2]) * ((x / m + 1) / 2);
    }
    return sum;
  }

  /** The leaves phi(u, b) with u = x / pq, where u is at most y and so below p squared. */
  private long easyLeaves() {
    long sum = 0;
    for (int b = pi[(int) Math.sqrt(y)]; b < primes.length; b++) {
      long quotient = x / primes[b];
      int firstEasy = Math.max(b + 1, piUpToY(quotient / (y + 1)));
      int firstTrivial = Math.max(firstEasy, piUpToY(quotient / primes[b]));
      for (int q = firstEasy; q < firstTrivial; q++) {
        sum += pi[(int) (quotient / primes[q])] - b + 1;
      }
      sum += primes.length - firstTrivial; // Here u is below p, so only 1 is counted.
    }
    return sum;
  }

  /**
   * The other leaves, read off a sieve of the numbers up to x / y as it loses prime after prime.
   */
  private long hardLeaves() {
    long sum = 0;
    int firstLarge = pi[(int) Math.sqrt(y)];
    long[] phiBefore = new long[primes.length];
    int span = (int) Math.min(SEGMENT_SPAN, Long.highestOneBit(x / y) * 2);
    OddCounter segment = new OddCounter(span);
    for (long low = 0; low <= x / y; low += span) {
      segment.reset(low);
      for (int b = 1; b < primes.length; b++) {
        long quotient = x / primes[b];
        int most = (int) Math.min(y, quotient / Math.max(low, b < firstLarge ? 1 : y + 1));
        if (most <= primes[b]) {
          break; // Nor has any greater prime a leaf, here or in a later segment.
        }
        int above = (int) Math.min(y, Math.max(quotient / (low + span), y / primes[b]));
        sum +=
            b < firstLarge
                ? leavesOfSmallPrime(b, above, most, phiBefore[b], segment)
                : leavesOfLargePrime(b, above, most, phiBefore[b], segment);
        phiBefore[b] += segment.total();
        segment.crossOff(primes[b]);
      }
    }
    return sum;
  }

  private long leavesOfSmallPrime(int b, int above, int most, long phiBefore, OddCounter segment) {
    int prime = primes[b];
    long quotient = x / prime;
    long sum = 0;
    for (int m = (most - 1) | 1; m > above; m -= 2) {
      int factor = signedFactor[m / 2];
      if (Math.abs(factor) > prime) {
        sum -= Integer.signum(factor) * (phiBefore + segment.countUpTo(quotient / m));
      }
    }
    return sum;
  }

  /** Past the square root of y, an m whose factors all exceed the prime is a prime itself. */
  private long leavesOfLargePrime(int b, int above, int most, long phiBefore, OddCounter segment) {
    long quotient = x / primes[b];
    int least = Math.max(b + 1, pi[above]);
    long sum = 0;
    for (int q = pi[most] - 1; q >= least; q--) {
      sum += phiBefore + segment.countUpTo(quotient / primes[q]);
    }
    return sum;
  }

  /** Counts the products up to x of two primes above y: pi(x / p) - pi(p) + 1 for each lesser p. */
  private long semiprimes() {
    PrimitiveIterator.OfLong ascending = primesBetween(0, Long.MAX_VALUE).iterator();
    long next = ascending.nextLong();
    long passed = 0;
    long sum = 0;
    long index = primes.length;
    for (long end = BigInteger.valueOf(x).sqrt().longValueExact() + 1;
        end > y;
        end -= PRIME_BLOCK_SPAN) {
      long[] block = primesBetween(Math.max(y + 1, end - PRIME_BLOCK_SPAN), end).toArray();
      for (int i = block.length - 1; i >= 0; i--) {
        for (long limit = x / block[i]; next <= limit; next = ascending.nextLong()) {
          passed++;
        }
        sum += passed - index++; // The values of pi(p) - 1, taken in the other order.
      }
    }
    return sum;
  }

  private int piUpToY(long n) {
    return pi[(int) Math.min(n, y)];
  }

  private static LongStream primesBetween(long start, long endExclusive) {
    return StreamSupport.longStream(new PrimeSpliterator(start, endExclusive), false);
  }
}
