package org.cookbook4j.debugging;

import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A closed interval of doubles, for checking results that cannot be exact.
 *
 * <pre>{@code
 * jshell> Interval.withinUlps(0.3, 1).contains(0.1 + 0.2)
 * true
 * jshell> Interval.around(10, 0.5).assertInside(11)
 * throws AssertionError: 11.0 is outside [9.5, 10.5] by 0.5
 * }</pre>
 *
 * <p>NaN is never inside, and fails both assertions. The two zeros are one number, and an infinity
 * is close only to itself.
 */
public final class Interval implements Serializable {
  private static final long serialVersionUID = 1;

  private final double low;
  private final double high;

  private Interval(double low, double high) {
    if (!(low <= high)) {
      throw new IllegalArgumentException("not an interval: [" + low + ", " + high + "]");
    }
    this.low = low + 0.0;
    this.high = high + 0.0;
  }

  /** Returns the numbers from {@code low} to {@code high}, both included. */
  public static Interval between(double low, double high) {
    return new Interval(low, high);
  }

  /** Returns the numbers at most {@code tolerance} from {@code expected}. */
  public static Interval around(double expected, double tolerance) {
    requireTolerance(tolerance, "tolerance");
    return closeTo(expected, expected - tolerance, expected + tolerance);
  }

  /**
   * Returns the numbers at most {@code fraction} of its size from {@code expected}; for zero, only
   * zero.
   */
  public static Interval relative(double expected, double fraction) {
    double tolerance = requireTolerance(fraction, "fraction") * Math.abs(expected);
    return closeTo(expected, expected - tolerance, expected + tolerance);
  }

  /** Returns {@code expected} and the {@code ulps} nearest doubles on each side of it. */
  public static Interval withinUlps(double expected, int ulps) {
    requireNonNegative(ulps, "ulps");
    return closeTo(expected, step(expected, -ulps), step(expected, ulps));
  }

  /** Doubles of one sign are ordered as their bits are. */
  private static double step(double from, int steps) {
    long magnitude = Double.doubleToLongBits(Math.abs(from));
    long rank = (from < 0 ? -magnitude : magnitude) + steps;
    long bits = Math.min(Math.abs(rank), Double.doubleToLongBits(Double.MAX_VALUE));
    return Math.copySign(Double.longBitsToDouble(bits), rank < 0 ? -1.0 : 1.0);
  }

  private static Interval closeTo(double expected, double low, double high) {
    return Double.isFinite(expected)
        ? new Interval(Math.max(low, -Double.MAX_VALUE), Math.min(high, Double.MAX_VALUE))
        : new Interval(expected, expected);
  }

  private static double requireTolerance(double value, String name) {
    if (!Double.isFinite(value) || value < 0) {
      throw new IllegalArgumentException(name + " must be finite and not negative: " + value);
    }
    return value;
  }

  /** Tells whether {@code value} is in the interval. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /**
   * Throws an {@link AssertionError} that says by how much, unless {@code value} is in the
   * interval.
   */
  public void assertInside(double value) {
    if (!contains(value)) {
      throw new AssertionError(
          value
              + " is outside "
              + this
              + (Double.isNaN(value) ? "" : " by " + (value < low ? low - value : value - high)));
    }
  }

  /** Throws an {@link AssertionError} unless {@code value} is below or above the interval. */
  public void assertOutside(double value) {
    if (!(value < low || value > high)) {
      throw new AssertionError(value + " is neither below nor above " + this);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval interval && low == interval.low && high == interval.high;
  }

  @Override
  public int hashCode() {
    return Objects.hash(low, high);
  }

  @Override
  public String toString() {
    return "[" + low + ", " + high + "]";
  }
}
