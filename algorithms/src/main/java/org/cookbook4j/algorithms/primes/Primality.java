package org.cookbook4j.algorithms.primes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Tests and factors single numbers. */
public final class Primality {
  private static final int[] TRIAL_DIVISORS = {
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47
  };
  private static final int LEAST_UNTRIED_COMPOSITE = 53 * 53;

  /** No composite below 2^64 is a strong pseudoprime to all of these (Jim Sinclair, 2011). */
  private static final long[] WITNESSES = {2, 325, 9375, 28_178, 450_775, 9_780_504, 1_795_265_022};

  /** These are enough below 4,759,123,141 (Gerhard Jaeschke, 1993). */
  private static final long[] SMALL_WITNESSES = {2, 7, 61};

  // A gcd costs about as much as ten steps of the walk.
  private static final int FIRST_LAP = 8;
  private static final int STEPS_PER_GCD = 64;

  private Primality() {}

  /** Tells for certain whether a number is prime. */
  public static boolean isPrime(long n) {
    if (n < 2) {
      return false;
    }
    for (int divisor : TRIAL_DIVISORS) {
      if (n % divisor == 0) {
        return n == divisor;
      }
    }
    return n < LEAST_UNTRIED_COMPOSITE || passesMillerRabin(n);
  }

  /** Decides an odd number that has no small factor. */
  static boolean passesMillerRabin(long n) {
    Montgomery field = new Montgomery(n);
    for (long witness : n < 4_759_123_141L ? SMALL_WITNESSES : WITNESSES) {
      long base = field.residueOf(witness);
      if (base != 0 && provesComposite(n, base, field)) {
        return false;
      }
    }
    return true;
  }

  private static boolean provesComposite(long n, long base, Montgomery field) {
    int twos = Long.numberOfTrailingZeros(n - 1);
    long minusOne = n - field.one();
    long x = field.power(base, (n - 1) >> twos);
    if (x == field.one()) {
      return false;
    }
    for (int i = 1; i < twos && x != minusOne; i++) {
      x = field.multiply(x, x);
    }
    return x != minusOne;
  }

  /** Returns the prime factors in order, with repeats. */
  public static List<Long> factors(long n) {
    List<Long> factors = new ArrayList<>();
    long rest = n;
    for (long divisor : TRIAL_DIVISORS) {
      for (; rest % divisor == 0; rest /= divisor) {
        factors.add(divisor);
      }
    }
    split(rest, factors);
    Collections.sort(factors);
    return List.copyOf(factors);
  }

  private static void split(long n, List<Long> factors) {
    if (isPrime(n)) {
      factors.add(n);
    } else if (n > 1) {
      long divisor = n;
      for (long increment = 1; divisor == n; increment++) {
        divisor = rho(n, increment);
      }
      split(divisor, factors);
      split(n / divisor, factors);
    }
  }

  /** Pollard's rho with Brent's cycle search. Returns a divisor, or n when this walk fails. */
  private static long rho(long n, long increment) {
    Montgomery field = new Montgomery(n);
    long hare = increment;
    for (long lap = FIRST_LAP; ; lap *= 2) {
      long tortoise = hare;
      long batch = Math.min(lap, STEPS_PER_GCD);
      for (long step = 0; step < lap; step += batch) {
        long before = hare;
        long product = field.one();
        for (long i = 0; i < batch; i++) {
          hare = field.add(field.multiply(hare, hare), increment);
          product = field.multiply(product, Math.abs(hare - tortoise));
        }
        long divisor = gcd(product, n);
        if (divisor == n) {
          // The batch showed all factors at once, so it is walked again a step at a time.
          do {
            before = field.add(field.multiply(before, before), increment);
            divisor = gcd(Math.abs(before - tortoise), n);
          } while (divisor == 1);
        }
        if (divisor != 1) {
          return divisor;
        }
      }
    }
  }

  /**
   * Returns the greatest common divisor of two numbers that are not negative, by Stein's method.
   */
  public static long gcd(long a, long b) {
    if (a == 0 || b == 0) {
      return a | b;
    }
    long odd = a >> Long.numberOfTrailingZeros(a);
    for (long other = b; other != 0; ) {
      other >>= Long.numberOfTrailingZeros(other);
      long difference = Math.abs(other - odd);
      odd = Math.min(odd, other);
      other = difference;
    }
    return odd << Long.numberOfTrailingZeros(a | b);
  }
}
