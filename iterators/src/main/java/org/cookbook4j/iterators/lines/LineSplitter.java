package org.cookbook4j.iterators.lines;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.cookbook4j.iterators.pull.Derived;
import org.cookbook4j.iterators.pull.Feed;

/** Finds the lines in a series of text blocks. */
public final class LineSplitter implements Derived.Step<String> {
  private final Feed<CharSequence> blocks;
  private final StringBuilder unfinished = new StringBuilder();
  private String block = "";
  private int position;
  private boolean afterCarriageReturn;

  /** Splits blocks that may end inside a line. */
  public LineSplitter(Feed<CharSequence> blocks) {
    this.blocks = blocks;
  }

  @Override
  public boolean emit(Consumer<? super String> action) {
    while (hasText()) {
      if (afterCarriageReturn && block.charAt(position) == '\n') {
        position++;
      }
      int start = position;
      int end = lineEnd(start);
      afterCarriageReturn = end < block.length() && block.charAt(end) == '\r';
      position = end + 1;
      if (end < block.length()) {
        action.accept(finish(block.substring(start, end)));
        return true;
      }
      unfinished.append(block, start, end);
    }
    if (unfinished.isEmpty()) {
      return false;
    }
    action.accept(finish(""));
    return true;
  }

  private boolean hasText() {
    while (position >= block.length()) {
      if (!blocks.advance()) {
        return false;
      }
      block = requireNonNull(blocks.item(), "blocks has null").toString();
      position = 0;
    }
    return true;
  }

  private int lineEnd(int start) {
    int end = start;
    while (end < block.length() && block.charAt(end) != '\n' && block.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private String finish(String lastPiece) {
    if (unfinished.isEmpty()) {
      return lastPiece;
    }
    String line = unfinished.append(lastPiece).toString();
    unfinished.setLength(0);
    return line;
  }
}
