package org.cookbook4j.oop;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A temperature, shown in one of four scales. Changing the scale loses nothing, however often it is
 * done, and temperatures that are equally hot are equal.
 *
 * <pre>{@code
 * jshell> Temperature.celsius(37).to(Temperature.Scale.FAHRENHEIT)
 * 98.6 °F
 * jshell> Temperature.celsius(-40).equals(Temperature.fahrenheit(-40))
 * true
 * }</pre>
 *
 * <p>A double stands for the decimal that it prints as. Anything below absolute zero, infinite or
 * NaN throws {@link IllegalArgumentException}. Immutable and thread-safe.
 */
public final class Temperature implements Comparable<Temperature>, Serializable {
  private static final long serialVersionUID = 1;

  private static final int MOST_PLACES = 10_000;

  /** A temperature scale. */
  public enum Scale {
    /** Starts at absolute zero, in steps of a Celsius degree. */
    KELVIN("K", "1.8", "0"),
    /** Water freezes at 0 and boils at about 100. */
    CELSIUS("°C", "1.8", "491.67"),
    /** Water freezes at 32 and boils at about 212. */
    FAHRENHEIT("°F", "1", "459.67"),
    /** Starts at absolute zero, in steps of a Fahrenheit degree. */
    RANKINE("°R", "1", "0");

    private final String symbol;
    private final BigDecimal degree;
    private final BigDecimal zero;

    Scale(String symbol, String degreeInRankine, String zeroInRankine) {
      this.symbol = symbol;
      degree = new BigDecimal(degreeInRankine);
      zero = new BigDecimal(zeroInRankine);
    }
  }

  /** Rankine is the one absolute scale that the others reach with no division. */
  private final BigDecimal rankine;

  private final Scale scale;

  private Temperature(BigDecimal rankine, Scale scale) {
    this.rankine = rankine;
    this.scale = scale;
  }

  /** Returns a temperature in kelvins. */
  public static Temperature kelvin(double value) {
    return of(value, Scale.KELVIN);
  }

  /** Returns a temperature in degrees Celsius. */
  public static Temperature celsius(double value) {
    return of(value, Scale.CELSIUS);
  }

  /** Returns a temperature in degrees Fahrenheit. */
  public static Temperature fahrenheit(double value) {
    return of(value, Scale.FAHRENHEIT);
  }

  /** Returns a temperature in degrees Rankine. */
  public static Temperature rankine(double value) {
    return of(value, Scale.RANKINE);
  }

  /** Returns a reading of {@code scale}. */
  public static Temperature of(double value, Scale scale) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("value must be finite: " + value);
    }
    return of(BigDecimal.valueOf(value), scale);
  }

  /** Returns a reading of {@code scale}, whose exponent is at most 10,000 either way. */
  public static Temperature of(BigDecimal value, Scale scale) {
    requireNonNull(scale, "scale");
    if (Math.abs((long) requireNonNull(value, "value").scale()) > MOST_PLACES) {
      throw new IllegalArgumentException("the exponent is beyond " + MOST_PLACES + ": " + value);
    }
    BigDecimal rankine = value.multiply(scale.degree).add(scale.zero);
    if (rankine.signum() < 0) {
      throw new IllegalArgumentException(value + " " + scale.symbol + " is below absolute zero");
    }
    return new Temperature(rankine.stripTrailingZeros(), scale);
  }

  /** Returns the same temperature in another scale. */
  public Temperature to(Scale scale) {
    return new Temperature(rankine, requireNonNull(scale, "scale"));
  }

  /** Returns the scale that this is shown in. */
  public Scale scale() {
    return scale;
  }

  /** Returns the reading as the nearest double. */
  public double doubleValue() {
    return toBigDecimal().doubleValue();
  }

  /** Returns the reading: exact if its decimals end, and otherwise to 34 digits or more. */
  public BigDecimal toBigDecimal() {
    BigDecimal above = rankine.subtract(scale.zero);
    // Dividing by 1.8 adds at most one digit to a quotient that ends.
    MathContext enough =
        new MathContext(Math.max(34, above.precision() + 1), RoundingMode.HALF_EVEN);
    return plain(above.divide(scale.degree, enough));
  }

  private static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
  }

  @Override
  public int compareTo(Temperature other) {
    return rankine.compareTo(other.rankine);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Temperature that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return rankine.hashCode();
  }

  /** Returns the reading to at most 16 digits, and the scale's symbol. */
  @Override
  public String toString() {
    return plain(toBigDecimal().round(MathContext.DECIMAL64)) + " " + scale.symbol;
  }
}
