package org.cookbook4j.text;

import static org.cookbook4j.common.Arguments.requireNonNegative;

import org.cookbook4j.text.unicode.Glyphs;
import org.cookbook4j.text.unicode.GraphemeBreaks;
import org.cookbook4j.text.unicode.Texts;

/**
 * How many terminal columns text takes.
 *
 * <pre>{@code
 * jshell> DisplayWidth.of("日本語 ❤️")
 * 9
 * }</pre>
 *
 * <p>East Asian wide characters and emoji sequences take two columns, and those of ambiguous width
 * one. Combining marks, ANSI escape sequences and control characters take none, so expand tabs and
 * split lines first. All methods take linear time.
 */
public final class DisplayWidth {
  private DisplayWidth() {}

  /** Returns the columns that {@code text} takes. */
  public static int of(CharSequence text) {
    return Glyphs.widthOf(Texts.of(text));
  }

  /**
   * Returns as many whole graphemes from the start of {@code text} as fit in {@code width} columns.
   * Escape sequences after the cut are kept, so that a colour still ends.
   */
  public static String truncate(CharSequence text, int width) {
    long room = requireNonNegative(width, "width");
    String string = Texts.of(text);
    if (string.indexOf(Glyphs.ESCAPE) < 0 && new GraphemeBreaks(string).skipNarrow(0) > width) {
      return string.substring(0, width);
    }
    StringBuilder kept = new StringBuilder();
    for (Glyphs glyphs = new Glyphs(string); glyphs.advance(); ) {
      room -= glyphs.width();
      if (room >= 0 || glyphs.isEscape()) {
        kept.append(string, glyphs.start(), glyphs.end());
      }
    }
    return kept.toString();
  }
}
