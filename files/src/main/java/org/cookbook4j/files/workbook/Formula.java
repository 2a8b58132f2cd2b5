package org.cookbook4j.files.workbook;

import org.cookbook4j.files.CellFormula;

/** A cell's formula, which is read only if someone asks for it. */
public interface Formula {
  /** Reads it as it stands in a line, counted from 1, and a column, counted from 0. */
  CellFormula at(long line, int column);
}
