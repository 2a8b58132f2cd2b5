package org.cookbook4j.files.table;

import java.io.IOException;
import java.util.List;
import org.cookbook4j.files.CellFormula;
import org.cookbook4j.files.workbook.Cell;
import org.cookbook4j.files.workbook.Formula;
import org.cookbook4j.files.workbook.SheetRows;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet. None is shorter than the header, since a sheet has no short rows. */
final class SheetSource implements RowSource {
  private final SheetRows rows;
  private final int width;
  private List<Cell> cells = List.of();
  private long line;

  SheetSource(SheetRows rows, int width) {
    this.rows = rows;
    this.width = width;
  }

  @Override
  public boolean next() throws IOException {
    SheetRows.Row row = rows.next();
    if (row != null) {
      cells = row.cells();
      line = row.number();
    }
    return row != null;
  }

  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public int size() {
    return Math.max(width, cells.size());
  }

  @Override
  public String text(int column) {
    return cell(column).text();
  }

  @Override
  public CharSequence view(int column) {
    return text(column);
  }

  @Override
  public Object value(int column) {
    Object value = cell(column).value();
    return value == null ? text(column) : value;
  }

  @Override
  public @Nullable CellFormula formula(int column) {
    Formula formula = cell(column).formula();
    return formula == null ? null : formula.at(line, column);
  }

  @Override
  public @Nullable String fault(int column) {
    return switch (cell(column).kind()) {
      case UNCALCULATED ->
          "its formula was never calculated; open the workbook in a spreadsheet, and save it";
      case ERROR -> "is a spreadsheet's error";
      default -> null;
    };
  }

  @Override
  public boolean isBlank(int column) {
    return Padding.isAll(text(column));
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
