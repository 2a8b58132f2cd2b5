package org.cookbook4j.text.layout;

import org.cookbook4j.text.unicode.Glyphs;
import org.cookbook4j.text.unicode.Letters;
import org.cookbook4j.text.unicode.Texts;
import org.jspecify.annotations.Nullable;

/** Text as a row of glyphs, with their widths and the places where a line may end. */
public final class Paragraph {
  private final String text;
  private final int size;

  // These are null if the text is plain: each char is a glyph of one column, and spaces are breaks.
  private final int @Nullable [] offsets;
  private final int @Nullable [] columns;
  private final @Nullable UnicodeBreaks breaks;

  /** Each of the white space characters of ASCII becomes a space. */
  public Paragraph(String source) {
    boolean isPlain = isPlain(source);
    text = isPlain ? source.replace('\n', ' ') : withSpaces(source);
    if (isPlain || isPlain(text)) {
      size = text.length();
      offsets = null;
      columns = null;
      breaks = null;
      return;
    }
    offsets = new int[text.length() + 1];
    columns = new int[text.length() + 1];
    int count = 0;
    for (Glyphs glyphs = new Glyphs(text); glyphs.advance(); count++) {
      boolean isSoftHyphen = text.charAt(glyphs.start()) == Texts.SOFT_HYPHEN;
      offsets[count + 1] = glyphs.end();
      columns[count + 1] = columns[count] + (isSoftHyphen ? 0 : glyphs.width());
    }
    size = count;
    breaks = UnicodeBreaks.mayApplyTo(text) ? new UnicodeBreaks(text, offsets, size) : null;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Letters.isNarrow(c) && c != '\n') {
        return false;
      }
    }
    return true;
  }

  private static String withSpaces(String source) {
    char[] chars = TabStops.expand(source.replace("\r\n", "\n"), TabStops.USUAL_SIZE).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] >= '\n' && chars[i] <= '\r' ? ' ' : chars[i];
    }
    return new String(chars);
  }

  int size() {
    return size;
  }

  /** Returns the columns of the glyphs in a range. */
  public int width(int from, int to) {
    return columns == null ? to - from : columns[to] - columns[from];
  }

  /** Tells whether all of the glyphs take more than this many columns. */
  public boolean isWiderThan(int room) {
    return width(0, size) > room;
  }

  /** A soft hyphen has done its job once the lines are known, and a terminal might show it. */
  String text(int from, int to) {
    String part = text.substring(offset(from), offset(to));
    return breaks == null ? part : part.replace(String.valueOf(Texts.SOFT_HYPHEN), "");
  }

  /** A space that carries a combining mark is something to see, and must not be dropped. */
  public boolean isSpace(int index) {
    return isBare(index, ' ') && (breaks == null || !breaks.glued.get(index));
  }

  /** Skips what surely fits on a line: up to the last gap within {@code room}, if that is known. */
  public int lastSpaceWithin(int start, int room) {
    if (columns != null) {
      return start;
    } else if (size - start <= room) {
      return size;
    }
    int at = start + room;
    while (at > start && (text.charAt(at) != ' ' || text.charAt(at - 1) == ' ')) {
      at--;
    }
    return at;
  }

  boolean isBreakWithoutSpace(int index) {
    return breaks != null && breaks.extra.get(index);
  }

  /** Tells whether a glyph is this character with no mark on it. */
  boolean isBare(int index, int character) {
    return base(index) == character && offset(index + 1) == offset(index) + 1;
  }

  boolean breaksAtSoftHyphen(int index) {
    return isBreakWithoutSpace(index) && base(index - 1) == Texts.SOFT_HYPHEN;
  }

  /** True of the no-break spaces and the word joiner. */
  boolean isGlue(int index) {
    return "\u00A0\u2007\u202F\u2060".indexOf(base(index)) >= 0;
  }

  /** True before a name in a path or an address, but not after a sign or inside a number. */
  boolean startsAfterPunctuation(int index) {
    return "/\\-_.,;:=&?|".indexOf(base(index - 1)) >= 0
        && index >= 2
        && Texts.isWordPart(base(index - 2))
        && !isInsideNumber(index);
  }

  /** A number takes in the separators between its digits, and the signs around it. */
  boolean isInsideNumber(int index) {
    boolean digitBefore = Character.isDigit(base(index - 1));
    boolean digitAfter = Character.isDigit(base(index));
    return (digitBefore && !Character.isLetter(base(index)))
        || (digitAfter
            && Character.isDigit(base(index - 2))
            && !Character.isLetter(base(index - 1)))
        || (digitAfter && !Texts.isWordPart(base(index - 1)) && !Texts.isWordPart(base(index - 2)));
  }

  boolean isHyphen(int index) {
    return base(index) == '-';
  }

  /** Returns the end of the gap or word at {@code start}. */
  public int endOfRun(int start) {
    if (offsets == null && text.charAt(start) != ' ') {
      int space = text.indexOf(' ', start);
      return space < 0 ? size : space;
    }
    int end = start + 1;
    while (end < size && isSpace(end) == isSpace(start) && !isBreakWithoutSpace(end)) {
      end++;
    }
    return end;
  }

  /** Returns the end of the gap, dash, word or hyphenated part of a word at {@code start}. */
  int endOfPart(int start, boolean breaksHyphens) {
    if (isSpace(start) || !breaksHyphens) {
      return endOfRun(start);
    }
    if (startsDash(start)) {
      return endOfHyphens(start);
    }
    for (int end = start + 1; ; end++) {
      if (end == size || isSpace(end) || isBreakWithoutSpace(end) || startsDash(end)) {
        return end;
      }
      if (joinsWords(end)) {
        return end + 1;
      }
    }
  }

  /** True of the hyphen in "well-known", but not of those in "e-mail", "--help" and "10-20". */
  private boolean joinsWords(int index) {
    return isHyphen(index) && hasTwoLetters(index, -1) && hasTwoLetters(index, 1);
  }

  private boolean hasTwoLetters(int hyphen, int direction) {
    int second = hyphen + 2 * direction;
    return isLetter(hyphen + direction) && isLetter(isHyphen(second) ? second + direction : second);
  }

  /** A dash is two or more hyphens between words. */
  private boolean startsDash(int index) {
    return isHyphen(index)
        && isHyphen(index + 1)
        && (Texts.isWordPart(base(index - 1)) || "!\"'&.,?".indexOf(base(index - 1)) >= 0)
        && Texts.isWordPart(base(endOfHyphens(index)));
  }

  private int endOfHyphens(int start) {
    int end = start;
    while (isHyphen(end)) {
      end++;
    }
    return end;
  }

  private boolean isLetter(int index) {
    return Character.isLetter(base(index)) || base(index) == '_';
  }

  private int base(int index) {
    return index >= 0 && index < size ? text.codePointAt(offset(index)) : 0;
  }

  private int offset(int index) {
    return offsets == null ? index : offsets[index];
  }
}
