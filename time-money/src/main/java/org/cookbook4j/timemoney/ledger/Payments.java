package org.cookbook4j.timemoney.ledger;

/**
 * The plain payments of a table that has ended.
 *
 * @param error how far their running sums may be off, by the rounding of doubles
 * @param marked whether CR and DR give their signs, which a total then often goes without
 */
record Payments(long rows, double sum, double error, boolean oneSign, boolean marked) {
  boolean equal(double amount, double other) {
    double gap = marked ? Math.abs(amount) - Math.abs(other) : amount - other;
    // A workbook's own total is right to 15 digits.
    return Math.abs(gap) <= error + Math.abs(amount) * 1e-14;
  }
}
