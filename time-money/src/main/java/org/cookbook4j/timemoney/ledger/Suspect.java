package org.cookbook4j.timemoney.ledger;

import org.cookbook4j.timemoney.DecimalMark;
import org.cookbook4j.timemoney.ledger.RunningSums.Place;
import org.jspecify.annotations.Nullable;

/** A row that may be no payment, held back until the whole table can speak for or against it. */
final class Suspect {
  final long line;
  final Tally group;
  final Figure figure;
  final Wording wording;
  final Place place;
  final long filledCells;
  final boolean dated;

  /** The nearest title or empty line on each side. */
  @Nullable Place sectionStart;

  @Nullable Place sectionEnd;

  // How many of the rows just above add up to the amount, with each decimal mark.
  private int rowsAboveWithPoint;
  private int rowsAboveWithComma;

  Suspect(
      long line,
      Tally group,
      Figure figure,
      Wording wording,
      Place place,
      long filledCells,
      boolean dated) {
    this.line = line;
    this.group = group;
    this.figure = figure;
    this.wording = wording;
    this.place = place;
    this.filledCells = filledCells;
    this.dated = dated;
  }

  Label label() {
    return wording.label;
  }

  /** Looks for the amount among the sums above, while those are still known. */
  void lookAround(RunningSums sums, @Nullable Suspect previous) {
    rowsAboveWithPoint = sums.lastRowsWithSum(figure.withPoint().doubleValue(), DecimalMark.POINT);
    rowsAboveWithComma = sums.lastRowsWithSum(figure.withComma().doubleValue(), DecimalMark.COMMA);
    wording.rows++;
    if (previous == null) {
      return;
    }
    if (rowsAboveWithPoint > 1 || rowsAboveWithComma > 1 || isSumBetween(previous, this, sums)) {
      wording.besideTheirSum++;
    }
    if (previous.isSumBetween(previous, this, sums)) {
      previous.wording.besideTheirSum++;
    }
  }

  private boolean isSumBetween(Suspect first, Suspect second, RunningSums sums) {
    long rows = second.place.rows() - first.place.rows();
    double withPoint = second.place.point() - first.place.point();
    double withComma = second.place.comma() - first.place.comma();
    return rows > 0
        && (sums.same(figure.withPoint().doubleValue(), withPoint, rows)
            || sums.same(figure.withComma().doubleValue(), withComma, rows));
  }

  int rowsAbove(DecimalMark mark) {
    return mark == DecimalMark.POINT ? rowsAboveWithPoint : rowsAboveWithComma;
  }

  /** The rows with the same labels in the same columns, which are mostly all totals or all not. */
  static final class Wording {
    /** So many rows are enough to tell a shop's name, which seldom equals a sum, from a label. */
    private static final int TRIAL_ROWS = 1_000;

    final Label label;
    int rows;
    int besideTheirSum;

    Wording(Label label) {
      this.label = label;
    }

    boolean isName() {
      return rows >= TRIAL_ROWS
          && besideTheirSum * 10 < rows
          && label.compareTo(Label.SURE_TOTAL) < 0;
    }
  }
}
