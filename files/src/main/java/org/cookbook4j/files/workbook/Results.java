package org.cookbook4j.files.workbook;

import org.jspecify.annotations.Nullable;

/**
 * Tells whether the stored results of a sheet's formulas are placeholders. A writer that cannot
 * calculate stores one value for all of them, and leaves it to the spreadsheet to calculate.
 */
final class Results {
  /** A subtotal and a total may well agree, but seldom do all of three formulas. */
  private static final int TOO_MANY_ALIKE = 3;

  private @Nullable Object first;
  private boolean usual;
  private boolean real;
  private long count;

  /**
   * Takes the next result.
   *
   * @param isUsual whether it is a value that such writers are known to store
   * @param isVouchedFor whether the file says that it was calculated
   */
  void add(Object result, boolean isUsual, boolean isVouchedFor) {
    first = first == null ? result : first;
    usual = isUsual;
    real |= isVouchedFor || !result.equals(first);
    count++;
  }

  boolean areReal() {
    return real;
  }

  boolean arePlaceholders() {
    return !real && (usual || count >= TOO_MANY_ALIKE);
  }
}
