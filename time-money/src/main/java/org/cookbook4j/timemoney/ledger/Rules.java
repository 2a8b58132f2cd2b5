package org.cookbook4j.timemoney.ledger;

import static java.util.Comparator.comparingDouble;
import static org.cookbook4j.timemoney.ledger.Evidence.PROOF;

import java.util.List;
import java.util.function.Predicate;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.cookbook4j.timemoney.RowFact;
import org.cookbook4j.timemoney.ledger.Evidence.Series;

/** Decides which candidates are left out, and which are added with a note. */
final class Rules {
  /** A sum that one payment in ten would equal is not worth a note. */
  private static final double DOUBT = 1;

  /** Any one of these leaves a row out. */
  private final List<Predicate<Candidate>> proofs =
      List.of(
          Candidate::isStated,
          this::labelledFormula,
          this::labelInPlaceOfADate,
          this::sureLabelThatAddsUp,
          this::bareTotalThatAddsUp,
          this::totalsThatCloseTheTable,
          this::statisticOfThePayments,
          this::oddRowWithASumBeyondChance,
          this::seriesOfSumsBeyondChance);

  /** Any one of these notes a row that stays, unless a proven total counts it as a payment. */
  private final List<Predicate<Candidate>> doubts =
      List.of(this::uncommonSum, this::missInAProvenSeries, this::looksLikeNoPayment);

  private final List<Candidate> rows;
  private final Payments plain;
  private final Evidence evidence;

  /** Takes candidates that have been matched with their sums. */
  Rules(List<Candidate> rows, Payments plain, Evidence evidence) {
    this.rows = rows;
    this.plain = plain;
    this.evidence = evidence;
  }

  void apply() {
    rows.stream().filter(row -> holds(proofs, row)).forEach(Candidate::leaveOut);
    rows.stream()
        .filter(row -> row.kind == null && (row.countedBy == null || !row.countedBy.isLeftOut()))
        .filter(row -> holds(doubts, row))
        .forEach(row -> row.kind = row.doubt());
    rows.stream()
        .filter(row -> row.kind == Kind.TOTAL && row.outside)
        .max(comparingDouble(row -> Math.abs(row.amount)))
        .ifPresent(this::settleByGrandTotal);
  }

  private static boolean holds(List<Predicate<Candidate>> rules, Candidate row) {
    for (Predicate<Candidate> rule : rules) {
      if (rule.test(row)) {
        return true;
      }
    }
    return false;
  }

  private boolean labelledFormula(Candidate row) {
    return row.held.fact() == RowFact.FROM_ROWS && row.label.isWholeCell();
  }

  /** No payment is dated "Total", so such a row needs no sum. */
  private boolean labelInPlaceOfADate(Candidate row) {
    return row.labelledForDate && row.label.isWholeCell() && row.outside;
  }

  private boolean sureLabelThatAddsUp(Candidate row) {
    return row.label.isSure() && row.match != null;
  }

  private boolean bareTotalThatAddsUp(Candidate row) {
    return row.label.isTotal() && row.isBare() && row.match != null;
  }

  private boolean totalsThatCloseTheTable(Candidate row) {
    Series series = evidence.seriesOf(row);
    boolean closed = series.closes && series.hits > series.misses;
    return row.label.isTotal() && !row.form.dated() && row.match != null && closed;
  }

  private boolean statisticOfThePayments(Candidate row) {
    return row.label == Label.STATISTIC && !row.form.dated() && row.last && row.match != null;
  }

  /** One sum proves nothing of a complete row with a word in its name, nor two rows of a hint. */
  private boolean oddRowWithASumBeyondChance(Candidate row) {
    boolean weakHint = row.label == Label.HINT && row.match != null && row.match.rows() <= 2;
    boolean labelled = (row.label.isWholeCell() && !weakHint) || row.label.isBalance();
    return (labelled || row.form.emptyCells() > 0) && evidence.alone(row) >= PROOF;
  }

  private boolean seriesOfSumsBeyondChance(Candidate row) {
    boolean odd = row.label != Label.NONE || row.form.emptyCells() > 0;
    return odd && row.match != null && row.countedBy == null && evidence.together(row) >= PROOF;
  }

  /** Data with gaps is full of small sums, so a row that has a name and no label needs more. */
  private boolean uncommonSum(Candidate row) {
    Series series = evidence.seriesOf(row);
    double weight = Math.max(evidence.alone(row), evidence.together(row));
    if (row.label == Label.NONE && !row.held.row().group().isUnnamed) {
      return row.match != null && weight > PROOF / 2.0;
    }
    boolean usual = series.hits > 1 && series.hits > series.misses && !row.form.dated();
    return row.match != null && (usual || weight > DOUBT);
  }

  private boolean missInAProvenSeries(Candidate row) {
    return evidence.together(row) >= PROOF;
  }

  private boolean looksLikeNoPayment(Candidate row) {
    Series series = evidence.seriesOf(row);
    boolean aloneOutside = row.outside && series.hits + series.misses == 1;
    return switch (row.label) {
      case SURE_TOTAL, SURE_BALANCE -> true;
      case TOTAL -> row.isBare() || (aloneOutside && !row.form.dated());
      case BALANCE -> row.isBare() || row.outside;
      case HINT, STATISTIC, TOTAL_IN_NAME -> row.isBare() && row.outside;
      case BALANCE_IN_NAME, HINT_IN_NAME -> false;
      case NONE -> aloneOutside && row.held.row().filled() == 0 && row.amount / plain.sum() > 0.5;
    };
  }

  /**
   * A proven total of the whole table settles the doubts on its side: they are payments if it
   * counts them, and none if not. A labelled row on its other side is a statistic or in doubt.
   */
  private void settleByGrandTotal(Candidate total) {
    Predicate<Candidate> within = row -> total.last == (row.line < total.line);
    List<Candidate> added = rows.stream().filter(row -> !row.isLeftOut()).toList();
    List<Candidate> doubtful =
        added.stream().filter(within).filter(row -> row.kind != null).toList();
    double all = plain.sum() + added.stream().filter(within).mapToDouble(row -> row.amount).sum();
    double inDoubt = doubtful.stream().mapToDouble(row -> row.amount).sum();
    if (plain.equal(total.amount, all)) {
      doubtful.forEach(row -> row.kind = null);
    } else if (plain.equal(total.amount, all - inDoubt)) {
      doubtful.forEach(Candidate::leaveOut);
    }
    for (Candidate row : added) {
      if (!within.test(row) && row.label != Label.NONE && !row.form.dated()) {
        row.kind = row.label == Label.STATISTIC ? Kind.REMARK : row.doubt();
      }
    }
  }
}
