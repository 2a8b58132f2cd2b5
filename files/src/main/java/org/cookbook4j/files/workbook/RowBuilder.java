package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of a row, which a file may give with gaps and in any order. */
final class RowBuilder {
  /** Column XFD, the last in Excel and in LibreOffice. */
  static final int MOST_COLUMNS = 16_384;

  /** The rows of LibreOffice's "very large" sheets, which are 16 times those of Excel. */
  private static final long MOST_ROWS = 1 << 24;

  private List<Cell> cells = new ArrayList<>();

  /** Puts a cell in a column, counted from 0. */
  void put(long column, Cell cell) throws IOException {
    if (cell.kind() == Cell.Kind.EMPTY) {
      return;
    }
    if (column < 0 || column >= MOST_COLUMNS) {
      throw new IOException("has a cell beyond the limit of " + MOST_COLUMNS + " columns");
    }
    while (cells.size() <= column) {
      cells.add(Cell.EMPTY);
    }
    cells.set((int) column, cell);
  }

  /** Returns the row, or null if it holds nothing, and starts the next. */
  SheetRows.@Nullable Row finish(long number) throws IOException {
    if (cells.isEmpty()) {
      return null;
    }
    checkRow(number);
    SheetRows.Row row = new SheetRows.Row(number, Collections.unmodifiableList(cells));
    cells = new ArrayList<>(cells.size());
    return row;
  }

  static void checkRow(long number) throws IOException {
    if (number > MOST_ROWS) {
      throw new IOException("has a cell beyond the limit of " + MOST_ROWS + " rows");
    }
  }
}
