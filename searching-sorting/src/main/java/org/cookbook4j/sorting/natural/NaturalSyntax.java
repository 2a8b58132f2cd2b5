package org.cookbook4j.sorting.natural;

import java.io.Serial;
import java.io.Serializable;
import org.cookbook4j.common.CaseFold;
import org.jspecify.annotations.Nullable;

/** Reads text as a row of symbols, some of them numbers, and compares such rows in place. */
public final class NaturalSyntax implements Serializable {
  @Serial private static final long serialVersionUID = 1;
  public static final int IGNORE_CASE = 1;
  public static final int SIGNED = 2;
  public static final int DECIMAL = 4;
  public static final int PATHS = 8;
  public static final int VERSIONS = 16;

  // The symbols, in their order. Any other character is TEXT plus its code point.
  private static final int TILDE = -1;
  static final int END = 0;
  static final int SLASH = 1;
  static final int DOT = 2;
  static final int NEGATIVE = 3;
  static final int NUMBER = 4;
  static final int TEXT = 5;

  /** Added to a symbol under {@link #VERSIONS}, to put it after every ASCII letter. */
  private static final int NO_LETTER = 1 << 21;

  private final int options;

  /** Takes the options above, as bits. This is no record because Kryo cannot send one. */
  public NaturalSyntax(int options) {
    this.options = options;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NaturalSyntax that && options == that.options;
  }

  @Override
  public int hashCode() {
    return options;
  }

  /** Returns a copy with one more option. */
  public NaturalSyntax with(int option) {
    return new NaturalSyntax(options | option);
  }

  boolean has(int option) {
    return (options & option) != 0;
  }

  int symbolAt(CharSequence text, int index) {
    if (index == text.length()) {
      return END;
    }
    char c = text.charAt(index);
    if (digit(c) >= 0) {
      return NUMBER;
    }
    int codePoint = Character.isHighSurrogate(c) ? Character.codePointAt(text, index) : c;
    return options == 0 ? TEXT + codePoint : symbolUnderOptions(text, index, codePoint);
  }

  private int symbolUnderOptions(CharSequence text, int index, int c) {
    if (has(SIGNED) && (c == '-' || c == '+') && digitAt(text, index + 1) >= 0) {
      return c == '-' ? NEGATIVE : NUMBER;
    } else if (has(PATHS) && (c == '/' || c == '\\' || c == '.')) {
      return c == '.' ? DOT : SLASH;
    }
    int folded = has(IGNORE_CASE) ? CaseFold.of(c) : c;
    if (has(VERSIONS) && !isAsciiLetter(folded)) {
      return c == '~' ? TILDE : TEXT + NO_LETTER + folded;
    }
    return TEXT + folded;
  }

  static boolean isAsciiLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** Returns the symbol of each ASCII character, or {@link #END} where it may start a number. */
  int[] asciiSymbols() {
    int[] symbols = new int[0x80];
    for (char c = 0; c < symbols.length; c++) {
      boolean isSign = has(SIGNED) && (c == '-' || c == '+');
      symbols[c] = isSign || digit(c) >= 0 ? END : symbolUnderOptions("", 0, c);
    }
    return symbols;
  }

  static boolean isNumber(int symbol) {
    return symbol == NUMBER || symbol == NEGATIVE;
  }

  /** Returns how many chars a symbol other than a number takes. */
  static int width(int symbol) {
    return Character.charCount((symbol - TEXT) % NO_LETTER);
  }

  /** Skips the sign and the leading zeros of the number at {@code index}. */
  static int significantStart(CharSequence text, int index) {
    int start = digitAt(text, index) < 0 ? index + 1 : index;
    while (digitAt(text, start) == 0) {
      start++;
    }
    return start;
  }

  static int digitsEnd(CharSequence text, int start) {
    int end = start;
    while (digitAt(text, end) >= 0) {
      end++;
    }
    return end;
  }

  /** Returns the end of the fraction whose point is at {@code point}, or else {@code point}. */
  int fractionEnd(CharSequence text, int point) {
    return has(DECIMAL) && digitAt(text, point + 1) >= 0 && text.charAt(point) == '.'
        ? digitsEnd(text, point + 1)
        : point;
  }

  /** Returns the value of the digit at {@code index}, or -1. */
  static int digitAt(CharSequence text, int index) {
    return index < text.length() ? digit(text.charAt(index)) : -1;
  }

  private static int digit(char c) {
    if (c < 0x80) {
      return c >= '0' && c <= '9' ? c - '0' : -1;
    }
    return Character.digit(c, 10);
  }

  /** Compares two texts in natural order. */
  public int compare(CharSequence left, CharSequence right) {
    return has(VERSIONS)
        ? VersionedName.of(left.toString()).compareTo(VersionedName.of(right.toString()), this)
        : compareSymbols(left, right);
  }

  int compareSymbols(CharSequence left, CharSequence right) {
    int i =
        left instanceof String first && right instanceof String second
            ? sharedStart(first, second)
            : 0;
    int j = i;
    while (true) {
      int symbol = symbolAt(left, i);
      int order = symbol - symbolAt(right, j);
      if (order != 0 || symbol == END) {
        return order;
      }
      if (!isNumber(symbol)) {
        i += width(symbol);
        j += width(symbol);
        continue;
      }
      i = significantStart(left, i);
      j = significantStart(right, j);
      int leftPoint = digitsEnd(left, i);
      int rightPoint = digitsEnd(right, j);
      order = (leftPoint - i) - (rightPoint - j);
      if (order == 0) {
        order = compareDigits(left, i, leftPoint, right, j, rightPoint);
      }
      i = fractionEnd(left, leftPoint);
      j = fractionEnd(right, rightPoint);
      if (order == 0) {
        order = compareDigits(left, leftPoint + 1, i, right, rightPoint + 1, j);
      }
      if (order != 0) {
        return symbol == NEGATIVE ? -order : order;
      }
    }
  }

  /** Returns how far two strings are the same, less any start of a number or a surrogate pair. */
  private static int sharedStart(String left, String right) {
    int shorter = Math.min(left.length(), right.length());
    int end = 0;
    while (end < shorter && left.charAt(end) == right.charAt(end)) {
      end++;
    }
    while (end > 0 && mayContinue(left.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  private static boolean mayContinue(char c) {
    return digit(c) >= 0 || c == '.' || c == '-' || c == '+' || Character.isHighSurrogate(c);
  }

  /** Compares two runs of digits from the left, as if the shorter went on with zeros. */
  private static int compareDigits(
      CharSequence left,
      int leftStart,
      int leftEnd,
      CharSequence right,
      int rightStart,
      int rightEnd) {
    for (int i = leftStart, j = rightStart; i < leftEnd || j < rightEnd; i++, j++) {
      int order = (i < leftEnd ? digitAt(left, i) : 0) - (j < rightEnd ? digitAt(right, j) : 0);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
