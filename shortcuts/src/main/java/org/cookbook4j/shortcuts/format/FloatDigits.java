package org.cookbook4j.shortcuts.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/**
 * Writes a number that is not negative in one of C's or Python's floating-point styles.
 *
 * @param precision negative if none was given
 * @param alternate whether to keep a point with nothing after it, and the zeros of {@code %g}
 */
record FloatDigits(int precision, boolean alternate) {
  private static final int FRACTION_BITS = 52;
  private static final int FRACTION_NIBBLES = FRACTION_BITS / 4;
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, n -> n * 10).limit(19).toArray();

  /** Rounds in 128 bits where the digits fit a long, which is as exact as a BigDecimal. */
  String fixed(double value) {
    int places = decimalPrecision();
    int shift = FRACTION_BITS - Math.getExponent(value);
    if (places >= POWERS_OF_TEN.length
        || shift <= 0
        || shift >= 2 * Long.SIZE
        || value * POWERS_OF_TEN[places] >= 1e18) {
      return fixed(new BigDecimal(value));
    }
    long significand = (long) Math.scalb(value, shift);
    long high = Math.multiplyHigh(significand, POWERS_OF_TEN[places]);
    long low = significand * POWERS_OF_TEN[places];
    long halves = shiftRight(high, low, shift - 1);
    boolean isExactHalf = Long.numberOfTrailingZeros(significand) + places >= shift - 1;
    long units = (halves >>> 1) + (isExactHalf ? halves & (halves >>> 1) & 1 : halves & 1);
    String digits = Long.toString(units);
    if (places == 0) {
      return alternate ? digits + "." : digits;
    }
    int whole = digits.length() - places;
    return whole > 0
        ? new StringBuilder(digits).insert(whole, '.').toString()
        : "0." + "0".repeat(-whole) + digits;
  }

  private static long shiftRight(long high, long low, int bits) {
    if (bits >= Long.SIZE) {
      return high >>> (bits - Long.SIZE);
    }
    return bits == 0 ? low : (high << (Long.SIZE - bits)) | (low >>> bits);
  }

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

  /** As {@link #general}, except that a number with no exponent always has a place. */
  String generalWithPoint(BigDecimal value) {
    int digits = Math.max(1, precision);
    BigDecimal rounded = toDigits(value, digits);
    int exponent = exponentOf(rounded);
    if (exponent < -4 || exponent >= digits - 1) {
      return trimmed(withPlaces(rounded.scaleByPowerOfTen(-exponent), digits - 1))
          + suffix(exponent);
    }
    String text = general(value);
    return text.indexOf('.') < 0 ? text + ".0" : text;
  }

  /** Writes just the digits given, with an exponent if over {@code longest} precede the point. */
  String withPoint(BigDecimal value, int longest) {
    int exponent = exponentOf(value);
    return exponent < -4 || exponent >= longest
        ? withPlaces(value.scaleByPowerOfTen(-exponent), value.precision() - 1) + suffix(exponent)
        : withPlaces(value, Math.max(1, value.scale()));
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
