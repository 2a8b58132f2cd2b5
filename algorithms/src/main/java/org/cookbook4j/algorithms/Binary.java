package org.cookbook4j.algorithms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import java.math.BigInteger;
import org.cookbook4j.common.Messages;

/**
 * Writes integers as a fixed number of bits, negative ones in two's complement, and reads them
 * back.
 *
 * <pre>{@code
 * jshell> Binary.ofWidth(8).withGroups(4, "_").format(-6)
 * "1111_1010"
 * jshell> Binary.ofWidth(8).parseSigned("11111010")
 * -6
 * }</pre>
 *
 * <p>A value must fit the width either as a signed or as an unsigned number: -128 to 255 for 8
 * bits. Any other is an error, and is never cut short. Immutable and thread-safe.
 */
public final class Binary implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int GREATEST_WIDTH = 1_000_000;

  private final int width;
  private final int groupSize;
  private final String separator;

  private Binary(int width, int groupSize, String separator) {
    this.width = width;
    this.groupSize = groupSize;
    this.separator = separator;
  }

  /** Returns a format of the given number of bits, up to a million. */
  public static Binary ofWidth(int bits) {
    if (requirePositive(bits, "bits") > GREATEST_WIDTH) {
      throw new IllegalArgumentException("bits must be at most " + GREATEST_WIDTH + ": " + bits);
    }
    return new Binary(bits, bits, "");
  }

  /** Returns a copy that puts {@code separator} between groups of bits, counted from the right. */
  public Binary withGroups(int size, String separator) {
    if (requireNonNull(separator, "separator").contains("0") || separator.contains("1")) {
      throw new IllegalArgumentException(
          "separator must hold no 0 or 1: " + Messages.quote(separator));
    }
    return new Binary(width, requirePositive(size, "size"), separator);
  }

  /**
   * Returns the bits of {@code value}, or throws {@link IllegalArgumentException} if they do not
   * fit.
   */
  public String format(long value) {
    return format(BigInteger.valueOf(value));
  }

  /**
   * Returns the bits of {@code value}, or throws {@link IllegalArgumentException} if they do not
   * fit.
   */
  public String format(BigInteger value) {
    int needed = requireNonNull(value, "value").bitLength() + (value.signum() < 0 ? 1 : 0);
    if (needed > width) {
      throw new IllegalArgumentException(value + " needs " + needed + " bits, not " + width);
    }
    byte[] bits = new byte[width];
    long low = value.longValue();
    for (int bit = 0; bit < width; bit++) {
      bits[width - 1 - bit] =
          (byte) ('0' + (bit < Long.SIZE ? low >>> bit & 1 : value.testBit(bit) ? 1 : 0));
    }
    String plain = new String(bits, ISO_8859_1);
    if (groupSize >= width) {
      return plain;
    }
    int end = (width - 1) % groupSize + 1;
    StringBuilder groups = new StringBuilder().append(plain, 0, end);
    for (; end < width; end += groupSize) {
      groups.append(separator).append(plain, end, end + groupSize);
    }
    return groups.toString();
  }

  /**
   * Reads exactly this format's number of bits, with or without separators, as an unsigned number.
   *
   * @throws NumberFormatException if the text is anything else
   */
  public BigInteger parseUnsigned(CharSequence text) {
    String bits = requireNonNull(text, "text").toString().replace(separator, "");
    if (bits.length() != width || !bits.chars().allMatch(c -> c == '0' || c == '1')) {
      throw new NumberFormatException("expected " + width + " bits: " + Messages.quote(text));
    }
    return Radix.of(2).parseBigInteger(bits);
  }

  /** Reads like {@link #parseUnsigned}, but takes a leading 1 for a negative number. */
  public BigInteger parseSigned(CharSequence text) {
    BigInteger unsigned = parseUnsigned(text);
    return unsigned.testBit(width - 1)
        ? unsigned.subtract(BigInteger.ONE.shiftLeft(width))
        : unsigned;
  }
}
