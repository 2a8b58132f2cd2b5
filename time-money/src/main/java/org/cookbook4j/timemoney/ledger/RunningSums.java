package org.cookbook4j.timemoney.ledger;

import org.cookbook4j.timemoney.DecimalMark;

/**
 * The sum of the plain payments after each of the last rows. These sums only recognize totals, so
 * they are doubles, and are compared with room for their rounding; no result is made from them.
 */
final class RunningSums {
  /** How far back a subtotal's block may start when nothing marks its start. A power of two. */
  private static final int WINDOW = 256;

  // Unmarked amounts with a point and with a comma, then those marked as credit or debit.
  private final double[] sums = new double[4];
  private final double[] recentWithPoint = new double[WINDOW];
  private final double[] recentWithComma = new double[WINDOW];
  private double positiveWithPoint;
  private double positiveWithComma;
  private double magnitude;
  private long rows;

  /** A place between two rows. */
  record Place(long rows, double point, double comma, double markedPoint, double markedComma) {
    double sum(Notation notation) {
      boolean isPoint = notation.mark() == DecimalMark.POINT;
      double marked = isPoint ? markedPoint : markedComma;
      return (isPoint ? point : comma) + (notation.creditsAreNegative() ? -marked : marked);
    }
  }

  void add(double withPoint, double withComma, boolean marked) {
    int slot = (int) rows++ & (WINDOW - 1);
    recentWithPoint[slot] = withPoint;
    recentWithComma[slot] = withComma;
    sums[marked ? 2 : 0] += withPoint;
    sums[marked ? 3 : 1] += withComma;
    positiveWithPoint += Math.max(withPoint, 0);
    positiveWithComma += Math.max(withComma, 0);
    magnitude += Math.abs(withPoint);
  }

  long rows() {
    return rows;
  }

  Place here() {
    return new Place(rows, sums[0], sums[1], sums[2], sums[3]);
  }

  double positive(DecimalMark mark) {
    return mark == DecimalMark.POINT ? positiveWithPoint : positiveWithComma;
  }

  /** Tells whether an amount is the sum of so many rows, but for the rounding of doubles. */
  boolean same(double amount, double sum, long count) {
    // A workbook's own total is right to 15 digits.
    double room = Math.ulp(magnitude) * (4 + Math.sqrt((double) count)) + Math.abs(amount) * 1e-14;
    return Math.abs(amount - sum) <= room;
  }

  /** Returns how many of the last rows add up to an amount, or 0. */
  int lastRowsWithSum(double amount, DecimalMark mark) {
    double[] recent = mark == DecimalMark.POINT ? recentWithPoint : recentWithComma;
    double room = Math.abs(amount) * 1e-12;
    double sum = 0;
    for (int count = 1; count <= Math.min(rows, WINDOW); count++) {
      sum += recent[(int) (rows - count) & (WINDOW - 1)];
      if (Math.abs(amount - sum) <= room) {
        return count;
      }
    }
    return 0;
  }
}
