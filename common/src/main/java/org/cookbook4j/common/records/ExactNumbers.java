package org.cookbook4j.common.records;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.cookbook4j.common.ShortestDecimal;

/** Gives a number another class, if that loses nothing. */
public final class ExactNumbers {
  /** Writing out a larger power of ten would take long, and no table means one. */
  private static final int LARGEST_EXPONENT = 10_000;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
  };

  private ExactNumbers() {}

  /** Tells whether a class is one that {@link #fit} gives. */
  public static boolean isNumber(Class<?> type) {
    return isWhole(type) || type == BigDecimal.class || type == Double.class || type == Float.class;
  }

  /** Tells whether a class holds only whole numbers. */
  public static boolean isWhole(Class<?> type) {
    return type == Integer.class
        || type == Long.class
        || type == Short.class
        || type == Byte.class
        || type == BigInteger.class;
  }

  /**
   * Returns a number as a class that {@link #isNumber} accepts. A double or a float must give back
   * all of the digits.
   *
   * @throws IllegalArgumentException with a reason, such as "is not a whole number"
   */
  public static Number fit(BigDecimal number, Class<?> type) {
    if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
      throw outOfRange(type);
    }
    if (type == BigDecimal.class) {
      return number;
    }
    return isWhole(type) ? whole(number, type) : binary(number, type);
  }

  /**
   * Works as {@link #fit(BigDecimal, Class)} does for up to 15 digits, without making that object.
   */
  static Number fit(long units, int scale, Class<?> type) {
    if (type == Double.class) {
      return units / POWERS_OF_TEN[scale]; // Both are exact, so this rounds only once.
    } else if (scale == 0 && type == Long.class) {
      return units;
    } else if (scale == 0 && type == Integer.class && units == (int) units) {
      return (int) units;
    }
    return fit(BigDecimal.valueOf(units, scale), type);
  }

  private static Number whole(BigDecimal number, Class<?> type) {
    if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
      throw new IllegalArgumentException("is not a whole number");
    }
    try {
      if (type == Integer.class) {
        return number.intValueExact();
      } else if (type == Long.class) {
        return number.longValueExact();
      } else if (type == Short.class) {
        return number.shortValueExact();
      } else if (type == Byte.class) {
        return number.byteValueExact();
      }
      return number.toBigIntegerExact();
    } catch (ArithmeticException e) {
      throw outOfRange(type);
    }
  }

  private static Number binary(BigDecimal number, Class<?> type) {
    boolean isDouble = type == Double.class;
    double near = isDouble ? number.doubleValue() : number.floatValue();
    if (Double.isInfinite(near) || (near == 0 && number.signum() != 0)) {
      throw outOfRange(type);
    }
    boolean isNormal = Math.abs(near) >= (isDouble ? Double.MIN_NORMAL : Float.MIN_NORMAL);
    // No two decimals of 15 digits share a double, and none of 6 a float.
    boolean isShort = isNormal && number.precision() <= (isDouble ? 15 : 6);
    if (!isShort && !givesBack(number.stripTrailingZeros(), near, isDouble)) {
      throw new IllegalArgumentException("has more digits than " + nameOf(type) + " holds");
    }
    return isDouble ? (Number) near : (Number) (float) near;
  }

  /** Programs print a binary fraction with the fewest digits, or with a fixed number of them. */
  private static boolean givesBack(BigDecimal digits, double near, boolean isDouble) {
    MathContext asWritten = new MathContext(digits.precision(), RoundingMode.HALF_EVEN);
    return new BigDecimal(near).round(asWritten).compareTo(digits) == 0
        || digits.compareTo(isDouble ? ShortestDecimal.of(near) : ShortestDecimal.of((float) near))
            == 0;
  }

  private static IllegalArgumentException outOfRange(Class<?> type) {
    return new IllegalArgumentException("is out of range for " + nameOf(type));
  }

  private static String nameOf(Class<?> type) {
    return (type == Integer.class ? "an " : "a ") + type.getSimpleName();
  }
}
