package org.cookbook4j.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * An open workbook, for one thread. A failure's message is a predicate, such as "is encrypted", for
 * the caller to put after the file's name.
 */
public interface Workbook extends Closeable {
  /** A sheet of cells, with its place in {@link #sheets()}. */
  record Sheet(int index, String name, boolean hidden) {}

  /** What to work out for each cell. */
  enum Detail {
    /** The value alone. */
    VALUES,
    /** The value, and the text that a spreadsheet shows for it. */
    DISPLAYED
  }

  /** Returns the sheets in the order of their tabs, without those that hold only a chart. */
  List<Sheet> sheets() throws IOException;

  /** Starts to read a sheet from its top. A sheet can be read any number of times. */
  SheetRows rows(Sheet sheet, Detail detail) throws IOException;
}
