package org.cookbook4j.text.unicode;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import org.jspecify.annotations.Nullable;

/** Finds where graphemes end, and asks ICU only around characters outside ASCII. */
public final class GraphemeBreaks {
  private final String text;
  private @Nullable BreakIterator icu;

  /** Finds the breaks in {@code text}. */
  public GraphemeBreaks(String text) {
    this.text = text;
  }

  /** Returns the end of the grapheme that starts at {@code start}. */
  public int after(int start) {
    char first = text.charAt(start);
    char second = start + 1 < text.length() ? text.charAt(start + 1) : ' ';
    if ((first | second) < Texts.FIRST_NON_ASCII) {
      return first == '\r' && second == '\n' ? start + 2 : start + 1;
    }
    if (icu == null) {
      icu = BreakIterator.getCharacterInstance(ULocale.ROOT);
      icu.setText(text);
    }
    return icu.current() == start ? icu.next() : icu.following(start);
  }
}
