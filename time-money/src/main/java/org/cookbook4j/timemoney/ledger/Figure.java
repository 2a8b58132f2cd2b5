package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import org.cookbook4j.timemoney.DecimalMark;

/**
 * An amount with each decimal mark.
 *
 * @param marked whether its sign comes from a mark: plus for a credit and minus for a debit
 */
record Figure(BigDecimal withPoint, BigDecimal withComma, boolean marked) {
  static Figure of(BigDecimal value) {
    return new Figure(value, value, false);
  }

  /** Returns this size as a marked credit, for a side of 1, or as a marked debit. */
  Figure onSide(int side) {
    return side > 0
        ? new Figure(withPoint, withComma, true)
        : new Figure(withPoint.negate(), withComma.negate(), true);
  }

  Figure plus(Figure other) {
    return new Figure(withPoint.add(other.withPoint), withComma.add(other.withComma), marked);
  }

  /** Until a column shows its mark, 1,234 is more likely a whole number than three decimals. */
  static double likely(double withPoint, double withComma) {
    return Math.abs(withPoint) >= Math.abs(withComma) ? withPoint : withComma;
  }

  double likely() {
    return likely(withPoint.doubleValue(), withComma.doubleValue());
  }

  BigDecimal value(Notation notation) {
    BigDecimal value = notation.mark() == DecimalMark.POINT ? withPoint : withComma;
    return marked && notation.creditsAreNegative() ? value.negate() : value;
  }
}
