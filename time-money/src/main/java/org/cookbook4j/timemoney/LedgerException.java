package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

/**
 * Says which row of a {@link Ledger} has an amount that cannot be added, and why.
 *
 * @since 0.2.0
 */
public final class LedgerException extends NumberFormatException {
  private static final long serialVersionUID = 1;

  /** The row's line. */
  private final long line;

  /** The message without the line and the option. */
  private final String reason;

  /** Whether a locale would settle the amount. */
  private final boolean needsLocale;

  /** Makes an exception about the amount on a line. */
  public LedgerException(long line, String reason) {
    this(line, reason, false);
  }

  private LedgerException(long line, String reason, boolean needsLocale) {
    super(
        "line "
            + line
            + ": "
            + requireNonNull(reason, "reason")
            + (needsLocale ? " (see Ledger.of(groupColumn, amountColumn, locale))" : ""));
    this.line = line;
    this.reason = reason;
    this.needsLocale = needsLocale;
  }

  /**
   * Returns an exception about an amount, such as 1,234, whose decimal mark nothing shows.
   *
   * @since 0.3.0
   */
  public static LedgerException ofAmbiguousAmount(long line, String reason) {
    return new LedgerException(line, reason, true);
  }

  /**
   * Tells whether {@link Ledger#of(int, int, java.util.Locale)} would settle the amount.
   *
   * @since 0.3.0
   */
  public boolean needsLocale() {
    return needsLocale;
  }

  /** Returns the line of the row, which may lie before the last one added. */
  public long line() {
    return line;
  }

  /** Returns the message without the line, and without the method that takes a locale. */
  public String reason() {
    return reason;
  }
}
