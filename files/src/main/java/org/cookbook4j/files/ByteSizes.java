package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.io.Sizes;

/**
 * Parses and writes sizes such as {@code 1.5 MB}. A kB is 1000 bytes, and a KiB 1024.
 *
 * <pre>{@code
 * jshell> ByteSizes.parse("1.5 MiB")
 * 1572864
 * jshell> ByteSizes.decimal(999_999)
 * "1.0 MB"
 * }</pre>
 *
 * <p>A size is rounded half up to one decimal place before its unit is chosen, so {@code 1000.0 kB}
 * is never written. No result depends on the default locale.
 */
public final class ByteSizes {
  private static final int LONGEST_TEXT = 1000;
  private static final Pattern SIZE =
      Pattern.compile("\\h*+([+-]?[\\d.][\\d.,'’_\\h]*?)\\h*+(\\p{Alpha}*+)[\\h\\v]*+");

  // The last choice for the whole part is India's, as in 12,34,567.
  private static final Pattern WITH_DECIMAL_POINT =
      Pattern.compile(
          "[+-]?(?=\\.?\\d)(?:\\d*|" + grouped(",") + "|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.\\d*)?");
  private static final Pattern WITH_DECIMAL_COMMA =
      Pattern.compile("[+-]?(?:\\d+|" + grouped(".") + ")(?:,\\d+)?");
  private static final Pattern UNIT = Pattern.compile("(?i)(?:([kmgtpe])(i?))?(?:b|bytes?)?");
  private static final List<String> DECIMAL_WORDS =
      List.of("kilo", "mega", "giga", "tera", "peta", "exa");

  private ByteSizes() {}

  /**
   * Returns the bytes that a number and a unit stand for, rounded half up to a whole byte. The unit
   * may be left out, be in any case, lack its {@code B} or be a word such as {@code megabytes}.
   * Only an {@code i} makes it binary, so {@code 1k} is 1000 and {@code 1Ki} is 1024.
   *
   * <p>The digits may be grouped, and the decimal mark may be a comma, as in {@code 2,048.5 kB},
   * {@code 2 048,5 kB} and {@code 1,5 MB}. A lone point is always a decimal point. {@code 1,024
   * bytes} is 1024, but {@code 1,024 kB} has two readings.
   *
   * @throws NumberFormatException if the text is not a size, has two readings, or the size does not
   *     fit a {@code long}
   */
  public static long parse(CharSequence text) {
    Matcher size = SIZE.matcher(requireNonNull(text, "text"));
    if (text.length() > LONGEST_TEXT || !size.matches()) {
      throw notASize(text);
    }
    Matcher unit = UNIT.matcher(abbreviated(size.group(2).toLowerCase(Locale.ROOT)));
    if (!unit.matches()) {
      throw new NumberFormatException(
          quote(text) + " has no unit of bytes; use B, kB, MB up to EB, or KiB, MiB up to EiB");
    }
    BigDecimal bytes = numberOf(size.group(1), text);
    if (unit.group(1) != null) {
      requireOneReading(size.group(1), text);
      int power = Sizes.PREFIXES.indexOf(unit.group(1).toUpperCase(Locale.ROOT)) + 1;
      bytes = bytes.multiply(BigDecimal.valueOf(unit.group(2).isEmpty() ? 1000 : 1024).pow(power));
    }
    BigInteger whole = bytes.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    if (whole.bitLength() >= Long.SIZE) {
      throw new NumberFormatException(quote(text) + " is too large: a long holds less than 8 EiB");
    }
    return whole.longValue();
  }

  /** Writes a size in B, kB, MB and so on, as {@code 1.5 MB}. */
  public static String decimal(long bytes) {
    return Sizes.decimal(bytes);
  }

  /** Writes a size in B, KiB, MiB and so on, as {@code 1.5 MiB}. */
  public static String binary(long bytes) {
    return Sizes.binary(bytes);
  }

  private static BigDecimal numberOf(String number, CharSequence text) {
    if (WITH_DECIMAL_POINT.matcher(number).matches()) {
      return new BigDecimal(number.replaceAll("[^-\\d.]", ""));
    } else if (WITH_DECIMAL_COMMA.matcher(number).matches()) {
      return new BigDecimal(number.replaceAll("[^-\\d,]", "").replace(',', '.'));
    }
    throw notASize(text);
  }

  /** Nobody writes a thousandth of a byte, but a thousandth of a larger unit is usual. */
  private static void requireOneReading(String number, CharSequence text) {
    if (number.contains(",")
        && WITH_DECIMAL_POINT.matcher(number).matches()
        && WITH_DECIMAL_COMMA.matcher(number).matches()) {
      throw new NumberFormatException(
          quote(text)
              + " has two readings; write "
              + number.replace(",", "")
              + " or "
              + number.replace(',', '.'));
    }
  }

  private static NumberFormatException notASize(CharSequence text) {
    return new NumberFormatException(quote(text) + " is not a size such as 1.5 MB or 2,048 bytes");
  }

  /** Returns a pattern for groups of three digits, with this mark or another between them all. */
  private static String grouped(String mark) {
    return "[1-9]\\d{0,2}([" + mark + "'’_\\h])\\d{3}(?:\\1\\d{3})*+";
  }

  /** A binary prefix is the first two letters of a decimal one, and "bi". */
  private static String abbreviated(String unit) {
    for (String word : DECIMAL_WORDS) {
      if (unit.startsWith(word + "byte")) {
        return word.charAt(0) + unit.substring(word.length());
      } else if (unit.startsWith(word.substring(0, 2) + "bibyte")) {
        return word.charAt(0) + "i" + unit.substring(4);
      }
    }
    return unit;
  }
}
