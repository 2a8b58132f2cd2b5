package org.cookbook4j.text.template;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.unicode.Texts;

/** Cuts a template's text into holes and the literal text around them. */
public final class TemplateParser {
  private final String source;
  private final boolean strict;
  private final List<Hole> holes = new ArrayList<>();
  private final StringBuilder literal = new StringBuilder();
  private int position;

  private TemplateParser(CharSequence text, boolean strict) {
    this.source = Texts.of(text);
    this.strict = strict;
  }

  /** Returns a parser that refuses a stray marker. */
  public static TemplateParser strict(CharSequence text) {
    return new TemplateParser(text, true);
  }

  /** Returns a parser that keeps a stray marker as text. */
  public static TemplateParser lenient(CharSequence text) {
    return new TemplateParser(text, false);
  }

  /** Reads {@code $name} and <code>${name}</code>. */
  public TemplateParser readDollars() {
    while (copyUpTo(source.indexOf('$', position))) {
      boolean braced = source.startsWith("{", position + 1);
      int nameStart = position + (braced ? 2 : 1);
      int nameEnd = endOfName(nameStart);
      if (source.startsWith("$$", position)) {
        literal.append('$');
        position += 2;
      } else if (nameEnd > nameStart && (!braced || source.startsWith("}", nameEnd))) {
        addHole(nameStart, nameEnd, braced ? nameEnd + 1 : nameEnd);
      } else {
        passOver("$", "starts no placeholder (write $$ for a dollar sign)");
      }
    }
    return this;
  }

  /** Reads the names between the two markers. */
  public TemplateParser readMarked(String opening, String closing) {
    if (requireNonNull(opening, "opening").isEmpty()
        || requireNonNull(closing, "closing").isEmpty()) {
      throw new IllegalArgumentException("a marker must not be empty");
    }
    if (holdsHalfACharacter(opening) || holdsHalfACharacter(closing)) {
      throw new IllegalArgumentException("a marker must not hold half of a surrogate pair");
    }
    int close = -1;
    while (copyUpTo(source.indexOf(opening, position))) {
      int nameStart = position + opening.length();
      if (close < nameStart) {
        close = indexOrEnd(closing, nameStart);
      }
      if (close == source.length() || indexOrEnd(opening, nameStart) + opening.length() <= close) {
        passOver(opening, "is never closed");
      } else {
        addHole(nameStart, close, close + closing.length());
      }
    }
    return this;
  }

  private static boolean holdsHalfACharacter(String marker) {
    return marker.codePoints().anyMatch(Texts::isLoneSurrogate);
  }

  private int indexOrEnd(String marker, int from) {
    int index = source.indexOf(marker, from);
    return index < 0 ? source.length() : index;
  }

  /** Moves to the marker at {@code index}, or to the end if there is none. */
  private boolean copyUpTo(int index) {
    int end = index < 0 ? source.length() : index;
    literal.append(source, position, end);
    position = end;
    return index >= 0;
  }

  private int endOfName(int start) {
    int end = start;
    while (end < source.length()
        && source.charAt(end) < Texts.FIRST_NON_ASCII
        && Texts.isWordPart(source.charAt(end))) {
      end++;
    }
    return end > start && Character.isDigit(source.charAt(start)) ? start : end;
  }

  private void addHole(int nameStart, int nameEnd, int end) {
    holes.add(
        new Hole(
            literal.toString(),
            source.substring(nameStart, nameEnd),
            source.substring(position, end)));
    literal.setLength(0);
    position = end;
  }

  private void passOver(String marker, String fault) {
    if (strict) {
      throw new IllegalArgumentException(
          "the "
              + marker
              + " at index "
              + position
              + " "
              + fault
              + ": "
              + Messages.quote(source.substring(position)));
    }
    literal.append(marker);
    position += marker.length();
  }

  /** Returns the whole text. */
  public String source() {
    return source;
  }

  /** Tells whether stray markers were refused. */
  public boolean isStrict() {
    return strict;
  }

  /** Returns the placeholders in order. */
  public Hole[] holes() {
    return holes.toArray(Hole[]::new);
  }

  /** Returns the text after the last placeholder. */
  public String tail() {
    return literal.toString();
  }
}
