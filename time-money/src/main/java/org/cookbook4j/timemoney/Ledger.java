package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.ledger.Bookkeeper;
import org.cookbook4j.timemoney.ledger.Terms;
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
 * [line 3 is the file's own total, and was not added again (see keepingAllRows)]
 * }</pre>
 *
 * <p>A cell is text, a {@code Number}, a date, or null for an empty one. An amount in text is what
 * {@link Amounts} reads, a dash for zero, a missing value such as {@code N/A}, or an amount marked
 * {@code CR} or {@code DR}. Credits are positive and debits negative; where only the credits are
 * marked, as on a card statement, they are negative.
 *
 * <p>A row is left out only on proof: the caller {@linkplain #withTotalLabels names} it, its
 * {@linkplain RowFact formula} sums other rows, or it both looks unlike a payment and equals a sum,
 * in a way that chance would not give. A label counts as a whole cell, so a shop called Total
 * Fitness stays. Every row that is left out, and every doubtful row that is added, is in the
 * {@linkplain LedgerTotals#notes() notes}. {@link #keepingAllRows} turns the guessing off.
 *
 * <p>A ledger takes one pass, and memory for each group and each row that may be a total. It is not
 * thread-safe, and two cannot be merged, since the order of the rows matters.
 *
 * @since 0.2.0
 */
public final class Ledger {
  private final Terms terms;
  private final List<String> totalLabels;
  private final Bookkeeper bookkeeper;
  private long lastLine;
  private boolean hasRows;

  /** The answers for the rows so far, since callers usually ask for both. */
  private @Nullable Answers answers;

  private record Answers(LedgerTotals totals, Map<List<String>, LedgerTotals.Group> breakdown) {}

  private Ledger(Terms terms, List<String> totalLabels) {
    this.terms = terms;
    this.totalLabels = totalLabels;
    bookkeeper = new Bookkeeper(terms);
  }

  private static Ledger create(int groupColumn, int amountColumn, @Nullable Locale locale) {
    requireNonNegative(groupColumn, "groupColumn");
    requireNonNegative(amountColumn, "amountColumn");
    return new Ledger(new Terms(groupColumn, amountColumn, locale, true, "", null), List.of());
  }

  /** Returns an empty ledger whose amounts show their own decimal mark. Columns count from 0. */
  public static Ledger of(int groupColumn, int amountColumn) {
    return create(groupColumn, amountColumn, null);
  }

  /** Returns an empty ledger whose amounts have the decimal mark of a locale. */
  public static Ledger of(int groupColumn, int amountColumn, Locale locale) {
    return create(groupColumn, amountColumn, requireNonNull(locale, "locale"));
  }

  /**
   * Returns an empty ledger that adds every amount, also a formula's. It leaves out only the rows
   * that the caller names, by {@link #withTotalLabels} or {@link RowFact#TOTAL}.
   *
   * @throws IllegalStateException if this ledger has rows
   * @since 0.3.0
   */
  public Ledger keepingAllRows() {
    requireNoRows();
    return new Ledger(terms.withoutGuesses(), totalLabels);
  }

  /**
   * Returns an empty ledger that leaves out each row with one of these texts as a whole cell,
   * whatever its case and the spaces around it.
   *
   * @throws IllegalArgumentException if a label is blank
   * @throws IllegalStateException if this ledger has rows
   * @since 0.3.0
   */
  public Ledger withTotalLabels(String... labels) {
    requireNoRows();
    List<String> stripped = Stream.of(requireNonNull(labels, "labels")).map(String::strip).toList();
    if (stripped.contains("")) {
      throw new IllegalArgumentException("A total's label must not be blank: " + List.of(labels));
    }
    return new Ledger(terms, stripped);
  }

  /**
   * Returns an empty ledger that totals each row under the names that a function gives for its
   * cells, such as its shop and its month. {@link #breakdown} has those names, and {@link #totals}
   * joins them with commas. The group column still serves to tell totals from payments.
   *
   * @param names is also given rows that prove to be totals or footers, which may be short
   * @throws IllegalStateException if this ledger has rows
   * @since 0.3.0
   */
  public Ledger withBreakdown(Function<? super List<?>, List<String>> names) {
    requireNoRows();
    return new Ledger(terms.by(requireNonNull(names, "names")), totalLabels);
  }

  /**
   * Returns an empty ledger that refuses an amount in another currency than an earlier ledger has
   * met, so that their totals can be added.
   *
   * @throws IllegalStateException if this ledger has rows
   * @since 0.3.0
   */
  public Ledger withCurrencyOf(Ledger earlier) {
    requireNoRows();
    return new Ledger(
        terms.in(requireNonNull(earlier, "earlier").bookkeeper.currency()), totalLabels);
  }

  private void requireNoRows() {
    if (hasRows) {
      throw new IllegalStateException("Choose a ledger's options before you add rows");
    }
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
    return add(line, cells, RowFact.NONE);
  }

  /**
   * Adds a row as {@link #add(long, List)} does, with what is known about it.
   *
   * @since 0.3.0
   */
  public Ledger add(long line, List<? extends @Nullable Object> cells, RowFact fact) {
    requireNonNull(cells, "cells");
    requireNonNull(fact, "fact");
    answers = null;
    RowFact known =
        !totalLabels.isEmpty() && cells.stream().anyMatch(this::isTotalLabel)
            ? RowFact.TOTAL
            : fact;
    if (known != RowFact.NONE || !bookkeeper.addIfPlain(line, cells)) {
      bookkeeper.add(line, cells, known);
      hasRows = true;
    }
    lastLine = line;
    return this;
  }

  private boolean isTotalLabel(@Nullable Object cell) {
    return cell != null && totalLabels.stream().anyMatch(cell.toString().strip()::equalsIgnoreCase);
  }

  /**
   * Returns the totals of the rows so far.
   *
   * @throws LedgerException if no amount shows the decimal mark where it matters, if it is not
   *     clear which amounts are credits, or if an unreadable row at the top has proved to be no
   *     title
   */
  public LedgerTotals totals() {
    return answers().totals;
  }

  /**
   * Returns a new map of the groups of {@link #totals}, in the same order, each under its names
   * from {@link #withBreakdown} or else under its one name.
   *
   * @throws LedgerException as {@code totals} does
   * @since 0.3.0
   */
  public Map<List<String>, LedgerTotals.Group> breakdown() {
    return new LinkedHashMap<>(answers().breakdown);
  }

  private Answers answers() {
    if (answers == null) {
      Map<List<String>, LedgerTotals.Group> groups = new LinkedHashMap<>();
      answers = new Answers(bookkeeper.totals(groups::put), groups);
    }
    return answers;
  }
}
