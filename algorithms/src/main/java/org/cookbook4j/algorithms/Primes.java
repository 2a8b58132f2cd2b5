package org.cookbook4j.algorithms;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.cookbook4j.algorithms.primes.Primality;
import org.cookbook4j.algorithms.primes.PrimeCounter;
import org.cookbook4j.algorithms.primes.PrimeSpliterator;

/**
 * Lists, counts, tests and factors primes. Every answer is exact for every {@code long}.
 *
 * <pre>{@code
 * jshell> Primes.between(90, 110).boxed().toList()
 * [97, 101, 103, 107, 109]
 * jshell> Primes.countBelow(1_000_000_000_000L)
 * 37607912018
 * jshell> Primes.factors(600_851_475_143L)
 * [71, 839, 1471, 6857]
 * }</pre>
 *
 * <p>Streams are lazy and ascending. They sieve about a million numbers at a time, in under 1 MB up
 * to 10^11 and under 32 MB anywhere. A bounded stream splits for parallel use.
 */
public final class Primes {
  /** Below this, counting by formula is no quicker than listing. */
  private static final long LISTING_LIMIT = 100_000;

  private Primes() {}

  /** Returns 2, 3, 5 and so on, up to the last prime that fits a {@code long}. */
  public static LongStream stream() {
    return from(0);
  }

  /** Returns the primes that are {@code start} or more. */
  public static LongStream from(long start) {
    return between(start, Long.MAX_VALUE); // That number is composite, so no prime is lost.
  }

  /** Returns the primes that are less than {@code limit}. */
  public static LongStream below(long limit) {
    return between(Long.MIN_VALUE, limit);
  }

  /**
   * Returns the primes from {@code start} up to but not including {@code endExclusive}: none if the
   * range is reversed.
   */
  public static LongStream between(long start, long endExclusive) {
    return StreamSupport.longStream(new PrimeSpliterator(start, endExclusive), false);
  }

  /**
   * Returns how many primes are less than {@code limit}, without listing them. Time grows about as
   * {@code limit^(2/3)}, and memory as its cube root, to at most 100 MB.
   */
  public static long countBelow(long limit) {
    return limit <= LISTING_LIMIT ? below(limit).count() : PrimeCounter.countUpTo(limit - 1);
  }

  /** Tells whether {@code n} is prime, with no chance of error. Nothing below 2 is. */
  public static boolean isPrime(long n) {
    return Primality.isPrime(n);
  }

  /**
   * Returns the prime factors of {@code n} in ascending order, each as often as it divides. The
   * number 1 has none. The expected time grows as the fourth root of {@code n}.
   *
   * @throws IllegalArgumentException if {@code n} is zero or negative
   */
  public static List<Long> factors(long n) {
    return Primality.factors(requirePositive(n, "n"));
  }
}
