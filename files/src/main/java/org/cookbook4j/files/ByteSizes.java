package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Messages.quote;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 *
 * @since 0.2.0
 */
public final class ByteSizes {
  private static final int LONGEST_TEXT = 1000;
  private static final Pattern SIZE =
      Pattern.compile("\\h*+([+-]?[\\d.]\\d*+[\\d.,'’_\\h]*?)\\h*+(\\p{Alpha}*+)[\\h\\v]*+");

  // The last choice for the whole part is India's, as in 12,34,567.
  private static final Pattern WITH_DECIMAL_POINT =
      Pattern.compile(
          "[+-]?(?=\\.?\\d)(?:\\d*|" + grouped(",") + "|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:\\.\\d*)?");
  private static final Pattern WITH_DECIMAL_COMMA =
      Pattern.compile("[+-]?(?:\\d+|" + grouped(".") + ")(?:,\\d+)?");
  private static final Map<String, BigDecimal> UNITS = units();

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
    BigDecimal unit = UNITS.get(size.group(2).toLowerCase(Locale.ROOT));
    if (unit == null) {
      throw new NumberFormatException(
          quote(text) + " has no unit of bytes; use B, kB, MB up to EB, or KiB, MiB up to EiB");
    }
    String number = size.group(1);
    BigDecimal bytes = numberOf(number, text).multiply(unit);
    if (unit.compareTo(BigDecimal.ONE) > 0) {
      requireOneReading(number, text);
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
    if (isDigits(number)) {
      return new BigDecimal(number);
    } else if (WITH_DECIMAL_POINT.matcher(number).matches()) {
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

  private static boolean isDigits(String number) {
    for (int i = 0; i < number.length(); i++) {
      if (!Character.isDigit(number.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns each spelling of a unit, in small letters, with its bytes. */
  private static Map<String, BigDecimal> units() {
    List<String> words = List.of("kilo", "mega", "giga", "tera", "peta", "exa");
    Map<String, BigDecimal> units = new HashMap<>();
    for (String ending : List.of("", "b", "byte", "bytes")) {
      units.put(ending, BigDecimal.ONE);
      for (int i = 0; i < words.size(); i++) {
        String word = words.get(i);
        BigDecimal decimal = BigDecimal.valueOf(1000).pow(i + 1);
        BigDecimal binary = BigDecimal.valueOf(1024).pow(i + 1);
        units.put(word.charAt(0) + ending, decimal);
        units.put(word.charAt(0) + "i" + ending, binary);
        if (ending.startsWith("byte")) {
          units.put(word + ending, decimal);
          // A binary prefix is the first two letters of a decimal one, and "bi".
          units.put(word.substring(0, 2) + "bi" + ending, binary);
        }
      }
    }
    return Map.copyOf(units);
  }
}
