package org.cookbook4j.text;

import java.util.Collections;
import java.util.List;
import org.cookbook4j.text.unicode.GraphemeBreaks;
import org.cookbook4j.text.unicode.Texts;

/**
 * Text backwards, by grapheme or by word. Words are what stands between {@linkplain
 * CharSet#whitespace white space}.
 *
 * <pre>{@code
 * jshell> Reverse.graphemes("x👍🏽y")
 * "y👍🏽x"
 * }</pre>
 */
public final class Reverse {
  private Reverse() {}

  /** Reverses the graphemes, so that accents stay on their letters and flags stay whole. */
  public static String graphemes(CharSequence text) {
    String string = Texts.of(text);
    int length = string.length();
    StringBuilder reversed = new StringBuilder(string).reverse();
    // What is left is to turn each grapheme of several characters round again.
    GraphemeBreaks breaks = new GraphemeBreaks(string);
    for (int start = breaks.skipNarrow(0); start < length; ) {
      int end = breaks.after(start);
      for (int i = start; i < end; i++) {
        reversed.setCharAt(length - end + i - start, string.charAt(i));
      }
      start = breaks.skipNarrow(end);
    }
    return reversed.toString();
  }

  /** Reverses the words, with one space between them and none at the ends. */
  public static String words(CharSequence text) {
    return backwards(Texts.words(Texts.of(text)), " ");
  }

  /** Reverses the words and the gaps, each of which stays as it was between its two neighbours. */
  public static String wordsKeepingSpacing(CharSequence text) {
    return backwards(Texts.wordsAndGaps(Texts.of(text)), "");
  }

  private static String backwards(List<String> parts, String separator) {
    Collections.reverse(parts);
    return String.join(separator, parts);
  }
}
