package org.cookbook4j.text;

import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cookbook4j.text.unicode.GraphemeBreaks;
import org.cookbook4j.text.unicode.Texts;

/**
 * Text as the characters that a reader sees: the extended grapheme clusters of Unicode's UAX #29.
 *
 * <pre>{@code
 * jshell> Graphemes.split("ok👍🏽🇫🇷")
 * [o, k, 👍🏽, 🇫🇷]
 * }</pre>
 *
 * <p>A letter with its accents, an emoji sequence, a flag and CRLF are one grapheme each. The rules
 * come from ICU, so they are the same on every JDK. All methods take linear time.
 */
public final class Graphemes {
  private Graphemes() {}

  /** Returns the graphemes of {@code text} as an unmodifiable list. */
  public static List<String> split(CharSequence text) {
    String string = Texts.of(text);
    GraphemeBreaks breaks = new GraphemeBreaks(string);
    List<String> graphemes = new ArrayList<>(string.length());
    for (int start = 0, end; start < string.length(); start = end) {
      end = breaks.after(start);
      graphemes.add(string.substring(start, end));
    }
    return Collections.unmodifiableList(graphemes);
  }

  /** Returns the graphemes of {@code text}, each found when it is pulled. */
  public static Stream<String> stream(CharSequence text) {
    return StreamSupport.stream(new Splitter(Texts.of(text)), false);
  }

  /** Returns how many graphemes {@code text} has. */
  public static int count(CharSequence text) {
    String string = Texts.of(text);
    GraphemeBreaks breaks = new GraphemeBreaks(string);
    int count = 0;
    for (int index = 0; index < string.length(); index = breaks.after(index)) {
      count++;
    }
    return count;
  }

  /** Returns the first {@code count} graphemes of {@code text}, or all of it if it has fewer. */
  public static String truncate(CharSequence text, int count) {
    requireNonNegative(count, "count");
    String string = Texts.of(text);
    GraphemeBreaks breaks = new GraphemeBreaks(string);
    int end = 0;
    for (int taken = 0; taken < count && end < string.length(); taken++) {
      end = breaks.after(end);
    }
    return string.substring(0, end);
  }

  private static final class Splitter extends Spliterators.AbstractSpliterator<String> {
    private final String text;
    private final GraphemeBreaks breaks;
    private int position;

    Splitter(String text) {
      super(text.length(), ORDERED | NONNULL | IMMUTABLE);
      this.text = text;
      this.breaks = new GraphemeBreaks(text);
    }

    @Override
    public boolean tryAdvance(Consumer<? super String> action) {
      if (position == text.length()) {
        return false;
      }
      int start = position;
      position = breaks.after(start);
      action.accept(text.substring(start, position));
      return true;
    }
  }
}
