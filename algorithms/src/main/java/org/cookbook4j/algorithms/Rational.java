package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.cookbook4j.algorithms.primes.Primality;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction of any size, always in lowest terms with a positive denominator.
 *
 * <pre>{@code
 * jshell> Rational.of(1, 3).plus(Rational.of(1, 6))
 * 1/2
 * jshell> Rational.of(Math.PI).limitDenominator(100)
 * 311/99
 * }</pre>
 *
 * <p>Dividing by zero throws {@link ArithmeticException}, and so does a conversion to {@code int}
 * or {@code long} that does not fit. Immutable and thread-safe.
 */
public final class Rational extends Number implements Comparable<Rational> {
  private static final long serialVersionUID = 1;

  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  static final int GREATEST_EXPONENT = 1_000_000;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns a whole number. */
  public static Rational of(long value) {
    return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
  }

  /** Returns {@code numerator / denominator}. */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns {@code numerator / denominator}. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    requireNonNull(numerator, "numerator");
    if (requireNonNull(denominator, "denominator").signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger gcd = gcd(numerator, denominator);
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Rational(over(numerator, divisor), over(denominator, divisor));
  }

  /** The JDK's own takes much longer over small numbers, and most fractions have those. */
  private static BigInteger gcd(BigInteger a, BigInteger b) {
    return isSmall(a) && isSmall(b)
        ? BigInteger.valueOf(Primality.gcd(Math.abs(a.longValue()), Math.abs(b.longValue())))
        : a.gcd(b);
  }

  private static BigInteger over(BigInteger a, BigInteger b) {
    return isSmall(a) && isSmall(b)
        ? BigInteger.valueOf(a.longValue() / b.longValue())
        : a.divide(b);
  }

  private static boolean isSmall(BigInteger number) {
    return number.bitLength() < Long.SIZE - 1;
  }

  /**
   * Returns the exact value of a double, which for {@code 0.1} is not 1/10.
   *
   * @throws IllegalArgumentException if it is infinite or NaN
   */
  public static Rational of(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("value must be finite: " + value);
    }
    int exponent = Math.getExponent(value) - 52;
    long whole = (long) Math.scalb(value, -exponent);
    if (whole == 0) {
      return ZERO;
    }
    int twos = Long.numberOfTrailingZeros(whole);
    return of(whole >> twos).shifted(exponent + twos);
  }

  /**
   * Returns the exact value of a decimal.
   *
   * @throws IllegalArgumentException if its scale is beyond a million either way
   */
  public static Rational of(BigDecimal value) {
    int scale = requireNonNull(value, "value").scale();
    if (Math.abs((long) scale) > GREATEST_EXPONENT) {
      throw new IllegalArgumentException(
          "the exponent is beyond " + GREATEST_EXPONENT + ": " + value);
    }
    return of(value.unscaledValue(), BigInteger.ONE).times(of(10).pow(-scale));
  }

  /**
   * Reads a fraction ({@code -3/4}) or a decimal ({@code 1.25}, {@code 2e-3}), of up to 10,000
   * characters and with an exponent of up to a million.
   *
   * @throws NumberFormatException if the text is neither, or divides by zero
   */
  public static Rational parse(CharSequence text) {
    return RationalParser.parse(text);
  }

  /**
   * Returns, lazily and in order, the fractions from 0 to 1 with denominators up to {@code order}.
   */
  public static Stream<Rational> farey(int order) {
    requirePositive(order, "order");
    record Neighbours(long a, long b, long c, long d) {}
    return Stream.iterate(
            new Neighbours(0, 1, 1, order),
            pair -> pair.a <= pair.b,
            pair -> {
              long k = (order + pair.b) / pair.d;
              return new Neighbours(pair.c, pair.d, k * pair.c - pair.a, k * pair.d - pair.b);
            })
        .map(pair -> new Rational(BigInteger.valueOf(pair.a), BigInteger.valueOf(pair.b)));
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the sum. */
  public Rational plus(Rational other) {
    // Only a factor that the denominators share can cancel (Knuth, TAOCP 4.5.1).
    BigInteger shared = gcd(denominator, requireNonNull(other, "other").denominator);
    BigInteger mine = over(denominator, shared);
    BigInteger sum =
        numerator.multiply(over(other.denominator, shared)).add(other.numerator.multiply(mine));
    BigInteger cancelled = gcd(sum, shared);
    return new Rational(over(sum, cancelled), mine.multiply(over(other.denominator, cancelled)));
  }

  /** Returns the difference. */
  public Rational minus(Rational other) {
    return plus(requireNonNull(other, "other").negated());
  }

  /** Returns the product. */
  public Rational times(Rational other) {
    Rational first = of(numerator, requireNonNull(other, "other").denominator);
    Rational second = of(other.numerator, denominator);
    return new Rational(
        first.numerator.multiply(second.numerator), first.denominator.multiply(second.denominator));
  }

  /** Returns the quotient. */
  public Rational dividedBy(Rational other) {
    return times(requireNonNull(other, "other").pow(-1));
  }

  /** Returns this to a power, which may be negative. Zero to the power 0 is 1. */
  public Rational pow(int exponent) {
    if (exponent >= 0) {
      return new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }
    if (signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    Rational inverse =
        new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    return inverse.pow(Math.negateExact(exponent));
  }

  /** Returns this number with the opposite sign. */
  public Rational negated() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns the absolute value. */
  public Rational abs() {
    return signum() < 0 ? negated() : this;
  }

  /** Returns -1, 0 or 1, as this is negative, zero or positive. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns this as a whole number; {@code FLOOR} and {@code CEILING} are among the modes. */
  public BigInteger round(RoundingMode mode) {
    requireNonNull(mode, "mode");
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), 0, mode).toBigInteger();
  }

  /**
   * Returns the nearest fraction whose denominator is at most {@code max}. If two are equally near,
   * it returns the one with the smaller denominator, and then the lesser one.
   */
  public Rational limitDenominator(long max) {
    BigInteger limit = BigInteger.valueOf(requirePositive(max, "max"));
    if (denominator.compareTo(limit) <= 0) {
      return this;
    }
    // The answer is the continued fraction's last convergent that fits, or a step toward the next.
    // Both are p/q of the part after the point, so they fit a long.
    BigInteger rest = numerator.mod(denominator);
    BigInteger whole = over(numerator.subtract(rest), denominator);
    Quotients terms = new Quotients(denominator, rest);
    long p0 = 1;
    long q0 = 0;
    long p1 = 0;
    long q1 = 1;
    while (true) {
      long term = terms.next();
      long room = (max - q0) / q1;
      long steps = Math.min(term, room);
      long p = p0 + steps * p1;
      long q = q0 + steps * q1;
      if (term > room || term == Quotients.HUGE) {
        Rational convergent = mixed(whole, p1, q1);
        // A step of less than half the term is farther off than the convergent.
        return steps < term - steps ? convergent : nearer(convergent, mixed(whole, p, q));
      }
      p0 = p1;
      q0 = q1;
      p1 = p;
      q1 = q;
    }
  }

  private static Rational mixed(BigInteger whole, long p, long q) {
    BigInteger below = BigInteger.valueOf(q);
    return new Rational(whole.multiply(below).add(BigInteger.valueOf(p)), below);
  }

  /** Returns the first in a tie. Each distance is scaled by the product of the denominators. */
  private Rational nearer(Rational first, Rational second) {
    return gapTo(first)
                .multiply(second.denominator)
                .compareTo(gapTo(second).multiply(first.denominator))
            <= 0
        ? first
        : second;
  }

  private BigInteger gapTo(Rational other) {
    return numerator
        .multiply(other.denominator)
        .subtract(other.numerator.multiply(denominator))
        .abs();
  }

  /** Returns this as a decimal, rounded as {@code context} says. */
  public BigDecimal toBigDecimal(MathContext context) {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), requireNonNull(context, "context"));
  }

  /** Returns the nearest double, which is infinite if this is beyond their range. */
  @Override
  public double doubleValue() {
    return roundToBits(53, Double.MIN_EXPONENT);
  }

  /** Returns the nearest float, rounding only once. */
  @Override
  public float floatValue() {
    return (float) roundToBits(24, Float.MIN_EXPONENT);
  }

  private double roundToBits(int precision, int minExponent) {
    int exponent = numerator.abs().bitLength() - denominator.bitLength();
    if (shifted(-exponent).abs().compareTo(ONE) < 0) {
      exponent--;
    }
    int lastPlace = Math.max(exponent, minExponent) - precision + 1;
    double magnitude = shifted(-lastPlace).abs().round(RoundingMode.HALF_EVEN).doubleValue();
    return Math.copySign(Math.scalb(magnitude, lastPlace), signum());
  }

  /** Multiplies by a power of two, without reducing. */
  private Rational shifted(int bits) {
    return new Rational(
        numerator.shiftLeft(Math.max(bits, 0)), denominator.shiftLeft(Math.max(-bits, 0)));
  }

  /** Returns the whole part, or throws {@link ArithmeticException} if it does not fit. */
  @Override
  public long longValue() {
    return numerator.divide(denominator).longValueExact();
  }

  /** Returns the whole part, or throws {@link ArithmeticException} if it does not fit. */
  @Override
  public int intValue() {
    return numerator.divide(denominator).intValueExact();
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns {@code -3/4}, or just the numerator of a whole number. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
