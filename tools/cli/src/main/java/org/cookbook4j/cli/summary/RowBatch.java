package org.cookbook4j.cli.summary;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.timemoney.Ledger;

/** Copies of a few rows of text, for another thread to add up. It makes no object for a row. */
final class RowBatch {
  // A batch of this size stays in a core's own cache.
  private static final int MOST_CHARS = 1 << 16;
  private static final int MOST_CELLS = 1 << 13;
  private static final int MOST_ROWS = 1 << 11;

  private final int groupColumn;
  private final char[] text = new char[MOST_CHARS];

  // Each cell and each row ends where the next one starts.
  private final int[] cellStarts = new int[MOST_CELLS + 1];
  private final int[] rowStarts = new int[MOST_ROWS + 1];
  private final long[] lines = new long[MOST_ROWS];

  /** The cursor shares these strings among rows, so each one's hash is worked out once. */
  private final String[] groups = new String[MOST_ROWS];

  private int rows;

  RowBatch(int groupColumn) {
    this.groupColumn = groupColumn;
  }

  void clear() {
    rows = 0;
  }

  boolean isEmpty() {
    return rows == 0;
  }

  /** Copies the cursor's row, or returns false if there is no room for it. */
  boolean offer(TableCursor cursor) {
    int size = cursor.size();
    int cell = rowStarts[rows];
    if (rows == MOST_ROWS || size > MOST_CELLS - cell) {
      return false;
    }
    int end = cellStarts[cell];
    for (int column = 0; column < size; column++) {
      CharSequence source = cursor.view(column);
      int length = source.length();
      if (length > MOST_CHARS - end) {
        return false;
      }
      if (column != groupColumn) {
        copy(source, length, end);
      }
      end += length;
      cellStarts[++cell] = end;
    }
    groups[rows] = cursor.get(groupColumn);
    lines[rows] = cursor.line();
    rowStarts[++rows] = cell;
    return true;
  }

  private void copy(CharSequence source, int length, int start) {
    for (int i = 0; i < length; i++) {
      text[start + i] = source.charAt(i);
    }
  }

  /** Adds the rows, and returns the line of the last. */
  long addTo(Ledger ledger) {
    Row row = new Row();
    for (int i = 0; i < rows; i++) {
      ledger.add(lines[i], row.at(i));
    }
    return lines[rows - 1];
  }

  /** A cell in the batch's text. A {@code CharBuffer} would do, but takes far longer to compile. */
  private final class Cell implements CharSequence {
    private int start;
    private int length;

    Cell at(int cell) {
      start = cellStarts[cell];
      length = cellStarts[cell + 1] - start;
      return this;
    }

    @Override
    public int length() {
      return length;
    }

    @Override
    public char charAt(int index) {
      return text[start + index];
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return toString().substring(from, to);
    }

    @Override
    public String toString() {
      return new String(text, start, length);
    }
  }

  private final class Row extends AbstractList<Object> {
    private Cell[] cells = {};
    private String group = "";
    private int firstCell;
    private int size;

    List<Object> at(int row) {
      group = groups[row];
      firstCell = rowStarts[row];
      size = rowStarts[row + 1] - firstCell;
      if (size > cells.length) {
        cells = new Cell[size];
        Arrays.setAll(cells, unused -> new Cell());
      }
      return this;
    }

    @Override
    public Object get(int column) {
      int cell = firstCell + Objects.checkIndex(column, size);
      return column == groupColumn ? group : cells[column].at(cell);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
