package org.cookbook4j.timemoney;

/**
 * What the caller, or the file, states about a row of a {@link Ledger}.
 *
 * @since 0.3.0
 */
public enum RowFact {
  /** Nothing is known beyond the cells. */
  NONE,
  /** The row is a total or a balance. It is always left out. */
  TOTAL,
  /** The amount is a formula that adds up other rows of its column. It is left out. */
  SUM_OF_ROWS,
  /**
   * The amount is another formula over other rows of its column. It is left out under a label such
   * as Net or Average, and added under any other, such as VAT.
   */
  FROM_ROWS
}
