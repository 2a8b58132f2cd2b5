package org.cookbook4j.text.unicode;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Small facts about text that several tools need. */
public final class Texts {
  public static final int FIRST_NON_ASCII = 0x80;

  /** The characters with Unicode's White_Space property. */
  public static final String WHITE_SPACE =
      "\t\n\u000B\f\r \u0085\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007"
          + "\u2008\u2009\u200A\u2028\u2029\u202F\u205F\u3000";

  public static final char REPLACEMENT = '\uFFFD';

  private Texts() {}

  /**
   * Checks the parameter that every tool calls {@code text}, and takes a copy that cannot change.
   */
  public static String of(CharSequence text) {
    return requireNonNull(text, "text").toString();
  }

  /** Tells whether every character is below U+0080. */
  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_NON_ASCII) {
        return false;
      }
    }
    return true;
  }

  /** Letters, digits, the marks on them and the underscore. */
  public static boolean isWordPart(int codePoint) {
    return Character.isLetterOrDigit(codePoint) || codePoint == '_' || isMark(codePoint);
  }

  /** Tells whether the code point combines with the one before it. */
  public static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** Tells whether the code point is half of a pair. */
  public static boolean isLoneSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  /** Tells whether {@code index} lies between the halves of a surrogate pair. */
  public static boolean splitsPair(CharSequence text, int index) {
    return index > 0
        && index < text.length()
        && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
  }

  /** Controls, and the marks that make a terminal show the rest of a line in another order. */
  public static boolean steersTerminal(int codePoint) {
    return Character.isISOControl(codePoint)
        || (codePoint >= 0x202A && codePoint <= 0x202E)
        || (codePoint >= 0x2066 && codePoint <= 0x2069);
  }

  /**
   * Passes each line that is not empty, without its end, through {@code change}, and keeps the ends
   * as they are.
   */
  public static String mapLines(String text, UnaryOperator<String> change) {
    StringBuilder out = new StringBuilder(text.length());
    int start = 0;
    for (int end = 0; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c == '\n' || c == '\r') {
        out.append(start == end ? "" : change.apply(text.substring(start, end))).append(c);
        start = end + 1;
      }
    }
    return out.append(start == text.length() ? "" : change.apply(text.substring(start))).toString();
  }

  /** Cuts text into words and the runs of white space between them. */
  public static List<String> wordsAndGaps(String text) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= text.length(); end++) {
      if (end == text.length() || isSpace(text.charAt(end)) != isSpace(text.charAt(start))) {
        runs.add(text.substring(start, end));
        start = end;
      }
    }
    return runs;
  }

  /** Returns the runs between white space. */
  public static List<String> words(String text) {
    return wordsAndGaps(text).stream().filter(run -> !isSpace(run.charAt(0))).toList();
  }

  private static boolean isSpace(char c) {
    return WHITE_SPACE.indexOf(c) >= 0;
  }

  /** Returns a name such as {@code U+00E9}. */
  public static String label(int codePoint) {
    return String.format(Locale.ROOT, "U+%04X", codePoint);
  }

  /** Returns the charset, if this JVM has one of that name. */
  public static Optional<Charset> charsetNamed(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
