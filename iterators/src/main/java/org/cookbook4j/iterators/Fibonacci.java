package org.cookbook4j.iterators;

import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The Fibonacci numbers 0, 1, 1, 2, 3, 5 and so on, which outgrow a {@code long} after the 92nd.
 *
 * <pre>{@code
 * jshell> Fibonacci.nth(100)
 * 354224848179261915075
 * }</pre>
 */
public final class Fibonacci {
  private Fibonacci() {}

  /** Returns the endless sequence, from 0. */
  public static Stream<BigInteger> stream() {
    return Sequences.unfold(
        new Pair(BigInteger.ZERO, BigInteger.ONE),
        pair -> Optional.of(Map.entry(pair.current(), pair.shifted())));
  }

  /** Returns the number at index {@code n}, from 0, in O(log n) multiplications. */
  public static BigInteger nth(int n) {
    Pair pair = new Pair(BigInteger.ZERO, BigInteger.ONE);
    for (int bit = Integer.highestOneBit(requireNonNegative(n, "n")); bit > 0; bit >>= 1) {
      pair = (n & bit) == 0 ? pair.doubled() : pair.doubled().shifted();
    }
    return pair.current();
  }

  /** The numbers at k and k + 1. */
  private record Pair(BigInteger current, BigInteger next) {
    Pair shifted() {
      return new Pair(next, current.add(next));
    }

    /** Returns the numbers at 2k and 2k + 1. */
    Pair doubled() {
      return new Pair(
          current.multiply(next.shiftLeft(1).subtract(current)), current.pow(2).add(next.pow(2)));
    }
  }
}
