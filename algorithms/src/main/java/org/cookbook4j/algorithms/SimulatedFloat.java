package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A number of a {@link FloatFormat}. Each operation finds the exact result and rounds it once.
 *
 * <pre>{@code
 * jshell> FloatFormat.of(10, 4).valueOf(2).sqrt()
 * 1.414
 * }</pre>
 *
 * <p>Order and equality are those of {@link Double}: {@code -0} is below {@code 0}, and NaN is the
 * greatest and equal to itself. Mixing formats throws {@link IllegalArgumentException}. Immutable
 * and thread-safe.
 */
public final class SimulatedFloat implements Comparable<SimulatedFloat>, Serializable {
  private static final long serialVersionUID = 1;

  private static final int USUAL_DECIMAL_DIGITS = 20;

  private final FloatFormat format;

  /** Zero if the number is not finite. */
  private final Rational value;

  /** The number if it is a zero, an infinity or NaN, or else ±1. The hardware knows their rules. */
  private final double kind;

  SimulatedFloat(FloatFormat format, Rational value, double kind) {
    this.format = format;
    this.value = value;
    this.kind = kind;
  }

  /** Returns the rounded sum. */
  public SimulatedFloat plus(SimulatedFloat other) {
    requireSameFormat(other);
    if (!isFinite() || !other.isFinite()) {
      return format.valueOf(kind + other.kind);
    }
    Rational sum = value.plus(other.value);
    if (sum.signum() != 0) {
      return format.valueOf(sum);
    }
    return Double.compare(kind, other.kind) == 0 ? this : format.cancelled();
  }

  /** Returns the rounded difference. */
  public SimulatedFloat minus(SimulatedFloat other) {
    return plus(requireNonNull(other, "other").negated());
  }

  /** Returns the rounded product. */
  public SimulatedFloat times(SimulatedFloat other) {
    requireSameFormat(other);
    return isSpecial() || other.isSpecial()
        ? format.valueOf(kind * other.kind)
        : format.valueOf(value.times(other.value));
  }

  /** Returns the rounded quotient; dividing by zero gives an infinity or NaN. */
  public SimulatedFloat dividedBy(SimulatedFloat other) {
    requireSameFormat(other);
    return isSpecial() || other.isSpecial()
        ? format.valueOf(kind / other.kind)
        : format.valueOf(value.dividedBy(other.value));
  }

  /** Returns the rounded square root, or NaN for a negative number. */
  public SimulatedFloat sqrt() {
    return value.signum() > 0 ? format.sqrt(value) : format.valueOf(Math.sqrt(kind));
  }

  /** Returns this number with the opposite sign. */
  public SimulatedFloat negated() {
    return new SimulatedFloat(format, value.negated(), -kind);
  }

  /** Tells whether this is neither infinite nor NaN. */
  public boolean isFinite() {
    return Double.isFinite(kind);
  }

  /** Tells whether this is NaN. */
  public boolean isNaN() {
    return Double.isNaN(kind);
  }

  /** Returns the exact value, or throws {@link ArithmeticException} if it is not finite. */
  public Rational toRational() {
    if (!isFinite()) {
      throw new ArithmeticException(kind + " is no fraction");
    }
    return value;
  }

  /** Returns the nearest double. */
  public double doubleValue() {
    return isSpecial() ? kind : value.doubleValue();
  }

  private boolean isSpecial() {
    return value.signum() == 0;
  }

  private void requireSameFormat(SimulatedFloat other) {
    if (!format.equals(requireNonNull(other, "other").format)) {
      throw new IllegalArgumentException("the formats differ: " + format + "; " + other.format);
    }
  }

  @Override
  public int compareTo(SimulatedFloat other) {
    requireSameFormat(other);
    return isSpecial() || other.isSpecial()
        ? Double.compare(kind, other.kind)
        : value.compareTo(other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SimulatedFloat that
        && format.equals(that.format)
        && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(format, value, kind);
  }

  /** Returns the exact value: as a decimal if it has one, or else as a fraction. */
  @Override
  public String toString() {
    if (isSpecial()) {
      return Double.toString(kind).replace(".0", "");
    }
    BigInteger denominator = value.denominator();
    if (BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
        != 0) {
      return value.toString();
    }
    BigDecimal decimal = value.toBigDecimal(MathContext.UNLIMITED);
    return (decimal.precision() > USUAL_DECIMAL_DIGITS ? decimal.stripTrailingZeros() : decimal)
        .toString();
  }
}
