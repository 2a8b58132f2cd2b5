package org.cookbook4j.files.table;

import java.util.ArrayList;
import java.util.List;

/**
 * One of the first rows of a text or a sheet, kept while the header is looked for.
 *
 * @param cells the cells without their padding
 * @param afterGap whether a blank row stands above this one
 */
record SampleRow(long line, List<String> cells, boolean afterGap) {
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
    return column < size() ? CellKind.of(cells.get(column)) : CellKind.BLANK;
  }

  int filled() {
    int count = 0;
    for (String cell : cells) {
      count += cell.isEmpty() ? 0 : 1;
    }
    return count;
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
