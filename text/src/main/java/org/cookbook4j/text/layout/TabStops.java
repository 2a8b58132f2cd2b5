package org.cookbook4j.text.layout;

import org.cookbook4j.text.unicode.Texts;

/** Turns tabs into spaces, counting each code point as one column. */
public final class TabStops {
  public static final int USUAL_SIZE = 8;

  private TabStops() {}

  /** Replaces each tab by the spaces that reach the next multiple of {@code tabSize}. */
  public static String expand(String text, int tabSize) {
    return text.indexOf('\t') < 0 ? text : Texts.mapLines(text, line -> expandLine(line, tabSize));
  }

  private static String expandLine(String line, int tabSize) {
    StringBuilder out = new StringBuilder();
    int start = 0;
    for (int tab = line.indexOf('\t'); tab >= 0; tab = line.indexOf('\t', start)) {
      out.append(line, start, tab)
          .append(" ".repeat(tabSize - line.codePointCount(start, tab) % tabSize));
      start = tab + 1;
    }
    return out.append(line, start, line.length()).toString();
  }
}
