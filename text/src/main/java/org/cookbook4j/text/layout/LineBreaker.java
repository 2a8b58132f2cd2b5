package org.cookbook4j.text.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cookbook4j.text.unicode.Glyphs;

/** One greedy pass over a paragraph. */
public final class LineBreaker {
  private final Paragraph glyphs;
  private final boolean breaksHyphens;
  private final boolean breaksLongWords;
  private int position;
  private int partEnd;

  /** Starts at the beginning of {@code text}. */
  public LineBreaker(String text, boolean breaksHyphens, boolean breaksLongWords) {
    this.glyphs = new Paragraph(text);
    this.breaksHyphens = breaksHyphens;
    this.breaksLongWords = breaksLongWords;
  }

  /** Returns the lines, each with its indent and at most {@code width} columns wide. */
  public List<String> lines(int width, String firstIndent, String laterIndent) {
    List<String> lines = new ArrayList<>();
    while (position < glyphs.size()) {
      if (!lines.isEmpty() && glyphs.isSpace(position)) {
        position = partEnd();
        continue;
      }
      String indent = lines.isEmpty() ? firstIndent : laterIndent;
      int start = position;
      fillLine(start, width - Glyphs.widthOf(indent));
      int end = position;
      while (end > start && glyphs.isSpace(end - 1)) {
        end--;
      }
      if (end > start) {
        lines.add(indent + glyphs.text(start, end));
      }
    }
    return Collections.unmodifiableList(lines);
  }

  /** Remembers the end, since finding it again for each line of a long word would be quadratic. */
  private int partEnd() {
    if (position >= partEnd) {
      partEnd = breaksHyphens ? glyphs.endOfPart(position) : glyphs.endOfRun(position);
    }
    return partEnd;
  }

  private void fillLine(int start, int room) {
    while (position < glyphs.size() && glyphs.width(start, partEnd()) <= room) {
      position = partEnd;
    }
    if (position == glyphs.size() || glyphs.width(position, partEnd) <= room) {
      return;
    }
    if (breaksLongWords) {
      position = Math.max(start + 1, cutLongWord(start, room));
    } else if (position == start) {
      position = partEnd;
    }
  }

  private int cutLongWord(int lineStart, int room) {
    int end = position;
    int afterHyphen = 0;
    boolean sawOther = false;
    while (glyphs.width(lineStart, end + 1) <= room) {
      afterHyphen = sawOther && glyphs.isHyphen(end) ? end + 1 : afterHyphen;
      sawOther |= !glyphs.isHyphen(end);
      end++;
    }
    return breaksHyphens && afterHyphen > 0 ? afterHyphen : end;
  }
}
