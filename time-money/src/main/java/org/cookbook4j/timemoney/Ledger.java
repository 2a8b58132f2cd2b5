package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.List;
import java.util.Locale;
import org.cookbook4j.timemoney.ledger.Bookkeeper;
import org.jspecify.annotations.Nullable;

/**
 * Totals the payments of a bank export or a report by group, exactly, and leaves out the table's
 * own totals, balances and footers.
 *
 * <pre>{@code
 * jshell> var ledger = Ledger.of(0, 1)
 * jshell> ledger.add(List.of("Rent", "1.200,00")).add(List.of("Power", "75,20")).add(List.of("Summe", "1.275,20"))
 * ...
 * jshell> ledger.totals().amount()
 * 1275.20
 * jshell> ledger.totals().notes()
 * [line 3 is the file's own total, and was not added again]
 * }</pre>
 *
 * <p>A cell is text, a {@code Number}, a date, or null for an empty one. An amount in text is what
 * {@link Amounts} reads, a dash for zero, a missing value such as {@code N/A}, or an amount marked
 * {@code CR} or {@code DR}. Credits are positive and debits negative; where only the credits are
 * marked, as on a card statement, they are negative.
 *
 * <p>A row is a total if it is labelled as one, or holds nothing but figures, and equals the sum of
 * the rows that it covers. So a shop called Total stays. Every row that is left out, and every
 * doubtful row that is added, is in the {@linkplain LedgerTotals#notes() notes}.
 *
 * <p>A ledger takes one pass, and memory for each group and each row that may be a total. It is not
 * thread-safe, and two cannot be merged, since the order of the rows matters.
 */
public final class Ledger {
  private final Bookkeeper bookkeeper;
  private long lastLine;

  private Ledger(int groupColumn, int amountColumn, @Nullable Locale locale) {
    bookkeeper =
        new Bookkeeper(
            requireNonNegative(groupColumn, "groupColumn"),
            requireNonNegative(amountColumn, "amountColumn"),
            locale);
  }

  /** Returns an empty ledger whose amounts show their own decimal mark. Columns count from 0. */
  public static Ledger of(int groupColumn, int amountColumn) {
    return new Ledger(groupColumn, amountColumn, null);
  }

  /** Returns an empty ledger whose amounts have the decimal mark of a locale. */
  public static Ledger of(int groupColumn, int amountColumn, Locale locale) {
    return new Ledger(groupColumn, amountColumn, requireNonNull(locale, "locale"));
  }

  /** Adds the row of the next line, as {@link #add(long, List)} does. The first line is 1. */
  public Ledger add(List<? extends @Nullable Object> cells) {
    return add(lastLine + 1, cells);
  }

  /**
   * Adds a row below the header, and returns this ledger. Neither the list nor its cells are kept,
   * so a reader may reuse them.
   *
   * @param line the row's place in its file, for notes and errors; a skipped number is an empty
   *     line
   * @throws LedgerException if the amount is unreadable, or has another currency or decimal mark
   *     than an earlier one
   * @throws IllegalStateException if the groups would not fit in the heap
   */
  public Ledger add(long line, List<? extends @Nullable Object> cells) {
    if (!bookkeeper.addIfPlain(line, requireNonNull(cells, "cells"))) {
      bookkeeper.add(line, cells);
    }
    lastLine = line;
    return this;
  }

  /**
   * Returns the totals of the rows so far.
   *
   * @throws LedgerException if no amount shows the decimal mark where it matters, if it is not
   *     clear which amounts are credits, or if an unreadable row at the top has proved to be no
   *     title
   */
  public LedgerTotals totals() {
    return bookkeeper.totals();
  }
}
