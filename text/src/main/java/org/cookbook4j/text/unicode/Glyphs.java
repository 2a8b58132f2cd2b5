package org.cookbook4j.text.unicode;

/** A cursor over what a terminal treats as units: graphemes and escape sequences. */
public final class Glyphs {
  public static final char ESCAPE = '\u001B';
  private static final char BELL = '\u0007';

  private final String text;
  private final GraphemeBreaks breaks;
  private int start;
  private int end;

  /** Starts before the first glyph. */
  public Glyphs(String text) {
    this.text = text;
    this.breaks = new GraphemeBreaks(text);
  }

  /** Moves to the next glyph, if there is one. */
  public boolean advance() {
    start = end;
    if (start == text.length()) {
      return false;
    }
    end = isEscape() ? endOfEscape() : breaks.after(start);
    return true;
  }

  /** Returns where the current glyph starts. */
  public int start() {
    return start;
  }

  /** Returns where the current glyph ends. */
  public int end() {
    return end;
  }

  /** Tells whether the current glyph is an escape sequence. */
  public boolean isEscape() {
    return text.charAt(start) == ESCAPE;
  }

  /** Returns the columns that the current glyph takes. */
  public int width() {
    char first = text.charAt(start);
    if (first < ' ' || first == 0x7F) {
      return 0;
    }
    if (end == start + 1 && (Letters.isNarrow(first) || Letters.isWide(first))) {
      return Letters.isNarrow(first) ? 1 : 2;
    }
    return GraphemeWidth.of(text, start, end);
  }

  /** Follows ECMA-48. An unfinished sequence is only its escape character. */
  private int endOfEscape() {
    if (isIn(start + 1, ']', ']')) {
      return endOfCommandString(start + 2);
    }
    boolean controlSequence = isIn(start + 1, '[', '[');
    int index = start + (controlSequence ? 2 : 1);
    while (isIn(index, ' ', controlSequence ? '?' : '/')) {
      index++;
    }
    return isIn(index, '0', '~') ? index + 1 : start + 1;
  }

  /** Hyperlinks and window titles run to a bell or to ESC and a backslash. */
  private int endOfCommandString(int from) {
    int index = from;
    while (isIn(index, ' ', Character.MAX_VALUE)) {
      index++;
    }
    if (isIn(index, BELL, BELL)) {
      return index + 1;
    }
    return text.startsWith(ESCAPE + "\\", index) ? index + 2 : start + 1;
  }

  private boolean isIn(int index, char lowest, char highest) {
    return index < text.length() && text.charAt(index) >= lowest && text.charAt(index) <= highest;
  }

  /** Returns the columns that all of {@code text} takes. */
  public static int widthOf(String text) {
    if (Letters.endOfNarrow(text, 0) == text.length()) {
      return text.length();
    }
    int width = 0;
    for (Glyphs glyphs = new Glyphs(text); glyphs.advance(); ) {
      width += glyphs.width();
    }
    return width;
  }
}
