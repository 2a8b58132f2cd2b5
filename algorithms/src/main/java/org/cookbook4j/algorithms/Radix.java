package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads integers in any base, with any alphabet.
 *
 * <pre>{@code
 * jshell> Radix.base62().format(1_000_000_007)
 * "15ftgN"
 * jshell> Radix.withAlphabet("ACGT").parseLong("GATTACA")
 * 9156
 * }</pre>
 *
 * <p>A negative number starts with {@code -}, so an alphabet that has that digit cannot write one.
 * Reading is case-sensitive. Long numbers are split in halves, which takes less than quadratic
 * time. Immutable and thread-safe.
 */
public final class Radix implements Serializable {
  private static final long serialVersionUID = 1;

  private static final String DIGITS = "0123456789";
  private static final String LOWER = "abcdefghijklmnopqrstuvwxyz";
  private static final String UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final @Nullable Radix[] USUAL = new Radix[Character.MAX_RADIX + 1];
  private static final Radix BASE_62 = withAlphabet(DIGITS + UPPER + LOWER);
  private static final Radix BASE_58 =
      withAlphabet((DIGITS + UPPER + LOWER).replaceAll("[0OIl]", ""));

  private final int[] alphabet;
  private final HashMap<Integer, Integer> values = new HashMap<>();

  /** The same for ASCII, with -1 for what is no digit. */
  private final int[] asciiValues = new int[0x80];

  /** So many digits always fit a long. */
  private final int digitsPerLong;

  /** 2^64 over the base, rounded down. */
  private final long inverse;

  private Radix(String digits) {
    alphabet = digits.codePoints().toArray();
    if (alphabet.length < 2) {
      throw new IllegalArgumentException(
          "an alphabet needs two digits or more: " + Messages.quote(digits));
    }
    for (int digit : alphabet) {
      if (Character.getType(digit) == Character.SURROGATE
          || values.put(digit, values.size()) != null) {
        throw new IllegalArgumentException(
            "repeated or broken digit " + quote(digit) + " in " + Messages.quote(digits));
      }
    }
    Arrays.setAll(asciiValues, c -> values.getOrDefault(c, -1));
    inverse = Long.divideUnsigned(-1, alphabet.length);
    digitsPerLong =
        (Long.SIZE - 1) / (Integer.SIZE - Integer.numberOfLeadingZeros(alphabet.length - 1));
  }

  /** Returns a base from 2 to 36, with the digits of {@link Long#toString(long, int)}. */
  public static Radix of(int base) {
    if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
      throw new IllegalArgumentException(
          "base must be from 2 to 36, or be given an alphabet: " + base);
    }
    Radix radix = USUAL[base];
    if (radix == null) { // Its fields are final, so a race only repeats the work.
      radix = new Radix((DIGITS + LOWER).substring(0, base));
      USUAL[base] = radix;
    }
    return radix;
  }

  /** Returns the base whose digits are the code points of {@code alphabet}, from zero up. */
  public static Radix withAlphabet(CharSequence alphabet) {
    return new Radix(requireNonNull(alphabet, "alphabet").toString());
  }

  /** Returns {@link #base62} without 0, O, I and l, which is Bitcoin's alphabet. */
  public static Radix base58() {
    return BASE_58;
  }

  /** Returns the base of 0 to 9, A to Z and a to z. */
  public static Radix base62() {
    return BASE_62;
  }

  /** Returns the digits of {@code value}. */
  public String format(long value) {
    if (value < 0 && (value == Long.MIN_VALUE || minusIsDigit())) {
      return format(BigInteger.valueOf(value));
    }
    // The count of digits is rounded down, though by less than half, and a sign may come on top.
    int[] digits = new int[2 * digitsPerLong + 2];
    int first = digits.length;
    long rest = Math.abs(value);
    do {
      // This is the quotient or one less, and far quicker than a division.
      long quotient = Math.multiplyHigh(rest, inverse);
      long digit = rest - quotient * alphabet.length;
      boolean isShort = digit >= alphabet.length;
      digits[--first] = alphabet[(int) (isShort ? digit - alphabet.length : digit)];
      rest = isShort ? quotient + 1 : quotient;
    } while (rest != 0);
    if (value < 0) {
      digits[--first] = '-';
    }
    return new String(digits, first, digits.length - first);
  }

  /** Returns the digits of {@code value}. */
  public String format(BigInteger value) {
    boolean negative = requireNonNull(value, "value").signum() < 0;
    if (negative && minusIsDigit()) {
      throw new IllegalArgumentException("an alphabet with the digit \"-\" cannot write " + value);
    }
    int[] digits = new int[(int) (value.bitLength() * Math.log(2) / Math.log(alphabet.length)) + 2];
    split(value.abs(), digits, 0, digits.length, new HashMap<>());
    int first = 0;
    while (first < digits.length - 1 && digits[first] == alphabet[0]) {
      first++;
    }
    return (negative ? "-" : "") + new String(digits, first, digits.length - first);
  }

  /**
   * Reads a {@code long}.
   *
   * @throws NumberFormatException if the text is no number in this base, or the number is too big
   */
  public long parseLong(CharSequence text) {
    String string = requireNonNull(text, "text").toString();
    int first = string.startsWith("-") && !minusIsDigit() ? 1 : 0;
    long roomy = (Long.MAX_VALUE - alphabet.length) / alphabet.length;
    long sum = 0;
    int at = first;
    for (; at < string.length() && sum <= roomy; at++) {
      int digit = string.charAt(at) < asciiValues.length ? asciiValues[string.charAt(at)] : -1;
      if (digit < 0) {
        break;
      }
      sum = sum * alphabet.length + digit;
    }
    if (at == string.length() && at > first) {
      return first == 0 ? sum : -sum;
    }
    // What is left has rare digits, is near the limit, or is wrong.
    BigInteger value = parseBigInteger(text);
    if (value.bitLength() >= Long.SIZE) {
      throw new NumberFormatException("too big for a long: " + Messages.quote(text));
    }
    return value.longValue();
  }

  /**
   * Reads an integer of any size.
   *
   * @throws NumberFormatException if the text is no number in this base
   */
  public BigInteger parseBigInteger(CharSequence text) {
    int[] digits = requireNonNull(text, "text").codePoints().toArray();
    int first = digits.length > 0 && digits[0] == '-' && !minusIsDigit() ? 1 : 0;
    if (first == digits.length) {
      throw new NumberFormatException("no digits in " + Messages.quote(text));
    }
    for (int i = first; i < digits.length; i++) {
      Integer value = values.get(digits[i]);
      if (value == null) {
        throw new NumberFormatException(
            quote(digits[i])
                + " at index "
                + Character.offsetByCodePoints(text, 0, i)
                + " is no digit of base "
                + alphabet.length
                + ": "
                + Messages.quote(text));
      }
      digits[i] = value;
    }
    BigInteger magnitude = join(digits, first, digits.length, new HashMap<>());
    return first == 0 ? magnitude : magnitude.negate();
  }

  private void split(
      BigInteger value, int[] digits, int from, int to, Map<Integer, BigInteger> powers) {
    if (value.bitLength() < Long.SIZE) {
      long rest = value.longValue();
      for (int i = to - 1; i >= from; i--) {
        digits[i] = alphabet[(int) (rest % alphabet.length)];
        rest /= alphabet.length;
      }
    } else {
      int middle = (from + to) >>> 1;
      BigInteger[] halves = value.divideAndRemainder(power(to - middle, powers));
      split(halves[0], digits, from, middle, powers);
      split(halves[1], digits, middle, to, powers);
    }
  }

  private BigInteger join(int[] digits, int from, int to, Map<Integer, BigInteger> powers) {
    if (to - from <= digitsPerLong) {
      long value = 0;
      for (int i = from; i < to; i++) {
        value = value * alphabet.length + digits[i];
      }
      return BigInteger.valueOf(value);
    }
    int middle = (from + to) >>> 1;
    return join(digits, from, middle, powers)
        .multiply(power(to - middle, powers))
        .add(join(digits, middle, to, powers));
  }

  private BigInteger power(int exponent, Map<Integer, BigInteger> known) {
    return known.computeIfAbsent(exponent, BigInteger.valueOf(alphabet.length)::pow);
  }

  private boolean minusIsDigit() {
    return asciiValues['-'] >= 0;
  }

  private static String quote(int codePoint) {
    return Messages.quote(Character.toString(codePoint));
  }
}
