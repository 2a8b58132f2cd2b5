package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.CellFormula.Range;
import org.jspecify.annotations.Nullable;

/** The merged ranges of a sheet, which most formats list only after its cells. */
public final class MergedRanges {
  /** A range, and a reference to it in a list that has grown. */
  private static final int BYTES_PER_RANGE = 48;

  private final Allowance heap = MemoryUse.OBJECTS.allowance();
  private final List<Range> ranges = new ArrayList<>();

  private MergedRanges() {}

  /** Finds the ranges, in a pass of its own over the sheet. */
  public static MergedRanges of(Workbook workbook, Workbook.Sheet sheet) throws IOException {
    MergedRanges merged = new MergedRanges();
    try (SheetRows rows = workbook.rows(sheet, Workbook.Detail.VALUES)) {
      rows.listMerged(merged);
    }
    merged.ranges.sort(Comparator.comparingLong(Range::firstLine));
    return merged;
  }

  /** Takes a range by its first cell, whose line counts from 1 and column from 0. */
  void add(long line, long column, long height, long width) throws IOException {
    if ((height > 1 || width > 1) && column >= 0 && column < RowBuilder.MOST_COLUMNS) {
      heap.spend(BYTES_PER_RANGE);
      int last = (int) Math.min(column + width, RowBuilder.MOST_COLUMNS) - 1;
      ranges.add(new Range(line, line + height - 1, (int) column, last));
    }
  }

  /** Returns the rows with each range's value in all of its cells. */
  public SheetRows repeatIn(SheetRows rows) {
    return new Repeated(rows, true);
  }

  /** Repeats values downwards only, since a title across the table would pass for its header. */
  public SheetRows repeatDownIn(SheetRows rows) {
    return new Repeated(rows, false);
  }

  private record Open(Range range, Cell cell) {
    long width() {
      return range.lastColumn() - range.firstColumn() + 1L;
    }
  }

  /** A row that holds nothing of its own is not made up, or its record would count twice. */
  private final class Repeated implements SheetRows {
    private final SheetRows rows;
    private final boolean across;
    private final List<Open> open = new ArrayList<>();
    private int nextRange;

    Repeated(SheetRows rows, boolean across) {
      this.rows = rows;
      this.across = across;
    }

    @Override
    public @Nullable Row next() throws IOException {
      Row row = rows.next();
      if (row == null || row.cells().stream().allMatch(Cell.EMPTY::equals)) {
        return row;
      }
      open.removeIf(each -> each.range.lastLine() < row.number());
      for (;
          nextRange < ranges.size() && ranges.get(nextRange).firstLine() <= row.number();
          nextRange++) {
        Range range = ranges.get(nextRange);
        if (range.firstLine() == row.number() && range.firstColumn() < row.cells().size()) {
          open.add(new Open(range, row.cells().get(range.firstColumn())));
        }
      }
      if (open.stream().mapToLong(Open::width).sum() > RowBuilder.MOST_COLUMNS) {
        throw new IOException("is damaged: its merged cells overlap");
      }
      List<Cell> cells = new ArrayList<>(row.cells());
      open.forEach(each -> fill(cells, each, row.number()));
      return new Row(row.number(), cells);
    }

    private void fill(List<Cell> cells, Open merged, long line) {
      Range range = merged.range;
      int last = across ? range.lastColumn() : range.firstColumn();
      cells.addAll(Collections.nCopies(Math.max(0, last + 1 - cells.size()), Cell.EMPTY));
      // A formula's references are counted from its own cell.
      Cell cell = merged.cell;
      Cell copy = new Cell(cell.kind(), cell.text(), cell.value(), cell.displayed(), null);
      int first = range.firstColumn() + (line == range.firstLine() ? 1 : 0);
      for (int column = first; column <= last; column++) {
        cells.set(column, copy);
      }
    }

    @Override
    public void listMerged(MergedRanges merged) throws IOException {
      rows.listMerged(merged);
    }

    @Override
    public void close() throws IOException {
      rows.close();
    }
  }
}
