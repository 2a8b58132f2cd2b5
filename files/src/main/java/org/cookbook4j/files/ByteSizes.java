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
      Pattern.compile("\\h*+([+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++))\\h*+(\\p{Alpha}*+)[\\h\\v]*+");
  private static final Pattern UNIT = Pattern.compile("(?i)(?:([kmgtpe])(i?))?(?:b|bytes?)?");
  private static final List<String> DECIMAL_WORDS =
      List.of("kilo", "mega", "giga", "tera", "peta", "exa");

  private ByteSizes() {}

  /**
   * Returns the bytes that a number and a unit stand for, rounded half up to a whole byte. The unit
   * may be left out, be in any case, lack its {@code B} or be a word such as {@code megabytes}.
   * Only an {@code i} makes it binary, so {@code 1k} is 1000 and {@code 1Ki} is 1024.
   *
   * @throws NumberFormatException if the text is not a size, or the size does not fit a {@code
   *     long}
   */
  public static long parse(CharSequence text) {
    Matcher size = SIZE.matcher(requireNonNull(text, "text"));
    if (text.length() > LONGEST_TEXT || !size.matches()) {
      throw new NumberFormatException(
          quote(text) + " is not a size such as 1.5 MB, with a decimal point and no grouping");
    }
    Matcher unit = UNIT.matcher(abbreviated(size.group(2).toLowerCase(Locale.ROOT)));
    if (!unit.matches()) {
      throw new NumberFormatException(
          quote(text) + " has no unit of bytes; use B, kB, MB up to EB, or KiB, MiB up to EiB");
    }
    BigDecimal bytes = new BigDecimal(size.group(1));
    if (unit.group(1) != null) {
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
