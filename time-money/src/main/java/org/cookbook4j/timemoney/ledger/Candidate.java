package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.cookbook4j.timemoney.RowFact;
import org.cookbook4j.timemoney.ledger.HeldRows.Held;
import org.jspecify.annotations.Nullable;

/** A held row, and what the whole table shows about it. */
final class Candidate {
  /**
   * A sum that the row's amount equals.
   *
   * @param odds against that happening by chance, in the unit of {@link Evidence}
   * @param exact false if they differ by rounding
   * @param closes whether it ends a chain of sums that covers the whole table
   */
  record Match(long rows, double odds, boolean exact, boolean closes) {}

  /** What the totals of one level have in common. */
  record Form(Label label, boolean dated, int emptyCells) {}

  final Held held;
  final long line;
  final Label label;
  final Form form;
  final BigDecimal value;
  final double amount;
  final double digits;

  /** The sum of the plain payments above it. */
  final double above;

  // Whether it stands after the last plain payment, and whether there or before the first.
  final boolean last;
  final boolean outside;

  /** Whether its label stands where every payment has its date. */
  final boolean labelledForDate;

  @Nullable Match match;

  /** A row whose sum counts this one as a payment. */
  @Nullable Candidate countedBy;

  /** The verdict, which is null for a payment that needs no note. */
  @Nullable Kind kind;

  Candidate(Held held, Shapes shapes, Notation notation, long plainRows) {
    this.held = held;
    Row row = held.row();
    line = row.line();
    label = row.label();
    boolean lacksKey = row.group().isUnnamed || (!held.dated() && shapes.paymentsHaveDates());
    int emptyCells = Math.max(shapes.lacking(row.filled()), lacksKey ? 1 : 0);
    form = new Form(label, held.dated(), Math.min(2, emptyCells));
    value = held.figure().value(notation);
    amount = value.doubleValue();
    digits = Evidence.digits(value);
    labelledForDate = !held.dated() && shapes.alwaysHasDate(row.labelColumn());
    above = held.place().sum(notation);
    last = plainRows > 0 && held.place().rows() == plainRows;
    outside = last || (plainRows > 0 && held.place().rows() == 0);
  }

  boolean isStated() {
    return held.fact() == RowFact.TOTAL || held.fact() == RowFact.SUM_OF_ROWS;
  }

  /** Tells whether it lacks a cell that payments have, and has no date. */
  boolean isBare() {
    return form.emptyCells > 0 && !form.dated;
  }

  boolean isLeftOut() {
    return kind != null && kind != Kind.POSSIBLE_TOTAL && kind != Kind.POSSIBLE_BALANCE;
  }

  /** Returns how far rounding moves a figure: half a unit of its last decimal place. */
  double rounding() {
    return Math.pow(10, -Math.max(0, value.scale())) / 2;
  }

  /** Takes a match if it says more than the one that the row has. */
  boolean offer(Match other) {
    boolean better =
        match == null || (match.closes == other.closes ? other.odds > match.odds : other.closes);
    match = better ? other : match;
    return better;
  }

  void countIn(Candidate total) {
    countedBy =
        countedBy == null || total.label.weight >= countedBy.label.weight ? total : countedBy;
  }

  void leaveOut() {
    boolean addsUp = held.fact() != RowFact.NONE || (match != null && match.exact);
    Kind total = addsUp ? Kind.TOTAL : Kind.UNEQUAL_TOTAL;
    kind = label.isBalance() ? Kind.BALANCE : label == Label.STATISTIC ? Kind.REMARK : total;
  }

  Kind doubt() {
    return label.isBalance() ? Kind.POSSIBLE_BALANCE : Kind.POSSIBLE_TOTAL;
  }
}
