package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A floating-point system of any radix, precision, exponent range and rounding, which follows IEEE
 * 754 in all else: subnormals, signed zeros, infinities and NaN.
 *
 * <pre>{@code
 * jshell> FloatFormat threeDigits = FloatFormat.of(10, 3);
 * jshell> threeDigits.valueOf(1000).plus(threeDigits.valueOf(4))
 * 1000
 * jshell> FloatFormat.binary16().valueOf(0.1)
 * 0.0999755859375
 * }</pre>
 *
 * <p>A normal number is {@code d.dd...d * radix^e}, with e in the exponent range. Immutable and
 * thread-safe.
 */
public final class FloatFormat implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int USUAL_EXPONENT = 9999;
  private static final int LIMIT = 100_000;

  private final int radix;
  private final int precision;
  private final int minExponent;
  private final int maxExponent;
  private final RoundingMode rounding;

  private FloatFormat(
      int radix, int precision, int minExponent, int maxExponent, RoundingMode rounding) {
    this.radix = requireWithin(radix, 2, LIMIT, "radix");
    this.precision = requireWithin(precision, 1, LIMIT, "precision");
    this.minExponent = requireWithin(minExponent, -LIMIT, LIMIT, "min");
    this.maxExponent = requireWithin(maxExponent, minExponent, LIMIT, "max");
    this.rounding = requireNonNull(rounding, "rounding");
  }

  /**
   * Returns a format with the given radix and number of digits, with exponents from -9999 to 9999,
   * that rounds half to even. Radix, precision and exponents may go up to 100,000.
   */
  public static FloatFormat of(int radix, int precision) {
    return new FloatFormat(
        radix, precision, -USUAL_EXPONENT, USUAL_EXPONENT, RoundingMode.HALF_EVEN);
  }

  /** Returns IEEE 754 half precision. */
  public static FloatFormat binary16() {
    return of(2, 11).withExponentRange(-14, 15);
  }

  /** Returns the format of {@code float}. */
  public static FloatFormat binary32() {
    return of(2, 24).withExponentRange(Float.MIN_EXPONENT, Float.MAX_EXPONENT);
  }

  /** Returns the format of {@code double}. */
  public static FloatFormat binary64() {
    return of(2, 53).withExponentRange(Double.MIN_EXPONENT, Double.MAX_EXPONENT);
  }

  /** Returns a copy whose normal numbers have exponents from {@code min} to {@code max}. */
  public FloatFormat withExponentRange(int min, int max) {
    return new FloatFormat(radix, precision, min, max, rounding);
  }

  /** Returns a copy that rounds this way. With {@code UNNECESSARY}, an inexact result throws. */
  public FloatFormat withRounding(RoundingMode rounding) {
    return new FloatFormat(radix, precision, minExponent, maxExponent, rounding);
  }

  /** Returns {@code value} rounded to this format. */
  public SimulatedFloat valueOf(long value) {
    return valueOf(Rational.of(value));
  }

  /** Returns the exact binary {@code value} rounded to this format; for a decimal, use parse. */
  public SimulatedFloat valueOf(double value) {
    return value == 0 || !Double.isFinite(value)
        ? new SimulatedFloat(this, Rational.ZERO, value)
        : valueOf(Rational.of(value));
  }

  /** Returns {@code value} rounded to this format. */
  public SimulatedFloat valueOf(Rational value) {
    double sign = requireNonNull(value, "value").signum();
    if (sign == 0) {
      return valueOf(0.0);
    }
    int exponent = Math.max(exponentOf(value), minExponent);
    Rational lastPlace = power(exponent - precision + 1);
    BigInteger digits = value.dividedBy(lastPlace).round(rounding);
    Rational rounded = Rational.of(digits, BigInteger.ONE).times(lastPlace);
    if (exponent >= maxExponent && rounded.abs().compareTo(maxValue().toRational()) > 0) {
      return overflow(sign);
    }
    return digits.signum() == 0 ? valueOf(sign * 0.0) : new SimulatedFloat(this, rounded, sign);
  }

  /** Reads what {@link Rational#parse} reads, and rounds it once. */
  public SimulatedFloat parse(CharSequence text) {
    return valueOf(Rational.parse(text));
  }

  /** Returns the greatest finite number. */
  public SimulatedFloat maxValue() {
    return new SimulatedFloat(
        this, power(precision).minus(Rational.ONE).times(power(maxExponent - precision + 1)), 1);
  }

  /** Returns the least positive number, which is subnormal. */
  public SimulatedFloat minValue() {
    return new SimulatedFloat(this, power(minExponent - precision + 1), 1);
  }

  /** Returns the gap between 1 and the next number: {@code radix^(1 - precision)}. */
  public SimulatedFloat epsilon() {
    return valueOf(power(1 - precision));
  }

  /** Returns the sum of two numbers that cancel exactly. */
  SimulatedFloat cancelled() {
    return valueOf(rounding == RoundingMode.FLOOR ? -0.0 : 0.0);
  }

  /** Finds the root on a grid that holds every number and midpoint near it, and rounds that. */
  SimulatedFloat sqrt(Rational positive) {
    Rational grid = power(precision - Math.floorDiv(exponentOf(positive), 2)).times(Rational.of(2));
    Rational scaled = positive.times(grid.pow(2));
    Rational root = Rational.of(scaled.round(RoundingMode.FLOOR).sqrt(), BigInteger.ONE);
    return valueOf(
        (root.pow(2).equals(scaled) ? root : root.plus(Rational.of(1, 2))).dividedBy(grid));
  }

  private SimulatedFloat overflow(double sign) {
    boolean towardZero =
        switch (rounding) {
          case DOWN -> true;
          case FLOOR -> sign > 0;
          case CEILING -> sign < 0;
          case UP, HALF_UP, HALF_DOWN, HALF_EVEN -> false;
          case UNNECESSARY -> throw new ArithmeticException("the result overflows " + this);
        };
    SimulatedFloat magnitude = towardZero ? maxValue() : valueOf(Double.POSITIVE_INFINITY);
    return sign < 0 ? magnitude.negated() : magnitude;
  }

  private int exponentOf(Rational value) {
    Rational magnitude = value.abs();
    int bits = magnitude.numerator().bitLength() - magnitude.denominator().bitLength();
    int exponent = (int) Math.floor((bits + 1) * Math.log(2) / Math.log(radix)) + 1;
    while (power(exponent).compareTo(magnitude) > 0) {
      exponent--;
    }
    return exponent;
  }

  private Rational power(int exponent) {
    return Rational.of(radix).pow(exponent);
  }

  private static int requireWithin(int value, int least, int most, String name) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ": " + value);
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FloatFormat that
        && radix == that.radix
        && precision == that.precision
        && minExponent == that.minExponent
        && maxExponent == that.maxExponent
        && rounding == that.rounding;
  }

  @Override
  public int hashCode() {
    return Objects.hash(radix, precision, minExponent, maxExponent, rounding);
  }

  @Override
  public String toString() {
    return precision
        + " digits of radix "
        + radix
        + ", exponents "
        + minExponent
        + " to "
        + maxExponent
        + ", "
        + rounding;
  }
}
