package org.cookbook4j.algorithms.primes;

/** Arithmetic modulo an odd long with no division. A residue x is held as {@code x * 2^64}. */
final class Montgomery {
  private final long modulus;

  /** The modulus's inverse modulo 2^64. */
  private final long inverse;

  private final long one;

  /** The residue of 2^64. */
  private final long radix;

  Montgomery(long modulus) {
    this.modulus = modulus;
    long guess = modulus;
    for (int rightBits = 3; rightBits < Long.SIZE; rightBits *= 2) {
      guess *= 2 - modulus * guess;
    }
    inverse = guess;
    one = Long.remainderUnsigned(-modulus, modulus);
    radix = power(add(one, one), Long.SIZE);
  }

  long one() {
    return one;
  }

  long residueOf(long value) {
    return multiply(value % modulus, radix);
  }

  long add(long a, long b) {
    return reduce(a - modulus + b);
  }

  long multiply(long a, long b) {
    return reduce(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, modulus));
  }

  long power(long base, long exponent) {
    long result = one;
    long square = base;
    for (long rest = exponent; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }

  private long reduce(long maybeNegative) {
    return maybeNegative + (modulus & (maybeNegative >> 63));
  }
}
