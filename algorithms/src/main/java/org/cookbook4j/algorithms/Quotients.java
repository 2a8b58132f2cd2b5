package org.cookbook4j.algorithms;

import java.math.BigInteger;

/** The quotients of Euclid's algorithm, which are the terms of a continued fraction. */
final class Quotients {
  /** Stands for this number and all above it. */
  static final long HUGE = Long.MAX_VALUE;

  private BigInteger bigDividend;
  private BigInteger bigDivisor;
  private long dividend;
  private long divisor;

  /** Takes two positive numbers, the larger first. */
  Quotients(BigInteger dividend, BigInteger divisor) {
    bigDividend = dividend;
    bigDivisor = divisor;
  }

  /** Returns the next quotient. There is none after a division that left nothing. */
  long next() {
    if (dividend == 0) {
      if (bigDividend.bitLength() >= Long.SIZE) {
        BigInteger[] both = bigDividend.divideAndRemainder(bigDivisor);
        bigDividend = bigDivisor;
        bigDivisor = both[1];
        return both[0].bitLength() < Long.SIZE ? both[0].longValue() : HUGE;
      }
      dividend = bigDividend.longValue();
      divisor = bigDivisor.longValue();
    }
    long quotient = dividend / divisor;
    long rest = dividend - quotient * divisor;
    dividend = divisor;
    divisor = rest;
    return quotient;
  }
}
