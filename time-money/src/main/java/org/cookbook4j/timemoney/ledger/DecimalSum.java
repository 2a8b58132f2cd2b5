package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.util.stream.LongStream;

/** An exact sum that stays in a {@code long} for as long as it can. */
final class DecimalSum {
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, p -> p * 10).limit(19).toArray();

  private long units;
  private int scale;
  private BigDecimal rest = BigDecimal.ZERO;

  static double toDouble(long units, int scale) {
    return (double) units / POWERS_OF_TEN[scale];
  }

  /** Adds {@code addend / 10^addendScale}, for a scale from 0 to 18. */
  void add(long addend, int addendScale) {
    if (addendScale > scale) {
      spill();
      scale = addendScale;
    }
    long factor = POWERS_OF_TEN[scale - addendScale];
    try {
      units = Math.addExact(units, Math.multiplyExact(addend, factor));
    } catch (ArithmeticException overflow) {
      spill();
      add(BigDecimal.valueOf(addend, addendScale));
    }
  }

  void add(BigDecimal addend) {
    rest = rest.add(addend);
  }

  private void spill() {
    rest = value();
    units = 0;
  }

  BigDecimal value() {
    return rest.add(BigDecimal.valueOf(units, scale));
  }
}
