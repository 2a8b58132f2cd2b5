package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.timemoney.ledger.Candidate.Form;

/**
 * Weighs how unlikely it is that a payment would look like a row and equal a sum. The unit is the
 * power of ten: 3 stands for one chance in a thousand. A payment of 624.20 is one of some 6,242 of
 * its size, so equalling a given sum counts 3.8; a payment of 600 is one of 6. The weights are
 * rough, and {@code LedgerClassifierTest} measures the errors that they lead to.
 */
final class Evidence {
  /** One chance in a million leaves a row out. */
  static final int PROOF = 6;

  /** A row that has nothing else to show needs a sum of this weight to be doubted. */
  static final int WORTH_A_LOOK = 2;

  /** Few payments stand at the very end of their table, below the sum of all others. */
  private static final int CLOSING = 2;

  /** Few totals have a date. */
  private static final int DATED = -2;

  /** The rows of one form, which are mostly all totals or all payments. */
  static final class Series {
    int hits;
    int misses;
    boolean closes;
    private double odds;

    /** Payments often repeat an amount, so all sums that do so count as one, of 1 in 10. */
    private int repeats;
  }

  private final Map<Form, Series> byForm = new HashMap<>();
  private final Map<Double, Integer> sizes = new HashMap<>();
  private final RunningSums sums;

  Evidence(List<Candidate> rows, RunningSums sums) {
    this.sums = sums;
    rows.stream()
        .filter(row -> row.label.weight < Label.TOTAL.weight)
        .forEach(row -> sizes.merge(Math.abs(row.amount), 1, Integer::sum));
    for (Candidate row : rows) {
      Series series = seriesOf(row);
      if (row.match == null) {
        series.misses++;
      } else {
        series.hits++;
        series.closes |= row.match.closes();
        series.repeats |= isRepeat(row) ? 1 : 0;
        series.odds += isRepeat(row) ? 0 : row.match.odds();
      }
    }
  }

  static double digits(BigDecimal amount) {
    return Math.log10(Math.max(1, amount.stripTrailingZeros().unscaledValue().abs().doubleValue()));
  }

  Series seriesOf(Candidate row) {
    return byForm.computeIfAbsent(row.form, unused -> new Series());
  }

  private boolean isRepeat(Candidate row) {
    return (row.match != null && row.match.rows() == 1)
        || sums.isCommon(row.amount)
        || sizes.getOrDefault(Math.abs(row.amount), 0) > 1;
  }

  /** An empty cell counts only beside another sign, since many tables have some. */
  private static int ofForm(Form form) {
    int empty = Math.max(0, form.emptyCells() - (form.label() == Label.NONE ? 1 : 0));
    return form.label().weight + empty + (form.dated() && !form.label().isBalance() ? DATED : 0);
  }

  /** Weighs a row's own sum, which says less for each row of its form that equals none. */
  double alone(Candidate row) {
    if (row.match == null) {
      return 0;
    }
    double odds = isRepeat(row) ? Math.min(1, row.match.odds()) : row.match.odds();
    double tries = Math.log10(1.0 + seriesOf(row).misses);
    return ofForm(row.form) + odds - tries + (row.match.closes() ? CLOSING : 0);
  }

  /** Weighs the sums of all rows of a row's form, if there are two or more. */
  double together(Candidate row) {
    Series series = seriesOf(row);
    double odds = series.odds + series.repeats - series.misses;
    return series.hits < 2 ? 0 : ofForm(row.form) + odds + (series.closes ? CLOSING : 0);
  }
}
