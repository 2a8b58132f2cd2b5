package org.cookbook4j.timemoney.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Learns what a payment's row looks like: which cells it fills, and where its date is. */
final class Shapes {
  /** Only so many columns are looked at, one for each bit of a mask. */
  static final int COLUMNS = Long.SIZE;

  /** The first payments show the shape well enough, and the rest cost nothing. */
  private static final int SAMPLE_ROWS = 1_000;

  private static final int DATE_SAMPLE_ROWS = 20;

  private final int[] filled = new int[COLUMNS];
  private final int[] dated = new int[COLUMNS];
  private final @Nullable Lines[] bySize = new Lines[COLUMNS + 1];
  private final int amountColumn;
  private int rows;
  private long usual;

  Shapes(int amountColumn) {
    this.amountColumn = amountColumn;
  }

  void learn(long line, List<? extends @Nullable Object> cells, long filledCells) {
    count(line, cells.size());
    if (!isSettled()) {
      sample(cells, Math.min(cells.size(), COLUMNS), filledCells);
    }
  }

  boolean isSettled() {
    return rows >= SAMPLE_ROWS;
  }

  /** Notes how many cells a payment has. */
  void count(long line, int cells) {
    int size = Math.min(cells, COLUMNS);
    Lines ofSize = bySize[size];
    if (ofSize == null) {
      ofSize = new Lines();
      bySize[size] = ofSize;
    }
    ofSize.add(line);
  }

  private void sample(List<? extends @Nullable Object> cells, int size, long filledCells) {
    rows++;
    usual = 0;
    for (int i = 0; i < COLUMNS; i++) {
      filled[i] += (int) (filledCells >>> i) & 1;
      usual |= filled[i] * 20 >= rows * 19 ? 1L << i : 0;
      if (rows <= DATE_SAMPLE_ROWS && i < size && isDate(cells, i)) {
        dated[i]++;
      }
    }
  }

  private boolean isDate(List<? extends @Nullable Object> cells, int column) {
    return column != amountColumn && Cells.looksLikeDate(Cells.text(cells.get(column)));
  }

  boolean isKnown() {
    return rows > 0;
  }

  /** Tells whether a row leaves a cell empty that 19 payments in 20 fill. */
  boolean isSparse(long filledCells) {
    return (usual & ~filledCells) != 0;
  }

  boolean endsEarly(int size) {
    return size < COLUMNS && usual >>> size != 0;
  }

  int usualCells() {
    return Long.bitCount(usual);
  }

  boolean paymentsHaveDates() {
    int sampled = Math.min(rows, DATE_SAMPLE_ROWS);
    for (int count : dated) {
      if (count > 0 && count == sampled) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a row has a date where payments have theirs, or anywhere before the first. */
  boolean hasDate(List<? extends @Nullable Object> cells) {
    for (int i = 0; i < Math.min(cells.size(), COLUMNS); i++) {
      if ((rows == 0 || dated[i] > 0) && isDate(cells, i)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the payments with fewer cells than the most usual number. */
  Lines shorterRows() {
    Lines shorter = new Lines();
    Lines seen = new Lines();
    long most = 0;
    for (Lines ofSize : bySize) {
      if (ofSize != null) {
        if (ofSize.count() >= most) {
          most = ofSize.count();
          shorter = new Lines();
          shorter.addAll(seen);
        }
        seen.addAll(ofSize);
      }
    }
    return shorter;
  }
}
