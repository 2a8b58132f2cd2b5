package org.cookbook4j.debugging.frozen;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Strings and numbers in forms that editors, Git and other JDKs leave alone. */
public final class Literals {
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
    for (int digits = 1; ; digits++) {
      BigDecimal rounded =
          new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      String text = rounded.toString();
      if ((number instanceof Float ? (double) Float.parseFloat(text) : Double.parseDouble(text))
          == value) {
        return rounded.scale() <= 0 && Math.abs(value) < 1e16
            ? rounded.toPlainString() + ".0"
            : text;
      }
    }
  }
}
