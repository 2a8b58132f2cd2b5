package org.cookbook4j.timemoney.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Learns what a payment's row looks like: which cells it fills, and where its date is. */
final class Shapes {
  /** Only so many columns are looked at, one for each bit of a mask. */
  static final int COLUMNS = Long.SIZE;

  /** The first payments show the shape well enough, and the rest cost nothing. */
  static final int SAMPLE_ROWS = 1_000;

  private static final int DATE_SAMPLE_ROWS = 20;

  private final int[] filled = new int[COLUMNS];

  private int rows;
  private int widest;

  // The columns that 19 payments in 20 fill, and those where some or all have a date.
  private long usual;
  private long sometimesDated;
  private long alwaysDated = -1;

  /** The columns that most payments fill. A row that leaves one empty gets a closer look. */
  long watched;

  void learn(Row row) {

    if (isSettled()) {
      return;
    }
    rows++;
    usual = 0;
    watched = 0;
    widest = Math.max(widest, COLUMNS - Long.numberOfLeadingZeros(row.filled()));
    for (int i = 0; i < widest; i++) {
      filled[i] += (int) (row.filled() >>> i) & 1;
      usual |= filled[i] * 20 >= rows * 19 ? 1L << i : 0;
      watched |= filled[i] * 2 > rows ? 1L << i : 0;
    }
    if (rows <= DATE_SAMPLE_ROWS) {
      long dates = dates(row.cells(), row.filled());
      sometimesDated |= dates;
      alwaysDated &= dates;
    }
  }

  private static long dates(List<? extends @Nullable Object> cells, long columns) {
    long dates = 0;
    for (long rest = columns; rest != 0; rest &= rest - 1) {
      int column = Long.numberOfTrailingZeros(rest);
      dates |= column < cells.size() && Cells.looksLikeDate(cells.get(column)) ? 1L << column : 0;
    }
    return dates;
  }

  boolean isKnown() {
    return rows > 0;
  }

  boolean isSettled() {
    return rows >= SAMPLE_ROWS;
  }

  /** Counts the cells that a row leaves empty, though nearly all payments fill them. */
  int lacking(long filledCells) {
    return Long.bitCount(usual & ~filledCells);
  }

  boolean endsEarly(int size) {
    return size < COLUMNS && usual >>> size != 0;
  }

  int usualCells() {
    return Long.bitCount(usual);
  }

  boolean paymentsHaveDates() {
    return rows > 0 && alwaysDated != 0;
  }

  boolean alwaysHasDate(int column) {
    return rows > 0 && column < COLUMNS && (alwaysDated >>> column & 1) != 0;
  }

  /** Tells whether a row has a date where payments have theirs, or anywhere before the first. */
  boolean hasDate(Row row) {
    return rows == 0 ? dates(row.cells(), row.filled()) != 0 : hasDate(row.cells());
  }

  /** Tells whether cells have a date where payments have theirs. */
  boolean hasDate(List<? extends @Nullable Object> cells) {
    return dates(cells, sometimesDated) != 0;
  }
}
