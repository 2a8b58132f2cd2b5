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

  Figure plus(Figure other) {
    return new Figure(withPoint.add(other.withPoint), withComma.add(other.withComma), marked);
  }

  BigDecimal value(Notation notation) {
    BigDecimal value = notation.mark() == DecimalMark.POINT ? withPoint : withComma;
    return marked && notation.creditsAreNegative() ? value.negate() : value;
  }
}
