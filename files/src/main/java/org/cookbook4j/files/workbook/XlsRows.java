package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.workbook.XlsCells.Placed;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an xls sheet, which has at most 65,536. A first pass finds whether the cells are
 * stored row by row, as Excel stores them; if they are not, they are sorted in memory.
 */
final class XlsRows implements SheetRows {
  /** A placed cell, with its value and its text. */
  private static final int BYTES_PER_CELL = 160;

  private final Allowance heap = MemoryUse.OBJECTS.allowance();
  private final XlsCells cells;
  private final boolean inOrder;
  private final RowBuilder builder = new RowBuilder();
  private @Nullable Iterator<Placed> sorted;
  private @Nullable Placed ahead;

  private XlsRows(XlsCells cells, boolean inOrder) {
    this.cells = cells;
    this.inOrder = inOrder;
  }

  static XlsRows open(XlsWorkbook workbook, long offset, Workbook.Detail detail)
      throws IOException {
    try (XlsCells survey = new XlsCells(workbook, offset, Workbook.Detail.VALUES)) {
      boolean inOrder = true;
      int row = 0;
      for (Placed cell = survey.next(); cell != null; cell = survey.next()) {
        inOrder &= cell.row() >= row;
        row = cell.row();
      }
      XlsCells cells = new XlsCells(workbook, offset, detail);
      cells.learnFrom(survey);
      return new XlsRows(cells, inOrder);
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    Placed cell = ahead != null ? ahead : nextCell();
    Row row = null;
    while (row == null && cell != null) {
      int index = cell.row();
      while (cell != null && cell.row() == index) {
        builder.put(cell.column(), cell.cell());
        cell = nextCell();
      }
      row = builder.finish(index + 1L);
    }
    ahead = cell;
    return row;
  }

  @Override
  public void listMerged(MergedRanges merged) throws IOException {
    cells.merged = merged;
    drain();
  }

  @Override
  public void close() throws IOException {
    cells.close();
  }

  private @Nullable Placed nextCell() throws IOException {
    if (inOrder) {
      return cells.next();
    }
    if (sorted == null) {
      List<Placed> all = new ArrayList<>();
      for (Placed cell = cells.next(); cell != null; cell = cells.next()) {
        heap.spend(BYTES_PER_CELL + cell.cell().text().length());
        all.add(cell);
      }
      all.sort(Comparator.comparingInt(Placed::row));
      sorted = all.iterator();
    }
    return sorted.hasNext() ? sorted.next() : null;
  }
}
