package org.cookbook4j.text.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cookbook4j.text.unicode.Glyphs;
import org.cookbook4j.text.unicode.Texts;

/** One greedy pass over a paragraph. */
public final class LineBreaker {
  /** What becomes of a word that is longer than a line. */
  public enum LongWords {
    CUT,
    /** It is cut at its punctuation if it can be, as a URL is, and never inside a number. */
    CUT_WITH_CARE,
    KEEP
  }

  private final Paragraph glyphs;
  private final boolean breaksHyphens;
  private final LongWords longWords;
  private int position;
  private int partEnd;

  /** Starts at the beginning of {@code text}. */
  public LineBreaker(String text, boolean breaksHyphens, LongWords longWords) {
    this.glyphs = new Paragraph(text);
    this.breaksHyphens = breaksHyphens;
    this.longWords = longWords;
  }

  /** Returns the lines, each with its indent and at most {@code width} columns wide. */
  public List<String> lines(int width, String firstIndent, String laterIndent) {
    List<String> lines = new ArrayList<>();
    int firstRoom = width - Glyphs.widthOf(firstIndent);
    int laterRoom = width - Glyphs.widthOf(laterIndent);
    while (position < glyphs.size()) {
      if (!lines.isEmpty() && glyphs.isSpace(position)) {
        position = partEnd();
        continue;
      }
      String indent = lines.isEmpty() ? firstIndent : laterIndent;
      int room = lines.isEmpty() ? firstRoom : laterRoom;
      int start = position;
      fillLine(start, room);
      int end = position;
      boolean endsInSpace = false;
      while (end > start
          && (glyphs.isBare(end - 1, ' ') || glyphs.isBare(end - 1, Texts.SOFT_HYPHEN))) {
        end--;
        endsInSpace |= glyphs.isBare(end, ' ');
      }
      if (end > start) {
        boolean showsHyphen =
            !endsInSpace && glyphs.breaksAtSoftHyphen(position) && glyphs.width(start, end) < room;
        String line = showsHyphen ? glyphs.text(start, end) + "-" : glyphs.text(start, end);
        lines.add(indent.isEmpty() ? line : indent + line);
      }
    }
    return Collections.unmodifiableList(lines);
  }

  /** Remembers the end, since finding it again for each line of a long word would be quadratic. */
  private int partEnd() {
    if (position >= partEnd) {
      partEnd = glyphs.endOfPart(position, breaksHyphens);
    }
    return partEnd;
  }

  private void fillLine(int start, int room) {
    position = glyphs.lastSpaceWithin(start, room);
    int lastFit = position;
    while (position < glyphs.size() && glyphs.width(start, partEnd()) <= room) {
      position = partEnd;
      if (!glyphs.breaksAtSoftHyphen(position) || glyphs.width(start, position) < room) {
        lastFit = position;
      }
    }
    if (lastFit < position && lastFit > start) {
      // The last syllable fits, but its hyphen does not.
      position = lastFit;
      partEnd = lastFit;
    } else if (position < glyphs.size() && glyphs.width(position, partEnd) > room) {
      placeLongWord(start, room);
    }
  }

  private void placeLongWord(int lineStart, int room) {
    if (position > lineStart
        && (longWords != LongWords.CUT || glyphs.isBreakWithoutSpace(position))) {
      return;
    }
    position =
        switch (longWords) {
          case CUT -> Math.max(lineStart + 1, cutLongWord(lineStart, room));
          case CUT_WITH_CARE -> cutWithCare(lineStart, room);
          case KEEP -> partEnd;
        };
  }

  private int cutWithCare(int lineStart, int room) {
    int full = Math.max(lineStart + 1, cutLongWord(lineStart, room));
    for (int cut = full; cut > lineStart; cut--) {
      if (glyphs.startsAfterPunctuation(cut)) {
        return cut;
      }
    }
    int cut = full;
    while (cut < partEnd && glyphs.isInsideNumber(cut)) {
      cut++;
    }
    return cut;
  }

  private int cutLongWord(int lineStart, int room) {
    int end = position;
    int afterHyphen = 0;
    int unglued = position;
    boolean sawOther = false;
    while (glyphs.width(lineStart, end + 1) <= room) {
      afterHyphen = sawOther && glyphs.isHyphen(end) ? end + 1 : afterHyphen;
      sawOther |= !glyphs.isHyphen(end);
      end++;
      unglued = glyphs.isGlue(end - 1) || glyphs.isGlue(end) ? unglued : end;
    }
    if (breaksHyphens && afterHyphen > 0) {
      return afterHyphen;
    }
    return unglued > lineStart ? unglued : end;
  }
}
