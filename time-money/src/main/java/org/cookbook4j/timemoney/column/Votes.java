package org.cookbook4j.timemoney.column;

/** Decides whether the cells that show one way of writing speak for their whole column. */
final class Votes {
  /** Slips of typing are rarer than this, and two exports that were joined seldom are. */
  private static final int CELLS_PER_SLIP = 10;

  private Votes() {}

  /**
   * Tells whether the cells against a way are few enough to be slips. One cell alone does not
   * overrule a way that the caller has given.
   */
  static boolean prevail(long inFavour, long against, boolean callerChose) {
    return inFavour > Math.max(against, callerChose ? 1 : 0)
        && (against <= 1 || inFavour >= CELLS_PER_SLIP * against);
  }
}
