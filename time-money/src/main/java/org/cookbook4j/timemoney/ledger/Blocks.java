package org.cookbook4j.timemoney.ledger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cookbook4j.timemoney.ledger.Candidate.Match;

/**
 * Walks a table in one direction, and finds for each candidate a block of the rows before it that
 * has its amount. A candidate inside the block that equals a sum itself may be a subtotal or a
 * coincidence, so each block is summed both without and with such rows.
 */
final class Blocks {
  /** How many candidates a block may span, unless it starts where the table does. */
  private static final int REACH = 1_000;

  /** A total of rounded figures is within this share of their sum. */
  private static final double ROUNDING_SHARE = 0.002;

  private record Sum(double amount, long rows) {
    Sum plus(double more, long moreRows) {
      return new Sum(amount + more, rows + moreRows);
    }

    Sum minus(Sum other) {
      return plus(-other.amount, -other.rows);
    }
  }

  /** A place where a block may start, with what the walk had passed there. */
  private record Edge(long plainRows, int candidates, Sum without, Sum with) {}

  private final List<Candidate> order;
  private final Payments payments;
  private final boolean down;
  private final List<Edge> edges = new ArrayList<>();

  // The candidates that have been passed, without and with those that equal a sum.
  private Sum without = new Sum(0, 0);
  private Sum with = new Sum(0, 0);

  /** How many plain rows from the start are covered by blocks, with no gap. */
  private long covered;

  private Blocks(List<Candidate> order, Payments payments, boolean down) {
    this.order = order;
    this.payments = payments;
    this.down = down;
    edges.add(new Edge(0, 0, without, with));
  }

  static void match(List<Candidate> rows, Payments payments) {
    List<Candidate> reversed = new ArrayList<>(rows);
    Collections.reverse(reversed);
    new Blocks(rows, payments, true).walk();
    new Blocks(reversed, payments, false).walk();
  }

  private void walk() {
    for (int step = 0; step < order.size(); step++) {
      Candidate row = order.get(step);
      Edge here = edgeAt(row, step);
      int rows = down ? row.held.rowsAbove() : 0;
      if (row.label != Label.BALANCE_IN_NAME && !search(row, here) && rows > 0) {
        Sum block = new Sum(row.amount, rows);
        row.offer(new Match(rows, row.digits - Math.log10(rows), true, false));
        long start = here.plainRows - rows;
        edges.add(new Edge(start, step, here.without.minus(block), here.with.minus(block)));
      }
      without = row.match != null || row.isStated() ? without : without.plus(row.amount, 1);
      with = isFirm(row) ? with : with.plus(row.amount, 1);
      edges.add(edgeAt(row, step + 1));
    }
  }

  private static boolean isFirm(Candidate row) {
    return row.isStated() || (row.match != null && !row.form.dated() && row.label.isTotal());
  }

  private Edge edgeAt(Candidate row, int candidates) {
    double sum = down ? row.above : payments.sum() - row.above;
    long rows = down ? row.held.place().rows() : payments.rows() - row.held.place().rows();
    return new Edge(rows, candidates, without.plus(sum, rows), with.plus(sum, rows));
  }

  /** Tries the table's start, then the nearest edges first. Each further try says less. */
  private boolean search(Candidate row, Edge here) {
    boolean found = tryBlock(row, edges.get(0), here, 1);
    int tries = 0;
    for (int i = edges.size() - 1; !found && i > 0 && i >= edges.size() - REACH; i--) {
      Edge from = edges.get(i);
      boolean endOfChain =
          tries > 0 && from.plainRows == covered && edges.get(i + 1).plainRows > covered;
      tries = endOfChain ? 1 : tries + 1;
      found = (tries == 1 || mayBeSum(row, from, here)) && tryBlock(row, from, here, tries);
    }
    return found;
  }

  /** Turns away nearly all blocks, with no object made. */
  private boolean mayBeSum(Candidate row, Edge from, Edge here) {
    return payments.equal(row.amount, here.without.amount - from.without.amount)
        || payments.equal(row.amount, here.with.amount - from.with.amount);
  }

  private boolean tryBlock(Candidate row, Edge from, Edge here, int tries) {
    Sum inner = here.without.minus(from.without);
    Sum all = here.with.minus(from.with);
    boolean countsAll = !isSum(row, inner) && isSum(row, all);
    Sum block = countsAll ? all : inner;
    boolean chained = from.plainRows <= covered;
    boolean exact = isSum(row, block);
    if (!exact && !(chained && tries == 1 && isRoundedSum(row, block))) {
      return false;
    }
    // A payment is seldom as large as several others together, unless some are refunds.
    double size = chained && payments.oneSign() ? (double) Math.min(block.rows, 10) : 1;
    double odds = row.digits + Math.log10(size / tries / tries / (exact ? 1 : 10.0 * block.rows));
    boolean closes = chained && here.plainRows == payments.rows() && here.plainRows > 0;
    covered = chained ? here.plainRows : covered;
    if (row.offer(new Match(block.rows, odds, exact, closes))) {
      without = without.plus(block.amount - inner.amount, block.rows - inner.rows);
      order.subList(Math.max(from.candidates, here.candidates - REACH), here.candidates).stream()
          .filter(other -> block.rows > 1 && (countsAll ? !isFirm(other) : other.match == null))
          .forEach(other -> other.countIn(row));
    }
    return true;
  }

  private boolean isSum(Candidate row, Sum block) {
    return block.rows > 0 && payments.equal(row.amount, block.amount);
  }

  private static boolean isRoundedSum(Candidate row, Sum block) {
    double room =
        Math.min(ROUNDING_SHARE * Math.abs(row.amount), row.rounding() * (block.rows + 1));
    boolean mayBeTotal = !row.form.dated() && (row.label.isWholeCell() || row.isBare());
    return mayBeTotal && block.rows > 1 && Math.abs(row.amount - block.amount) <= room;
  }
}
