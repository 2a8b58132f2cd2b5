package org.cookbook4j.timemoney.cldr;

/** A unit of a relative phrase, and its length. */
public enum Unit {
  SECOND(0, 0, 1),
  MINUTE(0, 0, 60),
  HOUR(0, 0, 3600),
  DAY(0, 1, 0),
  WEEK(0, 7, 0),
  MONTH(1, 0, 0),
  QUARTER(3, 0, 0),
  YEAR(12, 0, 0);

  public final int months;
  public final int days;
  public final int seconds;

  Unit(int months, int days, int seconds) {
    this.months = months;
    this.days = days;
    this.seconds = seconds;
  }
}
