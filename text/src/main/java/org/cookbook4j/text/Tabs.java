package org.cookbook4j.text;

import static org.cookbook4j.common.Arguments.requirePositive;

import org.cookbook4j.text.layout.TabStops;
import org.cookbook4j.text.unicode.Texts;

/**
 * Converts between tabs and spaces by tab stop.
 *
 * <pre>{@code
 * jshell> Tabs.expand("a\tbcd\te", 4)
 * "a   bcd e"
 * jshell> Tabs.compress("a   bcd e", 4)
 * "a\tbcd e"
 * }</pre>
 *
 * <p>Each code point is one column, as compilers count them, and LF and CR start again at column 0.
 */
public final class Tabs {

  private Tabs() {}

  /** Replaces each tab by the spaces that reach the next multiple of {@code tabSize}. */
  public static String expand(CharSequence text, int tabSize) {
    requirePositive(tabSize, "tabSize");
    return TabStops.expand(Texts.of(text), tabSize);
  }

  /**
   * Replaces two or more spaces that end at a tab stop by a tab. The result expands to what {@code
   * text} expands to.
   */
  public static String compress(CharSequence text, int tabSize) {
    requirePositive(tabSize, "tabSize");
    return Texts.mapLines(Texts.of(text), line -> compressLine(line, tabSize));
  }

  private static String compressLine(String line, int tabSize) {
    StringBuilder out = new StringBuilder(line.length());
    int column = 0;
    int spaces = 0;
    for (int codePoint : line.codePoints().toArray()) {
      column = codePoint == '\t' ? 0 : (column + 1) % tabSize;
      spaces += codePoint == ' ' || codePoint == '\t' ? 1 : -spaces;
      out.appendCodePoint(codePoint);
      if (column == 0) {
        if (spaces > 1) {
          out.setLength(out.length() - spaces);
          out.append('\t');
        }
        spaces = 0;
      }
    }
    return out.toString();
  }
}
