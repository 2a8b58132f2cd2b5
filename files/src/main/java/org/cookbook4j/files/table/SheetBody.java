package org.cookbook4j.files.table;

import java.io.IOException;
import java.util.List;
import org.cookbook4j.files.workbook.Cell;
import org.cookbook4j.files.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** A table in a sheet, which does not let a formula with no result pass for a value. */
final class SheetBody extends Body {
  private final Workbook workbook;
  private final SheetSource rows;
  private final List<String> sheetNames;

  SheetBody(Request request, Header header, SheetSource rows, Workbook workbook)
      throws IOException {
    super(request, header, rows);
    this.workbook = workbook;
    this.rows = rows;
    this.sheetNames = workbook.sheets().stream().map(Workbook.Sheet::name).toList();
  }

  @Override
  void check() throws IOException {
    if (request.judgesCells()) {
      return;
    }
    for (int column : wanted) {
      if (rows.cell(column).kind() == Cell.Kind.UNCALCULATED) {
        throw new IOException(header.position(rows.line(), column) + ": " + rows.fault(column));
      }
    }
    for (int column = 0; wanted.isEmpty() && column < rows.size(); column++) {
      if (rows.cell(column).kind() == Cell.Kind.UNCALCULATED) {
        notes.count("cells that hold a formula, since it was never calculated", rows.line());
      }
    }
  }

  @Override
  public @Nullable Character separator() {
    return null;
  }

  @Override
  public List<String> sheetNames() {
    return sheetNames;
  }

  @Override
  void closeRows() throws IOException {
    try (workbook) {
      super.closeRows();
    }
  }
}
