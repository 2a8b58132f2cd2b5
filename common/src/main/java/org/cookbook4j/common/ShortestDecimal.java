package org.cookbook4j.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Finds the fewest digits that read back as a given finite number. {@code Double.toString} has done
 * that only since JDK 19.
 */
public final class ShortestDecimal {
  /** No two decimals of this many digits read as the same normal double. */
  private static final int DISTINCT_DIGITS = 15;

  private ShortestDecimal() {}

  /** Returns the digits of a double, with no zeros at their end. */
  public static BigDecimal of(double value) {
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean isNormal = Math.abs(value) >= Double.MIN_NORMAL;
    if (isNormal && printed.precision() <= DISTINCT_DIGITS) {
      return printed;
    }
    for (int digits = isNormal ? DISTINCT_DIGITS : 1; ; digits++) {
      BigDecimal rounded = round(value, digits);
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded;
      }
    }
  }

  /** Returns the digits of a float, with no zeros at their end. */
  public static BigDecimal of(float value) {
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = round(value, digits);
      if (Float.parseFloat(rounded.toString()) == value) {
        return rounded;
      }
    }
  }

  private static BigDecimal round(double value, int digits) {
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    return new BigDecimal(value).round(context).stripTrailingZeros();
  }
}
