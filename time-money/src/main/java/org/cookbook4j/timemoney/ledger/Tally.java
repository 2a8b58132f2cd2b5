package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import org.cookbook4j.timemoney.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one group. Amounts whose value depends on the rest of the column are summed apart,
 * since the last row may be the one that settles the decimal mark, or the sign of a credit.
 */
final class Tally {
  final String name;
  final Label label;
  final boolean isUnnamed;
  long rows;

  private final DecimalSum certain = new DecimalSum();
  private @Nullable DecimalSum withPoint;
  private @Nullable DecimalSum withComma;
  private @Nullable Figure marked;

  Tally(String name, Label label) {
    this.name = name;
    this.label = label;
    isUnnamed = Cells.isUnnamed(name);
  }

  void add(long units, int scaleWithPoint, int scaleWithComma) {
    rows++;
    if (scaleWithPoint == scaleWithComma) {
      certain.add(units, scaleWithPoint);
    } else {
      with(DecimalMark.POINT).add(units, scaleWithPoint);
      with(DecimalMark.COMMA).add(units, scaleWithComma);
    }
  }

  @SuppressWarnings("BigDecimalEquals") // The scale shows in the total, so it must agree too.
  void add(Figure figure) {
    rows++;
    if (figure.marked()) {
      marked = marked == null ? figure : marked.plus(figure);
    } else if (figure.withPoint().equals(figure.withComma())) {
      certain.add(figure.withPoint());
    } else {
      with(DecimalMark.POINT).add(figure.withPoint());
      with(DecimalMark.COMMA).add(figure.withComma());
    }
  }

  private DecimalSum with(DecimalMark mark) {
    if (withPoint == null || withComma == null) {
      withPoint = new DecimalSum();
      withComma = new DecimalSum();
    }
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  BigDecimal sum(Notation notation) {
    BigDecimal sum = certain.value();
    sum = withPoint == null ? sum : sum.add(with(notation.mark()).value());
    return marked == null ? sum : sum.add(marked.value(notation));
  }
}
