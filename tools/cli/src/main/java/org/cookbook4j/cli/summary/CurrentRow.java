package org.cookbook4j.cli.summary;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.AbstractList;
import java.util.List;
import org.cookbook4j.files.CellFormula;
import org.cookbook4j.files.CellFormula.Range;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.timemoney.RowFact;

/** The row under a cursor as its file states it: numbers and dates as values, and its formula. */
final class CurrentRow extends AbstractList<Object> {
  private final TableCursor cursor;
  private final boolean isText;
  private final long headerLine;
  private final Grouping grouping;
  private final int amountColumn;

  CurrentRow(Table table, TableCursor cursor, Grouping grouping, int amountColumn) {
    this.cursor = cursor;
    this.isText = table.sheet().isEmpty();
    this.headerLine = table.headerLine();
    this.grouping = grouping;
    this.amountColumn = amountColumn;
  }

  @Override
  public Object get(int column) {
    if (isText) { // The cursor shares the strings of names among rows, and so their hashes.
      return grouping.isKey(column)
          ? grouping.forLedger(column, cursor.get(column))
          : cursor.view(column);
    }
    Object value = cursor.value(column);
    boolean isTyped = value instanceof BigDecimal || value instanceof Temporal;
    return grouping.forLedger(column, isTyped ? value : cursor.get(column));
  }

  @Override
  public int size() {
    return cursor.size();
  }

  /** A running balance adds a cell of its own row to the one above, and is no total of rows. */
  RowFact fact() {
    CellFormula formula = cursor.formula(amountColumn).orElse(null);
    if (formula == null) {
      return RowFact.NONE;
    }
    List<Range> ranges = formula.ranges();
    if (ranges.stream().noneMatch(this::hasAmounts) || ranges.stream().anyMatch(this::hasOwnLine)) {
      return RowFact.NONE;
    }
    return formula.isSum() && ranges.stream().allMatch(this::hasAmounts)
        ? RowFact.SUM_OF_ROWS
        : RowFact.FROM_ROWS;
  }

  private boolean hasAmounts(Range range) {
    return range.firstColumn() <= amountColumn
        && amountColumn <= range.lastColumn()
        && range.lastLine() > headerLine;
  }

  private boolean hasOwnLine(Range range) {
    return range.firstLine() <= cursor.line() && cursor.line() <= range.lastLine();
  }
}
