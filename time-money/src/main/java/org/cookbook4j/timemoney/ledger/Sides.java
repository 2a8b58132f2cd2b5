package org.cookbook4j.timemoney.ledger;

import org.cookbook4j.timemoney.LedgerException;

/** Works out what the marks CR and DR mean in a column, from which of its amounts have them. */
final class Sides {
  private final Lines credits = new Lines();
  private final Lines debits = new Lines();
  private boolean unmarked;
  private boolean unmarkedNegative;

  void note(long line, int signum, boolean marked) {
    if (!marked) {
      unmarked |= signum != 0;
      unmarkedNegative |= signum < 0;
    } else if (signum != 0) {
      (signum > 0 ? credits : debits).add(line);
    }
  }

  boolean hasMarks() {
    return credits.count() + debits.count() > 0;
  }

  /** Where one side is marked, the unmarked amounts are the other side, and stay positive. */
  boolean creditsAreNegative() {
    boolean bothSides = credits.count() > 0 && debits.count() > 0;
    if (hasMarks() && (unmarkedNegative || (unmarked && bothSides))) {
      throw new LedgerException(
          (credits.count() > 0 ? credits : debits).first(),
          "this amount is marked as a credit or debit (CR, DR), but others have "
              + (unmarkedNegative ? "a minus" : "no mark")
              + ", so their signs are not clear");
    }
    return unmarked && credits.count() > 0;
  }

  Lines subtracted() {
    return creditsAreNegative() ? credits : debits;
  }
}
