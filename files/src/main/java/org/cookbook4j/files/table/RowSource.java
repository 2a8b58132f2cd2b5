package org.cookbook4j.files.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.StringJoiner;
import org.cookbook4j.files.CellFormula;
import org.jspecify.annotations.Nullable;

/** Stands on one row at a time of a text or a sheet. A cell past the row's end is empty. */
public interface RowSource extends Closeable {
  /** Moves to the next row, and returns false after the last. */
  boolean next() throws IOException;

  /** Returns the line on which the row starts, or its number in the sheet, from 1. */
  long line();

  /** Returns how many cells the row has. */
  int size();

  /** Returns a cell's text. */
  String text(int column);

  /** Returns a cell's text in a form that the next row may overwrite. */
  CharSequence view(int column);

  /** Returns a cell's first character, or 0 if it is empty. */
  default char initial(int column) {
    return text(column).isEmpty() ? 0 : text(column).charAt(0);
  }

  /** Returns the text of every cell, in a new array. */
  default String[] texts() {
    String[] cells = new String[size()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = text(column);
    }
    return cells;
  }

  /** Returns a cell's typed value, which is its text if it has no other. */
  Object value(int column);

  /** Returns a cell's formula, or null. */
  default @Nullable CellFormula formula(int column) {
    return null;
  }

  /** Returns why a cell has no value though it has a text, or null. */
  default @Nullable String fault(int column) {
    return null;
  }

  /** Returns the row's cells as one text, for a message. */
  default String joined() {
    StringJoiner cells = new StringJoiner(", ");
    for (int column = 0; column < size(); column++) {
      cells.add(view(column).toString());
    }
    return cells.toString();
  }

  /** Tells whether a cell holds nothing but white space. */
  boolean isBlank(int column);
}
