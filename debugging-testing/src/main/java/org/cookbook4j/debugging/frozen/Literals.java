package org.cookbook4j.debugging.frozen;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.common.ShortestDecimal;

/** Strings and numbers in forms that editors, Git and other JDKs leave alone. */
public final class Literals {
  private static final Pattern IDENTITY_HASH =
      Pattern.compile("[\\w$;]@\\p{XDigit}{5,8}(?![\\w.@-])");

  private Literals() {}

  /** Escapes backslashes, quotes, and whatever is invisible or would end a line. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '\\', '"' -> out.append('\\').append((char) c);
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        default ->
            out.append(
                isInvisible(c) ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c));
      }
    }
    // Editors trim a space at the end of a line.
    return text.endsWith(" ") ? out.substring(0, out.length() - 1) + "\\s" : out.toString();
  }

  /** Fixed ranges, since the JDK's character tables change between releases. */
  private static boolean isInvisible(int c) {
    return Character.isISOControl(c)
        || c == 0xA0
        || c == 0xFEFF
        || (c >= 0x2028 && c <= 0x202F)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }

  /** Returns the fewest digits that read back. {@code Double.toString} changed in JDK 19. */
  static String shortest(Number number) {
    double value = number.doubleValue();
    if (!Double.isFinite(value) || value == 0) {
      return number.toString();
    }
    BigDecimal digits =
        number instanceof Float single
            ? ShortestDecimal.of(single.floatValue())
            : ShortestDecimal.of(value);
    return digits.scale() <= 0 && Math.abs(value) < 1e16
        ? digits.toPlainString() + ".0"
        : digits.toString();
  }

  /** Tells whether the text of {@code value} would differ from run to run. */
  static boolean holdsIdentityHash(Object value, String text) {
    return text.endsWith("@" + Integer.toHexString(value.hashCode()))
        || IDENTITY_HASH.matcher(text).find();
  }

  /** Returns a quoted text whose lines stay lines. */
  static String inLines(String text) {
    return Stream.of(text.split("\n", -1))
        .map(Literals::escape)
        .collect(Collectors.joining("\n", "\"", "\""));
  }
}
