package org.cookbook4j.timemoney;

/** The character that parts the whole units of an amount from its fraction. */
public enum DecimalMark {
  /** As in 1,234.50. */
  POINT,
  /** As in 1.234,50. */
  COMMA
}
