package org.cookbook4j.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pulls the rows of one sheet from top to bottom, and passes over those that hold nothing. */
public interface SheetRows extends Closeable {
  /**
   * A row that holds something.
   *
   * @param number the row's number in the sheet, from 1
   * @param cells the cells from column A to the last that holds something
   */
  record Row(long number, List<Cell> cells) {}

  /** Returns the next row, or null after the last. */
  @Nullable Row next() throws IOException;

  /** Reads the whole sheet for its merged ranges, in place of any call of {@link #next}. */
  void listMerged(MergedRanges merged) throws IOException;

  /** Reads and drops the rest of the rows. */
  default void drain() throws IOException {
    Row row = next();
    while (row != null) {
      row = next();
    }
  }
}
