package org.cookbook4j.timemoney.amount;

/** Works out what the marks CR and DR mean in a column, from which of its amounts have them. */
public final class SideEvidence {
  private boolean credits;
  private boolean debits;
  private boolean unmarked;
  private boolean unmarkedNegative;

  /** Takes in an amount's sign, which is 1 for a marked credit and -1 for a marked debit. */
  public void note(int signum, boolean marked) {
    if (marked) {
      credits |= signum > 0;
      debits |= signum < 0;
    } else {
      unmarked |= signum != 0;
      unmarkedNegative |= signum < 0;
    }
  }

  /** Tells whether any amount is marked. */
  public boolean hasMarks() {
    return credits || debits;
  }

  /**
   * Where one side is marked, the unmarked amounts are the other side, and stay positive.
   *
   * @throws NumberFormatException about any marked amount, if the column leaves that unclear
   */
  public boolean creditsAreNegative() {
    if (hasMarks() && (unmarkedNegative || (unmarked && credits && debits))) {
      throw new NumberFormatException(
          "this amount is marked as a credit or debit (CR, DR), but others have "
              + (unmarkedNegative ? "a minus" : "no mark")
              + ", so their signs are not clear");
    }
    return unmarked && credits;
  }
}
