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
  /** Marks where a word may be broken, and shows only there. */
  public static final char SOFT_HYPHEN = 0xAD;

  public static final int FIRST_NON_ASCII = 0x80;

  /** The characters with Unicode's White_Space property. */
  public static final String WHITE_SPACE =
      "\t\n\u000B\f\r \u0085\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007"
          + "\u2008\u2009\u200A\u2028\u2029\u202F\u205F\u3000";

  public static final char REPLACEMENT = '\uFFFD';

  private static final int FIRST_MARK = 0x300;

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
    int type = codePoint < FIRST_MARK ? Character.UNASSIGNED : Character.getType(codePoint);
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
    int feed = -1;
    int carriage = -1;
    for (int start = 0; start < text.length(); ) {
      feed = feed < start ? indexOrEnd(text, '\n', start) : feed;
      carriage = carriage < start ? indexOrEnd(text, '\r', start) : carriage;
      int end = Math.min(feed, carriage);
      if (start < end) {
        out.append(change.apply(text.substring(start, end)));
      }
      if (end < text.length()) {
        out.append(text.charAt(end));
      }
      start = end + 1;
    }
    return out.toString();
  }

  private static int indexOrEnd(String text, char c, int from) {
    int index = text.indexOf(c, from);
    return index < 0 ? text.length() : index;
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

  /** Returns the runs between white space, in a new list. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || isSpace(text.charAt(end))) {
        if (start < end) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  /** Joins the words with single spaces, and stops after the one that passes {@code length}. */
  public static String squeeze(String text, int length) {
    StringBuilder line = new StringBuilder(Math.min(text.length(), length));
    boolean isInGap = false;
    for (int i = 0; i < text.length() && !(line.length() > length && isInGap); i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        isInGap = !line.isEmpty();
      } else {
        (isInGap ? line.append(' ') : line).append(c);
        isInGap = false;
      }
    }
    return line.toString();
  }

  private static boolean isSpace(char c) {
    return c == ' ' || ((c < ' ' || c > '~') && WHITE_SPACE.indexOf(c) >= 0);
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
