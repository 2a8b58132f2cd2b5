package org.cookbook4j.shortcuts.pretty;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cookbook4j.shortcuts.pretty.Token.Role;

/** Keeps each group on one line if it fits, and else puts its items on lines of their own. */
public final class Typesetter {
  private static final int INDENT = 2;

  private final String flat;
  private final int width;
  private final StringBuilder out;

  /** The openings of the groups that did not fit. */
  private final Deque<Token> broken = new ArrayDeque<>();

  private int column;

  private Typesetter(String flat, int width) {
    this.flat = flat;
    this.width = width;
    out = new StringBuilder(flat.length());
  }

  /** Returns the lines, which are wider than {@code width} only where one token is. */
  public static String set(Outliner outline, int width) {
    Typesetter typesetter = new Typesetter(outline.flat(), width);
    List<Token> tokens = outline.tokens();
    boolean isFirstItem = true;
    for (int i = 0; i < tokens.size(); ) {
      Token token = tokens.get(i);
      typesetter.separate(token, isFirstItem);
      isFirstItem = token.role == Role.OPENING && !typesetter.fits(token, 0);
      if (isFirstItem) {
        typesetter.broken.push(token);
      }
      typesetter.write(token.start, isFirstItem ? token.end : token.itemEnd);
      i = isFirstItem ? i + 1 : token.tokensEnd;
    }
    return typesetter.out.toString();
  }

  private void separate(Token token, boolean isFirstItem) {
    if (token.role == Role.CLOSING) {
      broken.pop();
      breakLine();
    } else if (!broken.isEmpty() && !token.followsKey) {
      if (!isFirstItem) {
        out.append(',');
        column++;
      }
      if (broken.element().isPackable && !isFirstItem && fits(token, 1)) {
        out.append(' ');
        column++;
      } else {
        breakLine();
      }
    }
  }

  /** Inside a group, a column is kept free for the comma that may follow. */
  private boolean fits(Token item, int gap) {
    long room = (long) width - column - gap - (broken.isEmpty() ? 0 : 1);
    int chars = item.itemEnd - item.start;
    // A code point has two chars at most, so the items of a deep chain need not each be counted.
    return chars <= room
        || (chars <= 2 * room && flat.codePointCount(item.start, item.itemEnd) <= room);
  }

  /** Indenting stops at the width, so that a long chain takes linear space. */
  private void breakLine() {
    column = (int) Math.min((long) INDENT * broken.size(), width);
    out.append('\n').append(" ".repeat(column));
  }

  private void write(int start, int end) {
    out.append(flat.substring(start, end));
    column += flat.codePointCount(start, end);
  }
}
