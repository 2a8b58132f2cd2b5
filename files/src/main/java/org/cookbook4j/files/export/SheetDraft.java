package org.cookbook4j.files.export;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Spool;

/**
 * A sheet's cells in a private temporary file. A workbook states the widths of its columns before
 * its first row, and they are known only after the last.
 */
final class SheetDraft implements Closeable {
  // Excel's limits.
  private static final int MOST_ROWS = 1_048_576;
  private static final int MOST_COLUMNS = 16_384;
  private static final int LONGEST_TEXT = 32_767;

  private final Spool file;
  private final String name;
  private final List<Integer> widths = new ArrayList<>();
  private final BitSet figures = new BitSet();
  private int rows;

  /** Takes the cells of each row in turn. */
  interface RowAction {
    void accept(int row, List<SheetCell> cells) throws IOException;
  }

  /** Starts an empty draft of the workbook that errors call {@code name}. */
  SheetDraft(String name) throws IOException {
    this.name = name;
    file = Spool.of(InputStream.nullInputStream());
  }

  /** Takes in the header and the rows, unless they pass one of Excel's limits. */
  void fill(Rows source) throws IOException {
    String path = file.path().toString();
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(
                FileFailures.naming(path, Files.newOutputStream(file.path())), Io.BUFFER_SIZE))) {
      if (!source.header().isEmpty()) {
        add(source.header(), out);
      }
      for (List<?> row = source.next(); row != null; row = source.next()) {
        add(row, out);
      }
    }
  }

  private void add(List<?> row, DataOutputStream out) throws IOException {
    if (++rows > MOST_ROWS) {
      throw beyond("the table has more rows", MOST_ROWS);
    } else if (row.size() > MOST_COLUMNS) {
      throw beyond("row " + rows + " has more cells", MOST_COLUMNS);
    }
    out.writeShort(row.size());
    int column = 0;
    for (Object value : row) {
      SheetCell cell = SheetCell.of(value);
      if (cell.text().length() > LONGEST_TEXT) {
        throw beyond(
            "row " + rows + ", column " + (column + 1) + " has more characters", LONGEST_TEXT);
      }
      if (column == widths.size()) {
        widths.add(0);
      }
      widths.set(column, Math.max(widths.get(column), cell.width()));
      if (cell.kind() == SheetCell.Kind.NUMBER) {
        figures.set(column);
      }
      cell.saveTo(out);
      column++;
    }
  }

  private IOException beyond(String what, int limit) {
    return new IOException(name + ": " + what + " than Excel's limit of " + limit);
  }

  /** Returns the width of each column's widest cell. */
  List<Integer> widths() {
    return widths;
  }

  /** Tells whether a column has numbers or dates, which stand on the right. */
  boolean hasFigures(int column) {
    return figures.get(column);
  }

  void forEachRow(RowAction action) throws IOException {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(Files.newInputStream(file.path()), Io.BUFFER_SIZE))) {
      for (int row = 0; row < rows; row++) {
        List<SheetCell> cells = new ArrayList<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
          cells.add(SheetCell.loadFrom(in));
        }
        action.accept(row, cells);
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
