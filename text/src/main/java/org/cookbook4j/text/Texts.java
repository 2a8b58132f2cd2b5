package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Small facts about text that several tools need. */
final class Texts {
  static final int FIRST_NON_ASCII = 0x80;
  static final char REPLACEMENT = '\uFFFD';

  private Texts() {}

  /**
   * Checks the parameter that every tool calls {@code text}, and takes a copy that cannot change.
   */
  static String of(CharSequence text) {
    return requireNonNull(text, "text").toString();
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_NON_ASCII) {
        return false;
      }
    }
    return true;
  }

  /** Letters, digits, the marks on them and the underscore. */
  static boolean isWordPart(int codePoint) {
    return Character.isLetterOrDigit(codePoint) || codePoint == '_' || isMark(codePoint);
  }

  static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  static boolean isLoneSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  static boolean splitsPair(CharSequence text, int index) {
    return index > 0
        && index < text.length()
        && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
  }

  /** Controls, and the marks that make a terminal show the rest of a line in another order. */
  static boolean steersTerminal(int codePoint) {
    return Character.isISOControl(codePoint)
        || (codePoint >= 0x202A && codePoint <= 0x202E)
        || (codePoint >= 0x2066 && codePoint <= 0x2069);
  }

  /**
   * Passes each line that is not empty, without its end, through {@code change}, and keeps the ends
   * as they are.
   */
  static String mapLines(String text, UnaryOperator<String> change) {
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
  static List<String> wordsAndGaps(String text) {
    CharSet spaces = CharSet.whitespace();
    List<String> runs = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = spaces.skip(text, start, spaces.contains(text.charAt(start)));
      runs.add(text.substring(start, end));
      start = end;
    }
    return runs;
  }

  static List<String> words(String text) {
    return wordsAndGaps(text).stream().filter(CharSet.whitespace()::noneIn).toList();
  }

  static String label(int codePoint) {
    return String.format(Locale.ROOT, "U+%04X", codePoint);
  }

  static Optional<Charset> charsetNamed(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
