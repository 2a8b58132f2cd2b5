package org.cookbook4j.cli.summary;

import java.math.BigDecimal;
import java.util.function.Function;
import org.cookbook4j.timemoney.DecimalMark;

/**
 * A count of rows, and their total under each decimal mark, since the last row may decide between
 * those.
 */
final class Tally {
  private long rows;
  private BigDecimal withPoint = BigDecimal.ZERO;
  private BigDecimal withComma = BigDecimal.ZERO;

  void add(Function<DecimalMark, BigDecimal> value) {
    rows++;
    withPoint = withPoint.add(value.apply(DecimalMark.POINT));
    withComma = withComma.add(value.apply(DecimalMark.COMMA));
  }

  long rows() {
    return rows;
  }

  BigDecimal total(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }
}
