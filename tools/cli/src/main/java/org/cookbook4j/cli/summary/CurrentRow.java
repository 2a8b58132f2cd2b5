package org.cookbook4j.cli.summary;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.files.CellFormula;
import org.cookbook4j.files.CellFormula.Range;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableCursor;
import org.cookbook4j.timemoney.RowFact;

/** The row under a cursor as its file states it: numbers and dates as values, and its formula. */
final class CurrentRow extends AbstractList<Object> {
  private final TableCursor cursor;
  private final long headerLine;
  private final int groupColumn;
  private final int amountColumn;

  /** A ledger names a group by its value's {@code toString}, which leaves out zero seconds. */
  private final Map<String, String> writtenNames = new HashMap<>();

  CurrentRow(Table table, TableCursor cursor, int groupColumn, int amountColumn) {
    this.cursor = cursor;
    this.headerLine = table.headerLine();
    this.groupColumn = groupColumn;
    this.amountColumn = amountColumn;
  }

  @Override
  public Object get(int column) {
    Object value = cursor.value(column);
    if (column == groupColumn && value instanceof Temporal) {
      writtenNames.putIfAbsent(value.toString(), cursor.get(column));
    }
    return value instanceof BigDecimal || value instanceof Temporal ? value : cursor.get(column);
  }

  @Override
  public int size() {
    return cursor.size();
  }

  String writtenName(String group) {
    return writtenNames.getOrDefault(group, group);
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
