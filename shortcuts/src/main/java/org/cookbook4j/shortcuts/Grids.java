package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.cookbook4j.common.Arguments;
import org.jspecify.annotations.Nullable;

/**
 * Builds and reshapes lists of rows. Every result is new and modifiable, and its rows are separate.
 *
 * <pre>{@code
 * jshell> Grids.of(2, 3, (row, column) -> 10 * row + column)
 * [[0, 1, 2], [10, 11, 12]]
 * jshell> Grids.transpose(List.of(List.of(1, 2), List.of(3, 4)))
 * [[1, 3], [2, 4]]
 * }</pre>
 *
 * <p>A negative column counts from the end of each row.
 */
public final class Grids {
  private Grids() {}

  /** Computes a cell from its position. */
  @FunctionalInterface
  public interface CellFunction<T extends @Nullable Object> {
    /** Returns the cell at a row and a column, both counted from zero. */
    T apply(int row, int column);
  }

  /** Returns a grid with a fresh value from {@code cell} in each place. */
  public static <T extends @Nullable Object> List<List<T>> of(
      int rows, int columns, Supplier<? extends T> cell) {
    requireNonNull(cell, "cell");
    return of(rows, columns, (row, column) -> cell.get());
  }

  /** Returns a grid that {@code cell} fills row by row. */
  public static <T extends @Nullable Object> List<List<T>> of(
      int rows, int columns, CellFunction<? extends T> cell) {
    Arguments.requireNonNegative(rows, "rows");
    Arguments.requireNonNegative(columns, "columns");
    requireNonNull(cell, "cell");
    List<List<T>> grid = new ArrayList<>(rows);
    for (int row = 0; row < rows; row++) {
      List<T> cells = new ArrayList<>(columns);
      for (int column = 0; column < columns; column++) {
        cells.add(cell.apply(row, column));
      }
      grid.add(cells);
    }
    return grid;
  }

  /**
   * Returns the given columns in the given order. One may be repeated.
   *
   * @throws IllegalArgumentException if a row lacks one of them
   */
  public static <T extends @Nullable Object> List<List<T>> pickColumns(
      List<? extends List<? extends T>> rows, int... columns) {
    requireNonNull(columns, "columns");
    List<List<T>> source = copyOf(rows);
    return of(
        source.size(),
        columns.length,
        (row, column) -> source.get(row).get(position(source, row, columns[column])));
  }

  /**
   * Returns all but the given columns.
   *
   * @throws IllegalArgumentException if a row lacks one of them
   */
  public static <T extends @Nullable Object> List<List<T>> dropColumns(
      List<? extends List<? extends T>> rows, int... columns) {
    requireNonNull(columns, "columns");
    List<List<T>> grid = copyOf(rows);
    for (int row = 0; row < grid.size(); row++) {
      BitSet dropped = new BitSet();
      for (int column : columns) {
        dropped.set(position(grid, row, column));
      }
      List<T> kept = new ArrayList<>();
      for (int i = dropped.nextClearBit(0);
          i < grid.get(row).size();
          i = dropped.nextClearBit(i + 1)) {
        kept.add(grid.get(row).get(i));
      }
      grid.set(row, kept);
    }
    return grid;
  }

  /**
   * Returns the columns as rows.
   *
   * @throws IllegalArgumentException if the rows differ in length
   */
  public static <T extends @Nullable Object> List<List<T>> transpose(
      List<? extends List<? extends T>> rows) {
    List<List<T>> source = copyOf(rows);
    int width = commonWidth(source.size(), row -> source.get(row).size());
    return of(width, source.size(), (column, row) -> source.get(row).get(column));
  }

  /**
   * Returns the columns of an array of arrays, such as an {@code int[][]}, as rows.
   *
   * @throws IllegalArgumentException if the rows differ in length or are no arrays
   */
  @SuppressWarnings("unchecked") // The result is created with the class of the argument.
  public static <R> R[] transpose(R[] rows) {
    Class<?> cellType =
        requireNonNull(rows, "rows").getClass().getComponentType().getComponentType();
    if (cellType == null) {
      throw new IllegalArgumentException(
          "expected an array of arrays: " + rows.getClass().getTypeName());
    }
    int width = commonWidth(rows.length, row -> Array.getLength(requireNonNull(rows[row], "row")));
    R[] columns = (R[]) Array.newInstance(cellType, width, rows.length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < width; column++) {
        // This moves a cell of any primitive type without boxing it.
        System.arraycopy(rows[row], column, columns[column], row, 1);
      }
    }
    return columns;
  }

  /** Returns the columns as rows, with {@code padding} where a row is too short. */
  public static <T extends @Nullable Object> List<List<T>> transposePadded(
      List<? extends List<? extends T>> rows, T padding) {
    List<List<T>> source = copyOf(rows);
    int width = source.stream().mapToInt(List::size).max().orElse(0);
    return of(
        width, source.size(), (column, row) -> Items.atOrDefault(source.get(row), column, padding));
  }

  private static int commonWidth(int rows, IntUnaryOperator lengthOfRow) {
    int width = rows == 0 ? 0 : lengthOfRow.applyAsInt(0);
    for (int row = 1; row < rows; row++) {
      if (lengthOfRow.applyAsInt(row) != width) {
        throw new IllegalArgumentException(
            "row "
                + row
                + " has length "
                + lengthOfRow.applyAsInt(row)
                + ", but row 0 has "
                + width);
      }
    }
    return width;
  }

  private static int position(List<? extends List<?>> rows, int row, int column) {
    int position = Items.position(rows.get(row), column);
    if (position < 0) {
      throw new IllegalArgumentException(
          "row " + row + " has no column " + column + ": its length is " + rows.get(row).size());
    }
    return position;
  }

  private static <T extends @Nullable Object> List<List<T>> copyOf(
      List<? extends List<? extends T>> rows) {
    List<List<T>> copy = new ArrayList<>();
    for (List<? extends T> row : requireNonNull(rows, "rows")) {
      copy.add(new ArrayList<>(requireNonNull(row, "row")));
    }
    return copy;
  }
}
