package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.io.Flushable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Writes values in a chain, with manipulators in between, as C++ streams do.
 *
 * <pre>{@code
 * jshell> var text = new StringBuilder()
 * jshell> var out = ChainedWriter.of(text).hex().fill('0').width(4).put(255).precision(2).put(" ").put(2.0 / 3)
 * jshell> text.toString()
 * "00ff 0.67"
 * }</pre>
 *
 * <p>A width applies to the next value only, and counts code points; the other settings stay until
 * you change them. Nothing depends on the locale. Unlike a {@code PrintStream}, it reports
 * failures. It is not thread-safe.
 */
public final class ChainedWriter {
  private static final int MOST_CHARACTERS = 1_000_000;

  private final Appendable out;
  private int radix = 10;
  private int width;
  private char fill = ' ';
  private boolean left;
  private OptionalInt precision = OptionalInt.empty();

  private ChainedWriter(Appendable out) {
    this.out = out;
  }

  /** Writes to {@code out}, which the caller closes. */
  public static ChainedWriter of(Appendable out) {
    return new ChainedWriter(requireNonNull(out, "out"));
  }

  /** Writes whole numbers in base 16, negative ones with a minus sign. */
  public ChainedWriter hex() {
    radix = 16;
    return this;
  }

  /** Writes whole numbers in base 8. */
  public ChainedWriter octal() {
    radix = 8;
    return this;
  }

  /** Writes whole numbers in base 10, as at the start. */
  public ChainedWriter decimal() {
    radix = 10;
    return this;
  }

  /** Pads the next value to at least {@code width} characters, up to 1,000,000. */
  public ChainedWriter width(int width) {
    this.width = checked(width, "width");
    return this;
  }

  /** Pads with {@code fill}. Zeros go after a number's sign. */
  public ChainedWriter fill(char fill) {
    this.fill = fill;
    return this;
  }

  /** Puts the padding after values. */
  public ChainedWriter left() {
    left = true;
    return this;
  }

  /** Puts the padding before values, as at the start. */
  public ChainedWriter right() {
    left = false;
    return this;
  }

  /** Writes fractions with this many decimals, rounding their exact value half to even. */
  public ChainedWriter precision(int decimals) {
    precision = OptionalInt.of(checked(decimals, "decimals"));
    return this;
  }

  /** Writes a value. */
  public ChainedWriter put(@Nullable Object value) throws IOException {
    String text = format(value);
    String padding =
        String.valueOf(fill).repeat(Math.max(0, width - text.codePointCount(0, text.length())));
    width = 0;
    int sign = fill == '0' && value instanceof Number && text.startsWith("-") ? 1 : 0;
    int split = left ? text.length() : sign;
    out.append(text.substring(0, split) + padding + text.substring(split));
    return this;
  }

  /** Writes a line feed, and flushes if the target can be flushed. */
  public ChainedWriter endLine() throws IOException {
    out.append('\n');
    if (out instanceof Flushable flushable) {
      flushable.flush();
    }
    return this;
  }

  private String format(@Nullable Object value) {
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return Long.toString(((Number) value).longValue(), radix);
    }
    if (value instanceof BigInteger whole) {
      return whole.toString(radix);
    }
    if (precision.isPresent() && value instanceof BigDecimal fraction) {
      return fraction.setScale(precision.getAsInt(), RoundingMode.HALF_EVEN).toPlainString();
    }
    if (precision.isPresent() && (value instanceof Double || value instanceof Float)) {
      double fraction = ((Number) value).doubleValue();
      return Double.isFinite(fraction) ? format(new BigDecimal(fraction)) : value.toString();
    }
    return String.valueOf(value);
  }

  private static int checked(int count, String name) {
    if (requireNonNegative(count, name) > MOST_CHARACTERS) {
      throw new IllegalArgumentException(
          name + " must be at most " + MOST_CHARACTERS + ": " + count);
    }
    return count;
  }
}
