package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.util.List;
import org.cookbook4j.timemoney.DecimalMark;
import org.jspecify.annotations.Nullable;

/** The rows of one group, summed with each decimal mark, since the last row may settle which. */
final class Tally {
  final List<String> names;
  final String name;
  final Label label;
  final boolean isUnnamed;
  long rows;

  private final DecimalSum withPoint = new DecimalSum();
  private final DecimalSum withComma = new DecimalSum();
  private @Nullable Figure marked;

  Tally(List<String> names, Label label) {
    this.names = names;
    name = names.size() == 1 ? names.get(0) : String.join(", ", names);
    this.label = label;
    isUnnamed = Cells.isUnnamed(name);
  }

  void add(long units, int scaleWithPoint, int scaleWithComma) {
    rows++;
    withPoint.add(units, scaleWithPoint);
    withComma.add(units, scaleWithComma);
  }

  void add(Figure figure) {
    rows++;
    if (figure.marked()) {
      marked = marked == null ? figure : marked.plus(figure);
    } else {
      withPoint.add(figure.withPoint());
      withComma.add(figure.withComma());
    }
  }

  BigDecimal sum(Notation notation) {
    BigDecimal sum = (notation.mark() == DecimalMark.POINT ? withPoint : withComma).value();
    return marked == null ? sum : sum.add(marked.value(notation));
  }
}
