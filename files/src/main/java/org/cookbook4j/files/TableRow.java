package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cookbook4j.files.table.Header;
import org.cookbook4j.files.table.Padding;
import org.jspecify.annotations.Nullable;

/**
 * An immutable and serializable row of a {@link Table}. A column is given by its index from 0, or
 * by a name as in {@link Table#column}. A cell past the end of a short row is empty.
 *
 * @since 0.2.0
 */
@DefaultSerializer(JavaSerializer.class)
public final class TableRow implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Header header;
  private final long line;
  private final String[] cells;

  @SuppressWarnings("serial") // Each is a string, a number, a boolean or a java.time value.
  private final Object[] values;

  @SuppressWarnings("serial") // The map is the JDK's own.
  private final Map<Integer, CellFormula> formulas;

  TableRow(
      Header header,
      long line,
      String[] cells,
      Object[] values,
      Map<Integer, CellFormula> formulas) {
    this.header = header;
    this.line = line;
    this.cells = cells;
    this.values = values;
    this.formulas = formulas;
  }

  /** Returns the line on which the row starts, or its number in the sheet, counted from 1. */
  public long line() {
    return line;
  }

  /** Returns how many cells the row has; in a sheet, at least as many as the header. */
  public int size() {
    return cells.length;
  }

  /** Returns the text of every cell. */
  public List<String> cells() {
    return List.of(cells);
  }

  /**
   * Returns a cell's text, with any spaces around it. A workbook's number is written plainly to 15
   * digits and its date as in ISO 8601, whatever their format in the sheet.
   */
  public String get(int column) {
    return requireNonNegative(column, "column") < cells.length ? cells[column] : "";
  }

  /** Returns the text under a heading. */
  public String get(String heading) {
    return get(column(heading));
  }

  /** Tells whether a cell holds nothing but white space. */
  public boolean isBlank(int column) {
    return Padding.isAll(get(column));
  }

  /**
   * Tells whether the cell under a heading is blank.
   *
   * @since 0.3.0
   */
  public boolean isBlank(String heading) {
    return isBlank(column(heading));
  }

  /**
   * Returns what a workbook stores in a cell: a {@code BigDecimal}, {@code Boolean}, {@code
   * LocalDate}, {@code LocalDateTime}, {@code LocalTime} or {@code Duration}. Any other cell, and
   * every cell of delimited text, is its {@code String}.
   */
  public Object value(int column) {
    return requireNonNegative(column, "column") < values.length ? values[column] : "";
  }

  /** Returns the value under a heading. */
  public Object value(String heading) {
    return value(column(heading));
  }

  /** Returns a cell's number, if a workbook stores it as one. Text is not parsed. */
  public Optional<BigDecimal> number(int column) {
    return value(column) instanceof BigDecimal number ? Optional.of(number) : Optional.empty();
  }

  /** Returns the number under a heading, if a workbook stores it as one. */
  public Optional<BigDecimal> number(String heading) {
    return number(column(heading));
  }

  /**
   * Returns what a cell's value was worked out from, if a workbook has a formula there. Formulas
   * from before Excel 97 have no ranges.
   *
   * @since 0.3.0
   */
  public Optional<CellFormula> formula(int column) {
    return Optional.ofNullable(formulas.get(requireNonNegative(column, "column")));
  }

  /**
   * Returns the formula under a heading.
   *
   * @since 0.3.0
   */
  public Optional<CellFormula> formula(String heading) {
    return formula(column(heading));
  }

  /** Names a cell for a message, as {@link Table#position} does. */
  public String position(int column) {
    return header.position(line, requireNonNegative(column, "column"));
  }

  /**
   * Names the cell under a heading.
   *
   * @since 0.3.0
   */
  public String position(String heading) {
    return position(column(heading));
  }

  private int column(String heading) {
    return header.column(requireNonNull(heading, "heading"));
  }

  /** Tells whether another row has the same line and values. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableRow row && line == row.line && Arrays.equals(values, row.values);
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(line) + Arrays.hashCode(values);
  }

  /** Returns the cells as a list prints them. */
  @Override
  public String toString() {
    return Arrays.toString(cells);
  }
}
