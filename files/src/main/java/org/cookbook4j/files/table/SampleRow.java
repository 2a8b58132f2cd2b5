package org.cookbook4j.files.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the first rows of a text or a sheet, kept while the header is looked for. */
final class SampleRow {
  private final long line;
  private final List<String> cells;
  private final boolean afterGap;
  private final int filled;

  /** Each is worked out when it is first asked for. */
  private final @Nullable CellKind[] kinds;

  /**
   * Makes a row.
   *
   * @param cells the cells without their padding
   * @param afterGap whether a blank row stands above this one
   */
  SampleRow(long line, List<String> cells, boolean afterGap) {
    this.line = line;
    this.cells = cells;
    this.afterGap = afterGap;
    int count = 0;
    for (int i = 0; i < cells.size(); i++) {
      count += cells.get(i).isEmpty() ? 0 : 1;
    }
    this.filled = count;
    this.kinds = new CellKind[cells.size()];
  }

  long line() {
    return line;
  }

  List<String> cells() {
    return cells;
  }

  boolean afterGap() {
    return afterGap;
  }

  static SampleRow of(RowSource row, boolean afterGap) {
    List<String> cells = new ArrayList<>(row.size());
    for (int i = 0; i < row.size(); i++) {
      cells.add(Padding.strip(row.view(i)).toString());
    }
    return new SampleRow(row.line(), cells, afterGap);
  }

  SampleRow afterEmptyCell() {
    List<String> shifted = new ArrayList<>(cells);
    shifted.add(0, "");
    return new SampleRow(line, shifted, afterGap);
  }

  int size() {
    return cells.size();
  }

  CellKind kind(int column) {
    CellKind kind = column < kinds.length ? kinds[column] : CellKind.BLANK;
    if (kind == null) {
      kind = CellKind.of(cells.get(column));
      kinds[column] = kind;
    }
    return kind;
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
