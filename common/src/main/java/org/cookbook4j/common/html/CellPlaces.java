package org.cookbook4j.common.html;

import java.util.Arrays;

/** Finds the column of each cell of one table, beside the cells that reach down from above. */
public final class CellPlaces {
  /** HTML allows no wider span. */
  private static final int WIDEST_SPAN = 1000;

  /** A workbook has no more columns, and a span further right is not remembered. */
  private static final int MOST_COLUMNS = 16_384;

  private int[] firstFreeRow = {};
  private int row = -1;
  private int column;

  /**
   * Where a cell lies, counted from zero.
   *
   * @param endRow the first row below the cell, unless its group of rows ends sooner
   */
  public record Place(int column, int span, int endRow) {}

  /** Starts a head, body or foot of the table. No cell reaches into it from the one before. */
  public void startGroup() {
    firstFreeRow = new int[0];
  }

  /** Starts a row. */
  public void startRow() {
    row++;
    column = 0;
  }

  /** Returns the first column of the row that no cell of it has taken yet. */
  public int column() {
    return column;
  }

  /** Places the row's next cell. */
  public Place place(Attributes cell) {
    while (column < firstFreeRow.length && firstFreeRow[column] > row) {
      column++;
    }
    int span = Math.max(1, Math.min(cell.number("colspan", 1), WIDEST_SPAN));
    int height = cell.number("rowspan", 1);
    Place place =
        new Place(column, span, height == 0 ? Integer.MAX_VALUE : row + Math.max(1, height));
    int end = Math.min(column + span, MOST_COLUMNS);
    if (place.endRow > row + 1 && column < end) {
      if (end > firstFreeRow.length) {
        firstFreeRow = Arrays.copyOf(firstFreeRow, 2 * end);
      }
      Arrays.fill(firstFreeRow, column, end, place.endRow);
    }
    column = Math.min(column + span, Integer.MAX_VALUE - WIDEST_SPAN);
    return place;
  }
}
