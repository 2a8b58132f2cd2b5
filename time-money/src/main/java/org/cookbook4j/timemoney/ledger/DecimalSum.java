package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;

/** An exact sum that stays in a {@code long} for as long as it can. */
final class DecimalSum {
  private static final long[] POWERS_OF_TEN = new long[19];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
    }
  }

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
    long scaled = addend * factor;
    if (Math.multiplyHigh(addend, factor) != scaled >> 63) {
      add(BigDecimal.valueOf(addend, addendScale));
      return;
    }
    long sum = units + scaled;
    if (((units ^ sum) & (scaled ^ sum)) < 0) {
      spill();
      sum = scaled;
    }
    units = sum;
  }

  void add(BigDecimal addend) {
    rest = rest.add(addend);
  }

  private void spill() {
    if (units != 0) {
      rest = value();
      units = 0;
    }
  }

  BigDecimal value() {
    return rest.add(BigDecimal.valueOf(units, scale));
  }
}
