package org.cookbook4j.timemoney.ledger;

import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import org.cookbook4j.timemoney.DecimalMark;

/**
 * The sums of the plain payments so far. They only recognize totals, so they are doubles, and are
 * compared with room for their rounding; no result is made from them.
 */
final class RunningSums {
  /** How far back a subtotal's block may start when nothing marks its start. A power of two. */
  private static final int WINDOW = 256;

  /** A place between two rows, with the sums above it: unmarked, and marked as CR or DR. */
  record Place(long rows, double point, double comma, double markedPoint, double markedComma) {
    double sum(Notation notation) {
      boolean isPoint = notation.mark() == DecimalMark.POINT;
      double marked = isPoint ? markedPoint : markedComma;
      return (isPoint ? point : comma) + (notation.creditsAreNegative() ? -marked : marked);
    }
  }

  private final double[] sums = new double[4];
  private final double[] recent = new double[WINDOW];
  private final Set<Double> sampled = new HashSet<>();
  private int slot;
  private long rows;
  private double magnitude;
  private double total;

  /** The sum of the payments since the last row that was none. */
  double run;

  private double first;
  private long firstLine;
  private long lastLine;
  private double last;

  void add(long line, double withPoint, double withComma, boolean marked) {
    sums[marked ? 2 : 0] += withPoint;
    sums[marked ? 3 : 1] += withComma;
    last = Figure.likely(withPoint, withComma);
    lastLine = line;
    remember(last);
    total += last;
    run += last;
    magnitude += Math.abs(last);
    if (rows++ < Shapes.SAMPLE_ROWS) {
      first = rows == 1 ? last : first;
      firstLine = rows == 1 ? line : firstLine;
      sampled.add(Math.abs(last));
    }
  }

  void remember(double amount) {
    slot = (slot + 1) & (WINDOW - 1);
    recent[slot] = amount;
  }

  /** Returns the line of the last or first payment, if it is the sum of three or more others. */
  OptionalLong endThatSumsTheRest() {
    boolean isLast = isNear(total, 2 * last);
    boolean found = rows > 3 && (isLast || isNear(total, 2 * first));
    return found ? OptionalLong.of(isLast ? lastLine : firstLine) : OptionalLong.empty();
  }

  Place here() {
    return new Place(rows, sums[0], sums[1], sums[2], sums[3]);
  }

  Payments payments(Notation notation) {
    double error = magnitude * (1e-15 + 4e-16 * Math.sqrt((double) rows));
    return new Payments(
        rows, here().sum(notation), error, magnitude == Math.abs(total), notation.hasMarks());
  }

  /** Tells whether a plain payment has this size too, so that it is no sum's alone. */
  boolean isCommon(double amount) {
    return sampled.contains(Math.abs(amount));
  }

  /** Tells whether an amount is the sum of the run of payments above it, or of all of them. */
  boolean completesSum(double amount) {
    return isNear(amount, run) || isNear(amount, total);
  }

  private static boolean isNear(double amount, double sum) {
    return Math.abs(amount - sum) < Math.abs(amount) * 1e-11;
  }

  /** Returns how many of the last rows add up to an amount, or 0. */
  int lastRowsWithSum(double amount) {
    double sum = 0;
    for (int count = 1; count <= WINDOW; count++) {
      sum += recent[(slot + 1 - count) & (WINDOW - 1)];
      if (isNear(amount, sum)) {
        return count;
      }
    }
    return 0;
  }
}
