package org.cookbook4j.shortcuts.format;

import static org.cookbook4j.shortcuts.format.Fault.mismatch;
import static org.cookbook4j.shortcuts.format.Numbers.isFixedWidthInteger;
import static org.cookbook4j.shortcuts.format.Numbers.isLong;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import org.cookbook4j.common.Messages;
import org.jspecify.annotations.Nullable;

/** One parsed directive. A negative precision means that none was given. */
record PrintfDirective(String flags, int width, int precision, String length, int conversion) {
  private static final Set<String> LENGTHS = Set.of("h", "hh", "l", "ll", "L", "j", "z", "t", "q");

  PrintfDirective {
    if (!length.isEmpty() && !LENGTHS.contains(length)) {
      throw new Fault("unknown length " + Messages.quote(length));
    }
    if ("diuoxXbBfFeEgGaAcs".indexOf(conversion) < 0) {
      throw new Fault("unknown conversion " + Messages.quote(Character.toString(conversion)));
    }
  }

  String render(@Nullable Object value) {
    String text =
        switch (Character.toLowerCase(conversion)) {
          case 's' -> padded("", truncated(String.valueOf(value)));
          case 'c' -> padded("", character(value));
          case 'd', 'i' -> signed(value);
          case 'u' -> unsigned(value, 10, "");
          case 'o' -> unsigned(value, 8, "");
          case 'x' -> unsigned(value, 16, "0x");
          case 'b' -> unsigned(value, 2, "0b");
          default -> floating(value);
        };
    return Character.isUpperCase(conversion) ? text.toUpperCase(Locale.ROOT) : text;
  }

  static BigInteger integer(@Nullable Object value, String user) {
    if (value instanceof BigInteger big) {
      return big;
    } else if (value instanceof Character character) {
      return BigInteger.valueOf(character.charValue());
    } else if (isFixedWidthInteger(value) && value instanceof Number number) {
      return BigInteger.valueOf(number.longValue());
    }
    throw mismatch(user, "an integer", value);
  }

  private String name() {
    return "%" + (char) conversion;
  }

  private String truncated(String text) {
    return precision < 0 || text.codePointCount(0, text.length()) <= precision
        ? text
        : text.substring(0, text.offsetByCodePoints(0, precision));
  }

  private String character(@Nullable Object value) {
    if (value instanceof CharSequence text && text.codePoints().count() == 1) {
      return text.toString();
    }
    BigInteger codePoint = integer(value, name());
    if (codePoint.bitLength() >= Integer.SIZE
        || !Character.isValidCodePoint(codePoint.intValue())) {
      throw mismatch(name(), "a code point", value);
    }
    return Character.toString(codePoint.intValue());
  }

  private String signed(@Nullable Object value) {
    if (value instanceof Number plain
        && isFixedWidthInteger(value)
        && precision < 0
        && !length.startsWith("h")) {
      long whole = plain.longValue();
      // Unsigned, because the least long is its own negation.
      return paddedNumber(sign(whole < 0), Long.toUnsignedString(whole < 0 ? -whole : whole));
    }
    BigInteger number = integer(value, name());
    if (length.startsWith("h")) {
      number = BigInteger.valueOf(length.equals("h") ? number.shortValue() : number.byteValue());
    }
    return paddedInteger(sign(number.signum() < 0), digits(number.abs(), 10));
  }

  private String unsigned(@Nullable Object value, int radix, String marker) {
    BigInteger number = integer(value, name());
    if (length.startsWith("h") || !(value instanceof BigInteger)) {
      int bits =
          switch (length) {
            case "hh" -> Byte.SIZE;
            case "h" -> Short.SIZE;
            default -> length.isEmpty() && !isLong(value) ? Integer.SIZE : Long.SIZE;
          };
      number = number.mod(BigInteger.ONE.shiftLeft(bits));
    } else if (number.signum() < 0) {
      throw mismatch(name(), "a fixed width for a negative number", value);
    }
    String digits = digits(number, radix);
    if (has('#') && radix == 8 && !digits.startsWith("0")) {
      digits = "0" + digits;
    }
    return paddedInteger(has('#') && number.signum() != 0 ? marker : "", digits);
  }

  private String digits(BigInteger magnitude, int radix) {
    String digits = precision == 0 && magnitude.signum() == 0 ? "" : magnitude.toString(radix);
    return "0".repeat(Math.max(0, precision - digits.length())) + digits;
  }

  private String floating(@Nullable Object value) {
    if (!(value instanceof Number number)) {
      throw mismatch(name(), "a number", value);
    }
    double rounded = number.doubleValue();
    String sign = sign(Double.compare(rounded, 0.0) < 0);
    int style = Character.toLowerCase(conversion);
    boolean isExact = value instanceof BigDecimal || value instanceof BigInteger || isLong(value);
    if (!Double.isFinite(rounded) && (!isExact || style == 'a')) {
      return padded(sign, Double.isNaN(rounded) ? "nan" : "inf");
    }
    FloatDigits digits = new FloatDigits(precision, has('#'));
    if (style == 'a') {
      return paddedNumber(sign + "0x", digits.hexadecimal(Math.abs(rounded)));
    }
    if (style == 'f' && !isExact) {
      return paddedNumber(sign, digits.fixed(Math.abs(rounded)));
    }
    BigDecimal exact =
        Numbers.withinLimit(isExact ? exactValue(number) : new BigDecimal(rounded), name());
    return paddedNumber(
        sign,
        switch (style) {
          case 'f' -> digits.fixed(exact.abs());
          case 'e' -> digits.scientific(exact.abs());
          default -> digits.general(exact.abs());
        });
  }

  private BigDecimal exactValue(Number number) {
    return number instanceof BigDecimal decimal ? decimal : new BigDecimal(integer(number, name()));
  }

  private String sign(boolean negative) {
    if (negative) {
      return "-";
    } else if (has('+')) {
      return "+";
    }
    return has(' ') ? " " : "";
  }

  private String paddedInteger(String prefix, String digits) {
    return precision < 0 ? paddedNumber(prefix, digits) : padded(prefix, digits);
  }

  private String paddedNumber(String prefix, String digits) {
    int zeros = has('0') && !has('-') ? width - prefix.length() - digits.length() : 0;
    return padded(prefix, zeros > 0 ? "0".repeat(zeros) + digits : digits);
  }

  private String padded(String prefix, String body) {
    String text = prefix.isEmpty() ? body : prefix + body;
    int missing = width == 0 ? 0 : width - text.codePointCount(0, text.length());
    if (missing <= 0) {
      return text;
    }
    return has('-') ? text + " ".repeat(missing) : " ".repeat(missing) + text;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }
}
