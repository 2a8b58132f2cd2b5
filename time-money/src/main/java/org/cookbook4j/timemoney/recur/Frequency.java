package org.cookbook4j.timemoney.recur;

import java.time.temporal.ChronoUnit;

/** The FREQ of a rule. */
enum Frequency {
  SECONDLY(ChronoUnit.SECONDS),
  MINUTELY(ChronoUnit.MINUTES),
  HOURLY(ChronoUnit.HOURS),
  DAILY(ChronoUnit.DAYS),
  WEEKLY(ChronoUnit.WEEKS),
  MONTHLY(ChronoUnit.MONTHS),
  YEARLY(ChronoUnit.YEARS);

  final ChronoUnit unit;

  Frequency(ChronoUnit unit) {
    this.unit = unit;
  }

  boolean isWithinDay() {
    return unit.isTimeBased();
  }

  boolean spansMonths() {
    return this == MONTHLY || this == YEARLY;
  }
}
