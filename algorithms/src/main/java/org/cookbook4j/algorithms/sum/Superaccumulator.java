package org.cookbook4j.algorithms.sum;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A fixed-point number that spans every double, in units of {@link Double#MIN_VALUE}. Its 32-bit
 * digits sit in longs, so that carries can wait for a thousand additions.
 */
public final class Superaccumulator implements Serializable {
  private static final long serialVersionUID = 1;

  static final int FRACTION_BITS = 52;
  static final int EXPONENT_MASK = 0x7FF;

  private static final long IMPLICIT_BIT = 1L << FRACTION_BITS;
  private static final int UNIT_EXPONENT = -1074;
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;

  /** Room for the 2,098 bits that doubles span, and for the sum of more than 2^100 of them. */
  private static final int DIGITS = 69;

  /** Each addition moves a digit by less than 2^52. */
  private static final int ADDITIONS_PER_CARRY = 1023;

  private final long[] digits = new long[DIGITS];
  private int additions;

  /** Returns the integer that a double with these bits multiplies by a power of two. */
  static long significand(long bits) {
    long fraction = bits & (IMPLICIT_BIT - 1);
    return (bits >>> FRACTION_BITS & EXPONENT_MASK) == 0 ? fraction : fraction | IMPLICIT_BIT;
  }

  /** Returns the place of that integer's lowest bit. Subnormals share the first exponent's. */
  static int place(long bits) {
    return Math.max((int) (bits >>> FRACTION_BITS) & EXPONENT_MASK, 1) - 1;
  }

  /** Adds a finite term. */
  public void add(double finite) {
    long bits = Double.doubleToRawLongBits(finite);
    long sign = bits >> 63;
    add((significand(bits) ^ sign) - sign, place(bits));
  }

  /** Adds {@code value * 2^place}, where the value has at most 53 bits and either sign. */
  public void add(long value, int place) {
    int digit = place >>> 5;
    int shift = place & (DIGIT_BITS - 1);
    digits[digit] += (value << shift) & DIGIT_MASK;
    digits[digit + 1] += value >> (DIGIT_BITS - shift);
    if (++additions == ADDITIONS_PER_CARRY) {
      carry(digits);
      additions = 0;
    }
  }

  /** Adds another sum. */
  public void add(Superaccumulator other) {
    for (int i = 0; i < DIGITS; i++) {
      digits[i] = Math.addExact(digits[i], other.digits[i]);
    }
    carry(digits);
    additions = 0;
  }

  /** Returns the nearest double. */
  public double round() {
    // Real sums fill only a few digits, and their carries need two more.
    int low = 0;
    int high = DIGITS - 1;
    while (low < high && digits[low] == 0) {
      low++;
    }
    while (high > low && digits[high] == 0) {
      high--;
    }
    long[] magnitude = Arrays.copyOfRange(digits, low, Math.min(DIGITS, high + 3));
    carry(magnitude);
    boolean negative = magnitude[magnitude.length - 1] < 0;
    if (negative) {
      Arrays.setAll(magnitude, i -> -magnitude[i]);
      carry(magnitude);
    }
    double rounded = roundMagnitude(magnitude, low);
    return negative ? -rounded : rounded;
  }

  /**
   * Gathers the top 63 bits, with the last one set if anything lies below, and lets the conversion
   * to double round them. Scaling cannot round again: a subnormal sum has under 53 bits.
   */
  private static double roundMagnitude(long[] digits, int skipped) {
    int top = digits.length - 1;
    while (top > 0 && digits[top] == 0) {
      top--;
    }
    long leading = digits[top];
    int place = (skipped + top) * DIGIT_BITS;
    long dropped = 0;
    for (int i = top - 1; i >= 0; i--) {
      int taken = Math.min(DIGIT_BITS, Long.numberOfLeadingZeros(leading) - 1);
      leading = leading << taken | digits[i] >>> (DIGIT_BITS - taken);
      dropped |= digits[i] & (DIGIT_MASK >>> taken);
      place -= taken;
    }
    return Math.scalb((double) (dropped == 0 ? leading : leading | 1), place + UNIT_EXPONENT);
  }

  /** Brings every digit into 32 bits but the last, which keeps the sign. */
  private static void carry(long[] digits) {
    long carry = 0;
    for (int i = 0; i < digits.length - 1; i++) {
      long sum = digits[i] + carry;
      digits[i] = sum & DIGIT_MASK;
      carry = sum >> DIGIT_BITS;
    }
    digits[digits.length - 1] = Math.addExact(digits[digits.length - 1], carry);
  }
}
