package org.cookbook4j.shortcuts.pretty;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cookbook4j.shortcuts.pretty.Token.Role;

/** Puts each group on one line if it fits, and else puts its items on lines of their own. */
public final class Typesetter {
  private static final int INDENT = 2;

  private enum Layout {
    ONE_LINE,
    ITEM_PER_LINE,
    PACKED
  }

  private final int width;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Layout> groups = new ArrayDeque<>();
  private long column;

  private Typesetter(int width) {
    this.width = width;
  }

  /** Returns the lines, which are wider than {@code width} only where one token is. */
  public static String set(List<Token> tokens, int width) {
    Typesetter typesetter = new Typesetter(width);
    boolean isFirstItem = true;
    for (Token token : tokens) {
      typesetter.place(token, isFirstItem);
      isFirstItem = token.role == Role.OPENING;
    }
    return typesetter.out.toString();
  }

  private void place(Token token, boolean isFirstItem) {
    Layout around = groups.peek();
    if (token.role == Role.CLOSING) {
      if (groups.pop() != Layout.ONE_LINE) {
        breakLine();
      }
    } else if (around != null && !token.followsKey) {
      write(isFirstItem ? "" : ",");
      if (around == Layout.ONE_LINE
          || (around == Layout.PACKED && !isFirstItem && fits(token, 1))) {
        write(isFirstItem ? "" : " ");
      } else {
        breakLine();
      }
    }
    if (token.role == Role.OPENING) {
      Layout broken = token.isPackable ? Layout.PACKED : Layout.ITEM_PER_LINE;
      groups.push(around == Layout.ONE_LINE || fits(token, 0) ? Layout.ONE_LINE : broken);
    }
    write(token.text);
  }

  /** Inside a group, a column is kept free for the comma that may follow. */
  private boolean fits(Token item, int gap) {
    return column + gap + item.flatWidth + (groups.isEmpty() ? 0 : 1) <= width;
  }

  /** Indenting stops at the width, so that a long chain takes linear space. */
  private void breakLine() {
    out.append('\n');
    column = 0;
    write(" ".repeat((int) Math.min((long) INDENT * groups.size(), width)));
  }

  private void write(String text) {
    if (!text.isEmpty()) {
      out.append(text);
      column += text.codePointCount(0, text.length());
    }
  }
}
