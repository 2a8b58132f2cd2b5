package org.cookbook4j.text.layout;

import org.cookbook4j.text.unicode.Glyphs;
import org.cookbook4j.text.unicode.Texts;

/** Text as a row of glyphs, with their widths and the places where a line may end. */
public final class Paragraph {
  private final String text;
  private final int[] offsets;
  private final int[] columns;
  private final int size;

  /** Each of the white space characters of ASCII becomes a space. */
  public Paragraph(String source) {
    char[] chars = TabStops.expand(source.replace("\r\n", "\n"), TabStops.USUAL_SIZE).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] >= '\n' && chars[i] <= '\r' ? ' ' : chars[i];
    }
    text = new String(chars);
    offsets = new int[chars.length + 1];
    columns = new int[chars.length + 1];
    int count = 0;
    for (Glyphs glyphs = new Glyphs(text); glyphs.advance(); count++) {
      offsets[count + 1] = glyphs.end();
      columns[count + 1] = columns[count] + glyphs.width();
    }
    size = count;
  }

  int size() {
    return size;
  }

  /** Returns the columns of the glyphs in a range. */
  public int width(int from, int to) {
    return columns[to] - columns[from];
  }

  String text(int from, int to) {
    return text.substring(offsets[from], offsets[to]);
  }

  /** A space that carries a combining mark is something to see, and must not be dropped. */
  public boolean isSpace(int index) {
    return base(index) == ' ' && offsets[index + 1] == offsets[index] + 1;
  }

  boolean isHyphen(int index) {
    return base(index) == '-';
  }

  /** Returns the end of the gap or word at {@code start}. */
  public int endOfRun(int start) {
    int end = start + 1;
    while (end < size && isSpace(end) == isSpace(start)) {
      end++;
    }
    return end;
  }

  /** Returns the end of the gap, dash, word or hyphenated part of a word at {@code start}. */
  int endOfPart(int start) {
    if (isSpace(start)) {
      return endOfRun(start);
    }
    if (startsDash(start)) {
      return endOfHyphens(start);
    }
    for (int end = start + 1; ; end++) {
      if (end == size || isSpace(end) || startsDash(end)) {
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
    return index >= 0 && index < size ? text.codePointAt(offsets[index]) : 0;
  }
}
