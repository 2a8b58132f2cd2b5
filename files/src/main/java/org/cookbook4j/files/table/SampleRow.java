package org.cookbook4j.files.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the first rows of a text or a sheet, kept while the header is looked for. */
final class SampleRow {
  private final long line;
  private final boolean afterGap;
  private final int filled;

  /** The cells lie in this text, and few rows ever need them as strings. */
  private final char[] text;

  /** The start and the end of each cell, without its padding. */
  private final int[] bounds;

  private @Nullable List<String> cells;

  /** Takes over {@code bounds}. The text within them must not change. */
  SampleRow(long line, char[] text, int[] bounds, boolean afterGap) {
    this.line = line;
    this.text = text;
    this.bounds = bounds;
    this.afterGap = afterGap;
    int count = 0;
    for (int i = 0; i < bounds.length; i += 2) {
      while (bounds[i] < bounds[i + 1] && Padding.is(text[bounds[i]])) {
        bounds[i]++;
      }
      while (bounds[i] < bounds[i + 1] && Padding.is(text[bounds[i + 1] - 1])) {
        bounds[i + 1]--;
      }
      count += bounds[i] < bounds[i + 1] ? 1 : 0;
    }
    filled = count;
  }

  long line() {
    return line;
  }

  List<String> cells() {
    if (cells == null) {
      cells = new ArrayList<>(size());
      for (int i = 0; i < bounds.length; i += 2) {
        cells.add(new String(text, bounds[i], bounds[i + 1] - bounds[i]));
      }
    }
    return cells;
  }

  boolean afterGap() {
    return afterGap;
  }

  static SampleRow of(RowSource row, boolean afterGap) {
    StringBuilder text = new StringBuilder();
    int[] bounds = new int[2 * row.size()];
    for (int i = 0; i < row.size(); i++) {
      bounds[2 * i] = text.length();
      bounds[2 * i + 1] = text.append(row.view(i).toString()).length();
    }
    return new SampleRow(row.line(), text.toString().toCharArray(), bounds, afterGap);
  }

  SampleRow afterEmptyCell() {
    int[] shifted = new int[bounds.length + 2];
    System.arraycopy(bounds, 0, shifted, 2, bounds.length);
    return new SampleRow(line, text, shifted, afterGap);
  }

  int size() {
    return bounds.length / 2;
  }

  CellKind kind(int column) {
    return column < size()
        ? CellKind.of(text, bounds[2 * column], bounds[2 * column + 1])
        : CellKind.BLANK;
  }

  int filled() {
    return filled;
  }

  int figures() {
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count += kind(i).isFigure() ? 1 : 0;
    }
    return count;
  }

  /** Counts the figures that are not years or dates, which can be headings. */
  int numbers() {
    int count = 0;
    for (int i = 0; i < size(); i++) {
      count += kind(i) == CellKind.NUMBER ? 1 : 0;
    }
    return count;
  }
}
