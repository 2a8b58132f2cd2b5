package org.cookbook4j.timemoney.ledger;

import static java.util.stream.Collectors.toSet;
import static java.util.stream.IntStream.range;

import java.util.List;
import java.util.Set;
import org.cookbook4j.timemoney.ledger.Candidate.Match;

/** Finds the figures that are about rows from all over a table: its recaps and its balances. */
final class Recaps {
  /** A statement may have a few balances in a row: ledger, available, of the day. */
  private static final int BALANCES_COMPARED = 8;

  private final List<Candidate> rows;
  private final Payments plain;
  private final Set<Candidate> likely;
  private final double whole;
  private final long count;

  /** The sum of the candidates that are likely payments, above each candidate and at the end. */
  private final double[] likelyAbove;

  /** The credits less the debits, where the amounts have no signs and two recaps show both. */
  private double turnover;

  Recaps(List<Candidate> rows, Payments plain) {
    this.rows = rows;
    this.plain = plain;
    likely = rows.stream().filter(Recaps::isLikelyPayment).collect(toSet());
    likelyAbove = new double[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      likelyAbove[i + 1] = likelyAbove[i] + share(rows.get(i));
    }
    whole = plain.sum() + likelyAbove[rows.size()];
    count = plain.rows() + likely.size();
  }

  private static boolean isLikelyPayment(Candidate row) {
    boolean apart = row.label.isWholeCell() || row.isStated() || (row.isBare() && row.outside);
    return row.countedBy != null || (!apart && row.match == null);
  }

  private double share(Candidate row) {
    return likely.contains(row) ? row.amount : 0;
  }

  void match() {
    var outside = rows.stream().filter(row -> row.outside && !row.label.isBalance()).toList();
    outside.forEach(this::matchWhole);
    matchParts(outside.stream().filter(row -> row.last && mayBePart(row)).toList());
    matchParts(outside.stream().filter(row -> !row.last && mayBePart(row)).toList());
    int[] balances = range(0, rows.size()).filter(i -> rows.get(i).label.isBalance()).toArray();
    for (int later = 1; later < balances.length && plain.rows() > 0; later++) {
      for (int earlier = Math.max(0, later - BALANCES_COMPARED); earlier < later; earlier++) {
        matchBalances(balances[earlier], balances[later]);
      }
    }
  }

  private void matchWhole(Candidate row) {
    boolean isMean = Math.abs(row.amount - whole / count) <= row.rounding();
    boolean isStatistic = row.label == Label.STATISTIC && (isMean || row.amount == (double) count);
    boolean isPlainSum = row.label.isTotal() && plain.equal(row.amount, plain.sum());
    if (isStatistic || isPlainSum || plain.equal(row.amount, whole - share(row))) {
      row.offer(new Match(count, row.digits, true, true));
    }
  }

  /** A last payment and the total that counts it also differ by the rest, but do not look alike. */
  private static boolean mayBePart(Candidate row) {
    boolean named = row.label == Label.TOTAL_IN_NAME || row.label == Label.HINT;
    boolean counted = row.countedBy != null && !row.countedBy.form.equals(row.form);
    return (named || row.label.isTotal()) && !counted;
  }

  /** Neighbours that make the whole are the totals of its groups, or of its two sides. */
  private void matchParts(List<Candidate> labelled) {
    double others = whole - labelled.stream().mapToDouble(this::share).sum();
    List<Candidate> parts =
        labelled.stream().filter(row -> !plain.equal(row.amount, others)).toList();
    double sum = parts.stream().mapToDouble(row -> row.amount).sum();
    double difference = parts.size() == 2 ? Math.abs(sum - 2 * parts.get(0).amount) : 0;
    boolean makeTheWhole = plain.equal(sum, others) || plain.equal(difference, Math.abs(others));
    if (parts.size() > 1 && others != 0 && makeTheWhole) {
      // They share one equation, so none has the full weight of its digits.
      parts.forEach(row -> row.offer(new Match(count, row.digits * 0.75, true, true)));
      turnover = difference;
    }
  }

  /** Two balances agree if the payments between them, or all, lead from one to the other. */
  private void matchBalances(int earlier, int later) {
    Candidate first = rows.get(earlier);
    Candidate second = rows.get(later);
    boolean enclose = first.outside && second.outside;
    double between = second.above - first.above + likelyAbove[later] - likelyAbove[earlier + 1];
    if (differBy(first, second, between)
        || (enclose && (differBy(first, second, whole) || differBy(first, second, turnover)))) {
      agree(first, second, enclose);
      agree(second, first, enclose);
    }
  }

  private boolean differBy(Candidate first, Candidate second, double change) {
    double gap = Math.copySign(change, second.amount - first.amount);
    return change != 0 && plain.equal(second.amount, first.amount + gap);
  }

  /** "New Balance" is a balance only at the end of a statement that starts with a sure one. */
  private void agree(Candidate row, Candidate other, boolean enclose) {
    if (other.label.isSure() && (enclose || row.label.isWholeCell())) {
      row.offer(new Match(2, Evidence.PROOF, true, true));
    } else if (row.label.isWholeCell() && (enclose || other.label.isWholeCell())) {
      row.offer(new Match(2, row.digits, true, enclose));
    }
  }
}
