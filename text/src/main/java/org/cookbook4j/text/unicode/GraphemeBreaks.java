package org.cookbook4j.text.unicode;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import org.jspecify.annotations.Nullable;

/** Finds where graphemes end, and asks ICU only around rarer characters. */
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
    if (isCommon(first) && isCommon(second)) {
      return first == '\r' && second == '\n' ? start + 2 : start + 1;
    }
    if (icu == null) {
      icu = BreakIterator.getCharacterInstance(ULocale.ROOT);
      icu.setText(text);
    }
    return icu.current() == start ? icu.next() : icu.following(start);
  }

  /** Passes over graphemes of one narrow character, and returns the start of a later grapheme. */
  public int skipNarrow(int start) {
    int end = Letters.endOfNarrow(text, start);
    // The last of them may carry the mark that follows.
    return end == text.length() ? end : Math.max(start, end - 1);
  }

  private static boolean isCommon(char c) {
    return c < Texts.FIRST_NON_ASCII || Letters.isNarrow(c) || Letters.isWide(c);
  }
}
