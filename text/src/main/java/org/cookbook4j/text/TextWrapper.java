package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.layout.LineBreaker;
import org.cookbook4j.text.layout.LineBreaker.LongWords;
import org.cookbook4j.text.layout.Paragraph;
import org.cookbook4j.text.unicode.Glyphs;
import org.cookbook4j.text.unicode.Texts;

/**
 * Breaks a paragraph into lines that fit a {@linkplain DisplayWidth display width}.
 *
 * <pre>{@code
 * jshell> TextWrapper.ofWidth(12).wrap("A state-of-the-art line breaker")
 * [A state-of-, the-art line, breaker]
 * }</pre>
 *
 * <p>Lines break at spaces, after the hyphens of compound words, and inside a word that is longer
 * than a line, but never inside a grapheme or at a no-break space. Chinese, Japanese, Thai and
 * other scripts with no spaces break where Unicode's rules (UAX 14) allow, and so does any text at
 * a zero-width space. A soft hyphen shows as a hyphen where a line ends, and is dropped elsewhere.
 *
 * <p>Tabs are expanded, line ends count as spaces, and spaces at a break are dropped. A line is too
 * wide only if a single grapheme does not fit, or under {@link #keepingLongWords}. Time is linear.
 */
public final class TextWrapper implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final int width;
  private final String firstIndent;
  private final String laterIndent;
  private final boolean breaksHyphens;
  private final boolean breaksLongWords;

  private TextWrapper(
      int width,
      String firstIndent,
      String laterIndent,
      boolean breaksHyphens,
      boolean breaksLongWords) {
    this.width = width;
    this.firstIndent = firstIndent;
    this.laterIndent = laterIndent;
    this.breaksHyphens = breaksHyphens;
    this.breaksLongWords = breaksLongWords;
  }

  /** Returns a wrapper to lines of at most {@code width} columns, indent included. */
  public static TextWrapper ofWidth(int width) {
    return new TextWrapper(requirePositive(width, "width"), "", "", true, true);
  }

  /** Returns a copy that starts every line with {@code indent}. */
  public TextWrapper withIndent(String indent) {
    return withIndent(requireNonNull(indent, "indent"), indent);
  }

  /**
   * Returns a copy that starts the first line with {@code first}, and the others with {@code
   * later}.
   *
   * @throws IllegalArgumentException if either leaves no room for text
   */
  public TextWrapper withIndent(String first, String later) {
    return new TextWrapper(
        width,
        requireRoom(first, "first"),
        requireRoom(later, "later"),
        breaksHyphens,
        breaksLongWords);
  }

  private String requireRoom(String indent, String name) {
    if (DisplayWidth.of(requireNonNull(indent, name)) >= width) {
      throw new IllegalArgumentException(
          "the indent " + Messages.quote(indent) + " leaves no room in a width of " + width);
    }
    return indent;
  }

  /** Returns a copy that gives hyphens no special treatment. */
  public TextWrapper keepingHyphenatedWords() {
    return new TextWrapper(width, firstIndent, laterIndent, false, breaksLongWords);
  }

  /** Returns a copy that lets a word longer than a line, such as a URL, stick out. */
  public TextWrapper keepingLongWords() {
    return new TextWrapper(width, firstIndent, laterIndent, breaksHyphens, false);
  }

  /** Returns the lines as an unmodifiable list, which is empty for blank text. */
  public List<String> wrap(CharSequence text) {
    return new LineBreaker(
            Texts.of(text), breaksHyphens, breaksLongWords ? LongWords.CUT : LongWords.KEEP)
        .lines(width, firstIndent, laterIndent);
  }

  /** Returns the lines with LF between them. */
  public String fill(CharSequence text) {
    return String.join("\n", wrap(text));
  }

  /**
   * Puts {@code text} on one line, with single spaces and no indent. If that is too wide, it keeps
   * the words that fit before {@code ellipsis}, or the graphemes if not even one word does.
   *
   * @throws IllegalArgumentException if {@code ellipsis} alone is too wide
   */
  public String shorten(CharSequence text, String ellipsis) {
    int room = width - DisplayWidth.of(requireNonNull(ellipsis, "ellipsis"));
    if (room < 0) {
      throw new IllegalArgumentException(
          "the ellipsis " + Messages.quote(ellipsis) + " is wider than " + width);
    }
    String line = startOfLine(Texts.of(text));
    if (DisplayWidth.of(line) <= width) {
      return line;
    }
    Paragraph glyphs = new Paragraph(line);
    if (!glyphs.isWiderThan(room)) { // Only its soft hyphens make it too wide.
      return shorten(line.replace("\u00AD", ""), ellipsis);
    }
    int end = glyphs.lastSpaceWithin(0, room);
    for (int next = glyphs.endOfRun(end);
        glyphs.width(0, next) <= room;
        next = glyphs.endOfRun(next)) {
      end = glyphs.isSpace(next - 1) ? end : next;
    }
    return DisplayWidth.truncate(line, end > 0 ? glyphs.width(0, end) : room) + ellipsis;
  }

  /** Returns enough words to overfill the width, or all. Later escape sequences must be kept. */
  private String startOfLine(String text) {
    String start = Texts.squeeze(text, width);
    boolean isEnough =
        start.length() <= width
            || (text.indexOf(Glyphs.ESCAPE) < 0 && new Paragraph(start).isWiderThan(width));
    return isEnough ? start : Texts.squeeze(text, Integer.MAX_VALUE);
  }
}
