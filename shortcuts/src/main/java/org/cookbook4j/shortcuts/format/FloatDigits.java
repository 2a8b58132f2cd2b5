package org.cookbook4j.shortcuts.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes a number that is not negative in one of C's floating-point styles.
 *
 * @param precision negative if none was given
 * @param alternate whether to keep a point with nothing after it, and the zeros of {@code %g}
 */
record FloatDigits(int precision, boolean alternate) {
  private static final int FRACTION_BITS = 52;
  private static final int FRACTION_NIBBLES = FRACTION_BITS / 4;

  String fixed(BigDecimal value) {
    return withPlaces(value, decimalPrecision());
  }

  String scientific(BigDecimal value) {
    BigDecimal rounded = toDigits(value, decimalPrecision() + 1);
    int exponent = exponentOf(rounded);
    return withPlaces(rounded.scaleByPowerOfTen(-exponent), decimalPrecision()) + suffix(exponent);
  }

  String general(BigDecimal value) {
    int digits = Math.max(1, decimalPrecision());
    BigDecimal rounded = toDigits(value, digits);
    int exponent = exponentOf(rounded);
    if (exponent >= -4 && exponent < digits) {
      return trimmed(withPlaces(rounded, digits - 1 - exponent));
    }
    return trimmed(withPlaces(rounded.scaleByPowerOfTen(-exponent), digits - 1)) + suffix(exponent);
  }

  String hexadecimal(double value) {
    long significand = Double.doubleToLongBits(value) & ((1L << FRACTION_BITS) - 1);
    if (value >= Double.MIN_NORMAL) {
      significand |= 1L << FRACTION_BITS;
    }
    int nibbles =
        precision >= 0
            ? Math.min(precision, FRACTION_NIBBLES)
            : Math.max(0, FRACTION_NIBBLES - Long.numberOfTrailingZeros(significand) / 4);
    // The significand fits a double, and rint rounds half to even.
    long kept = (long) Math.rint(Math.scalb((double) significand, 4 * nibbles - FRACTION_BITS));
    String digits = Long.toHexString(kept);
    digits = "0".repeat(nibbles + 1 - digits.length()) + digits;
    String fraction = digits.substring(1) + "0".repeat(Math.max(0, precision - nibbles));
    int exponent = value == 0 ? 0 : Math.max(Double.MIN_EXPONENT, Math.getExponent(value));
    return digits.charAt(0)
        + (fraction.isEmpty() && !alternate ? "" : ".")
        + fraction
        + (exponent < 0 ? "p" : "p+")
        + exponent;
  }

  private int decimalPrecision() {
    return precision < 0 ? 6 : precision;
  }

  /** Appends zeros as text, since a million of them would be slow as arithmetic. */
  private String withPlaces(BigDecimal value, int places) {
    BigDecimal rounded =
        value.scale() > places ? value.setScale(places, RoundingMode.HALF_EVEN) : value;
    int written = Math.max(0, rounded.scale());
    boolean needsPoint = written == 0 && (places > 0 || alternate);
    return rounded.toPlainString() + (needsPoint ? "." : "") + "0".repeat(places - written);
  }

  private String trimmed(String digits) {
    if (alternate || digits.indexOf('.') < 0) {
      return digits;
    }
    int end = digits.length();
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    return digits.substring(0, digits.charAt(end - 1) == '.' ? end - 1 : end);
  }

  private static BigDecimal toDigits(BigDecimal value, int digits) {
    return value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponentOf(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }

  private static String suffix(int exponent) {
    return (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
  }
}
