package org.cookbook4j.timemoney.ledger;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cookbook4j.timemoney.RowFact;
import org.cookbook4j.timemoney.ledger.RunningSums.Place;

/** Holds back the rows that may be no payments, until the whole table can speak about them. */
final class HeldRows {
  /** So many rows are enough to tell a name, which seldom equals a sum, from a label. */
  private static final int TRIAL_ROWS = 1_000;

  /** What is kept of a row. So many {@code rowsAbove} add up to its amount, if any do. */
  record Held(Row row, Figure figure, RowFact fact, boolean dated, Place place, int rowsAbove) {}

  /** How many rows of one form were held, and how many of them stood beside their sum. */
  private static final class Trial {
    int held;
    int besideSum;
  }

  final List<Held> rows = new ArrayList<>();
  private final RunningSums sums;
  private final Shapes shapes;

  private final Map<Label, Trial> datedTrials = new EnumMap<>(Label.class);
  private final Map<Label, Trial> undatedTrials = new EnumMap<>(Label.class);

  private boolean holdsUnnamed = true;

  HeldRows(RunningSums sums, Shapes shapes) {
    this.sums = sums;
    this.shapes = shapes;
  }

  boolean isOdd(Tally group) {
    return group.label != Label.NONE || (group.isUnnamed && holdsUnnamed);
  }

  /** Tells whether the rows of a form have turned out to be payments. */
  boolean isRoutine(Label label, boolean dated) {
    Trial trial = trialOf(label, dated);
    boolean common = trial.held >= TRIAL_ROWS && 2 * trial.besideSum < trial.held;
    return common && !label.isSure() && (dated || !label.isTotal());
  }

  private Trial trialOf(Label label, boolean dated) {
    return (dated ? datedTrials : undatedTrials).computeIfAbsent(label, unused -> new Trial());
  }

  /** Holds a row, or returns false for a plain payment. */
  boolean offer(Row row, Figure figure, RowFact fact) {
    Label label = row.label();
    double amount = figure.likely();
    boolean odd =
        label != Label.NONE || isOdd(row.group()) || (shapes.watched & ~row.filled()) != 0;
    boolean isSum = sums.completesSum(amount) && isTelling(figure, Evidence.WORTH_A_LOOK);
    boolean urgent = isSum || fact == RowFact.TOTAL || fact == RowFact.SUM_OF_ROWS;
    if (!odd && !urgent) {
      return false;
    }
    boolean dated = shapes.hasDate(row);
    if (!urgent && isRoutine(label, dated)) {
      shapes.watched &= label == Label.NONE ? row.filled() : -1;
      holdsUnnamed &= label != Label.NONE || !row.group().isUnnamed;
      return false;
    }
    int above = sums.lastRowsWithSum(amount);
    boolean belowItsSum =
        !rows.isEmpty() && sums.completesSum(rows.get(rows.size() - 1).figure.likely());
    Trial trial = trialOf(label, dated);
    trial.held++;
    trial.besideSum += (above > 1 || belowItsSum) && isTelling(figure, 1) ? 1 : 0;
    Row kept =
        new Row(
            row.line(), List.of(), row.group(), row.part(), row.filled(), label, row.labelColumn());
    rows.add(new Held(kept, figure, fact, dated, sums.here(), above));
    sums.remember(amount);
    sums.run = 0;
    return true;
  }

  private boolean isTelling(Figure figure, int digits) {
    return !sums.isCommon(figure.likely()) && Evidence.digits(figure.withPoint()) >= digits;
  }
}
