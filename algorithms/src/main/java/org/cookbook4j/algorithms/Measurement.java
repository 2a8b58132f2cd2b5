package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A value with a standard uncertainty, which arithmetic carries along to first order. A result
 * remembers the measurements that it came from, so errors that they share add up or cancel.
 *
 * <pre>{@code
 * jshell> Measurement side = Measurement.of(10, 0.1);
 * jshell> side.times(side)
 * 100.0 ± 2.0
 * jshell> side.times(Measurement.of(10, 0.1))
 * 100.0 ± 1.4
 * jshell> side.minus(side)
 * 0.0 ± 0
 * }</pre>
 *
 * <p>Each call of {@link #of} is an independent source of error, so a measurement is equal only to
 * itself. Outside a function's domain the value is NaN, as for {@link Math}.
 *
 * <p>An operation takes constant time and memory. The first call for an uncertainty goes once
 * through the operations behind it, with no recursion, and then lets them go. A measurement is
 * thread-safe. A serialized copy keeps its correlations with the original and with other copies.
 */
@DefaultSerializer(JavaSerializer.class)
public final class Measurement implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int USUAL_DIGITS = 2;
  private static final int MOST_DIGITS = 17;

  private final double value;
  private final transient ErrorTerm error;

  private Measurement(double value, ErrorTerm error) {
    this.value = value;
    this.error = error;
  }

  /**
   * Returns a new, independent measurement. An uncertainty of zero makes an exact constant.
   *
   * @throws IllegalArgumentException if a number is not finite or the uncertainty is negative
   */
  public static Measurement of(double value, double uncertainty) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("value must be finite: " + value);
    }
    if (!Double.isFinite(uncertainty) || uncertainty < 0) {
      throw new IllegalArgumentException(
          "uncertainty must be finite and not negative: " + uncertainty);
    }
    return new Measurement(value, ErrorTerm.independent(uncertainty));
  }

  /** Returns the best estimate. */
  public double value() {
    return value;
  }

  /** Returns the standard deviation. */
  public double uncertainty() {
    return error.deviation();
  }

  /** Returns the correlation with {@code other}, from -1 to 1, or NaN if either is exact. */
  public double correlation(Measurement other) {
    return error.correlation(requireNonNull(other, "other").error);
  }

  /** Returns the sum. */
  public Measurement plus(Measurement other) {
    return combine(value + requireNonNull(other, "other").value, 1, other, 1);
  }

  /** Adds an exact number. */
  public Measurement plus(double constant) {
    return derive(value + constant, 1);
  }

  /** Returns the difference. */
  public Measurement minus(Measurement other) {
    return combine(value - requireNonNull(other, "other").value, 1, other, -1);
  }

  /** Subtracts an exact number. */
  public Measurement minus(double constant) {
    return plus(-constant);
  }

  /** Returns the product. */
  public Measurement times(Measurement other) {
    return combine(value * requireNonNull(other, "other").value, other.value, other, value);
  }

  /** Multiplies by an exact number. */
  public Measurement times(double constant) {
    return derive(value * constant, constant);
  }

  /** Returns the quotient. */
  public Measurement dividedBy(Measurement other) {
    double quotient = value / requireNonNull(other, "other").value;
    return combine(quotient, 1 / other.value, other, -quotient / other.value);
  }

  /** Divides by an exact number. */
  public Measurement dividedBy(double constant) {
    return derive(value / constant, 1 / constant);
  }

  /** Raises this to a measured power. */
  public Measurement pow(Measurement exponent) {
    double power = Math.pow(value, requireNonNull(exponent, "exponent").value);
    return combine(
        power, powerSlope(exponent.value), exponent, power == 0 ? 0 : power * Math.log(value));
  }

  /** Raises this to an exact power. */
  public Measurement pow(double exponent) {
    return derive(Math.pow(value, exponent), powerSlope(exponent));
  }

  /** Returns this number with the opposite sign. */
  public Measurement negated() {
    return times(-1);
  }

  /** Returns the absolute value. */
  public Measurement abs() {
    return times(Math.copySign(1, value));
  }

  /** Returns the square root. */
  public Measurement sqrt() {
    return derive(Math.sqrt(value), 0.5 / Math.sqrt(value));
  }

  /** Returns e to this power. */
  public Measurement exp() {
    return apply(Math::exp, Math::exp);
  }

  /** Returns the natural logarithm. */
  public Measurement log() {
    return derive(Math.log(value), 1 / value);
  }

  /** Returns the logarithm to base 10. */
  public Measurement log10() {
    return derive(Math.log10(value), 1 / (value * Math.log(10)));
  }

  /** Returns the sine of this many radians. */
  public Measurement sin() {
    return apply(Math::sin, Math::cos);
  }

  /** Returns the cosine of this many radians. */
  public Measurement cos() {
    return derive(Math.cos(value), -Math.sin(value));
  }

  /** Returns the tangent of this many radians. */
  public Measurement tan() {
    return derive(Math.tan(value), Math.pow(Math.cos(value), -2));
  }

  /** Returns the arc sine in radians. */
  public Measurement asin() {
    return derive(Math.asin(value), 1 / Math.sqrt((1 - value) * (1 + value)));
  }

  /** Returns the arc cosine in radians. */
  public Measurement acos() {
    return derive(Math.acos(value), -1 / Math.sqrt((1 - value) * (1 + value)));
  }

  /** Returns the arc tangent in radians. */
  public Measurement atan() {
    return derive(Math.atan(value), 1 / (1 + value * value));
  }

  /** Applies any other function, given its derivative. */
  public Measurement apply(DoubleUnaryOperator function, DoubleUnaryOperator derivative) {
    return derive(
        requireNonNull(function, "function").applyAsDouble(value),
        requireNonNull(derivative, "derivative").applyAsDouble(value));
  }

  /**
   * Shows the uncertainty to the given number of significant digits, from 1 to 17, and the value to
   * the same place. Very large and small numbers share an exponent: {@code (6.674 ± 0.015)e-11}.
   */
  public String format(int digits) {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new IllegalArgumentException("digits must be from 1 to " + MOST_DIGITS + ": " + digits);
    }
    double uncertainty = uncertainty();
    if (uncertainty == 0 || !Double.isFinite(uncertainty) || !Double.isFinite(value)) {
      return value + " ± " + (uncertainty == 0 ? "0" : Double.toString(uncertainty));
    }
    BigDecimal spread =
        BigDecimal.valueOf(uncertainty).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    spread =
        spread.setScale(spread.scale() + digits - spread.precision(), RoundingMode.UNNECESSARY);
    BigDecimal centre = BigDecimal.valueOf(value).setScale(spread.scale(), RoundingMode.HALF_EVEN);
    int exponent = Math.max(centre.precision(), spread.precision()) - spread.scale() - 1;
    int shift = exponent < -4 || exponent > 6 ? exponent : 0;
    String pair =
        centre.scaleByPowerOfTen(-shift).toPlainString()
            + " ± "
            + spread.scaleByPowerOfTen(-shift).toPlainString();
    return shift == 0 ? pair : "(" + pair + ")e" + shift;
  }

  /** Returns {@code format(2)}. */
  @Override
  public String toString() {
    return format(USUAL_DIGITS);
  }

  private Object writeReplace() {
    return new Copy(value, error.shares());
  }

  private record Copy(double value, List<ErrorTerm.Share> shares) implements Serializable {
    private Object readResolve() {
      return new Measurement(value, ErrorTerm.of(shares));
    }
  }

  private double powerSlope(double exponent) {
    return exponent == 0 ? 0 : exponent * Math.pow(value, exponent - 1);
  }

  private Measurement derive(double result, double slope) {
    return new Measurement(result, error.times(slope));
  }

  private Measurement combine(double result, double slope, Measurement other, double otherSlope) {
    return new Measurement(result, ErrorTerm.sum(error, slope, other.error, otherSlope));
  }
}
