package org.cookbook4j.timemoney.ledger;

import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.amount.SideEvidence;

/** The lines of a column that are marked CR or DR, and what those marks mean in it. */
final class Sides {
  private final SideEvidence evidence = new SideEvidence();
  private final Lines credits = new Lines();
  private final Lines debits = new Lines();

  void note(long line, int signum, boolean marked) {
    evidence.note(signum, marked);
    if (marked && signum != 0) {
      (signum > 0 ? credits : debits).add(line);
    }
  }

  boolean hasMarks() {
    return evidence.hasMarks();
  }

  boolean creditsAreNegative() {
    try {
      return evidence.creditsAreNegative();
    } catch (NumberFormatException unclear) {
      long line = (credits.count() > 0 ? credits : debits).first();
      throw new LedgerException(line, String.valueOf(unclear.getMessage()));
    }
  }

  Lines subtracted() {
    return creditsAreNegative() ? credits : debits;
  }
}
