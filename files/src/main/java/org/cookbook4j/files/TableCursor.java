package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.table.Body;
import org.cookbook4j.files.table.RowSource;

/**
 * Moves through a {@link Table} one row at a time. In delimited text it allocates nothing for a
 * row, and does no work for a cell that is not asked for.
 *
 * <pre>{@code
 * jshell> Table table = TableReader.standard().open(new ByteArrayInputStream("a,b\nx,1\ny,2".getBytes()))
 * jshell> TableCursor cursor = table.cursor()
 * jshell> long sum = 0
 * jshell> while (cursor.next()) sum += Long.parseLong(cursor.get(1));
 * jshell> sum
 * 3
 * jshell> table.close()
 * }</pre>
 *
 * <p>A cell has the same text and value as in a {@link TableRow}. Asking for one before the first
 * row or after the last is an {@link IllegalStateException}. A heading is looked up for each call,
 * so in a long loop take its index from {@link Table#column} once.
 *
 * @since 0.2.0
 */
public final class TableCursor {
  private final Body body;
  private final RowSource source;
  private final String name;
  private boolean onRow;

  TableCursor(Body body, String name) {
    this.body = body;
    this.source = body.row();
    this.name = name;
  }

  /** Moves to the next row, and returns false after the last. */
  public boolean next() throws IOException {
    onRow = false;
    try {
      onRow = body.next();
    } catch (IOException e) {
      throw Io.naming(name, e);
    }
    return onRow;
  }

  /** Returns the line on which the row starts, or its number in the sheet, counted from 1. */
  public long line() {
    return current().line();
  }

  /** Returns how many cells the row has. */
  public int size() {
    return current().size();
  }

  /**
   * Returns a cell's text. A short text that recurs usually shares one {@code String}, which saves
   * memory.
   */
  public String get(int column) {
    return current().text(requireNonNegative(column, "column"));
  }

  /**
   * Returns the text under a heading.
   *
   * @since 0.3.0
   */
  public String get(String heading) {
    return get(column(heading));
  }

  /** Returns a cell's text without copying it. The result is valid until {@link #next}. */
  public CharSequence view(int column) {
    return current().view(requireNonNegative(column, "column"));
  }

  /**
   * Returns the text under a heading without copying it.
   *
   * @since 0.3.0
   */
  public CharSequence view(String heading) {
    return view(column(heading));
  }

  /** Tells whether a cell holds nothing but white space. */
  public boolean isBlank(int column) {
    return current().isBlank(requireNonNegative(column, "column"));
  }

  /**
   * Tells whether the cell under a heading is blank.
   *
   * @since 0.3.0
   */
  public boolean isBlank(String heading) {
    return isBlank(column(heading));
  }

  /** Returns a cell's value, as {@link TableRow#value(int)} does. */
  public Object value(int column) {
    return current().value(requireNonNegative(column, "column"));
  }

  /**
   * Returns the value under a heading.
   *
   * @since 0.3.0
   */
  public Object value(String heading) {
    return value(column(heading));
  }

  /** Returns a cell's number, if a workbook stores it as one. */
  public Optional<BigDecimal> number(int column) {
    requireNonNegative(column, "column");
    RowSource row = current();
    return body.header().sheet() != null && row.value(column) instanceof BigDecimal number
        ? Optional.of(number)
        : Optional.empty();
  }

  /**
   * Returns the number under a heading.
   *
   * @since 0.3.0
   */
  public Optional<BigDecimal> number(String heading) {
    return number(column(heading));
  }

  /**
   * Returns a cell's formula, as {@link TableRow#formula(int)} does.
   *
   * @since 0.3.0
   */
  public Optional<CellFormula> formula(int column) {
    return Optional.ofNullable(current().formula(requireNonNegative(column, "column")));
  }

  /**
   * Returns the formula under a heading.
   *
   * @since 0.3.0
   */
  public Optional<CellFormula> formula(String heading) {
    return formula(column(heading));
  }

  /** Returns a copy of the row that stays valid. */
  public TableRow row() {
    RowSource row = current();
    String[] cells = row.texts();
    if (body.header().sheet() == null) {
      return new TableRow(body.header(), row.line(), cells, cells, Map.of());
    }
    Object[] values = new Object[cells.length];
    Map<Integer, CellFormula> formulas = new HashMap<>();
    for (int column = 0; column < cells.length; column++) {
      values[column] = row.value(column);
      CellFormula formula = row.formula(column);
      if (formula != null) {
        formulas.put(column, formula);
      }
    }
    return new TableRow(
        body.header(),
        row.line(),
        cells,
        values,
        formulas.isEmpty() ? Map.of() : Map.copyOf(formulas));
  }

  private int column(String heading) {
    return body.header().column(requireNonNull(heading, "heading"));
  }

  private RowSource current() {
    if (!onRow) {
      throw new IllegalStateException("the cursor is not on a row; call next() first");
    }
    return source;
  }
}
