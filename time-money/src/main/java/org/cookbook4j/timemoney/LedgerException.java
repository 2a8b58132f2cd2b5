package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

/** Says which row of a {@link Ledger} has an amount that cannot be added, and why. */
public final class LedgerException extends NumberFormatException {
  private static final long serialVersionUID = 1;

  /** The row's line. */
  private final long line;

  /** The message without the line. */
  private final String reason;

  /** Makes an exception about the amount on a line. */
  public LedgerException(long line, String reason) {
    super("line " + line + ": " + requireNonNull(reason, "reason"));
    this.line = line;
    this.reason = reason;
  }

  /** Returns the line of the row, which may lie before the last one added. */
  public long line() {
    return line;
  }

  /** Returns the message without the line. */
  public String reason() {
    return reason;
  }
}
