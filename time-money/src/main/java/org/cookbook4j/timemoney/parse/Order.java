package org.cookbook4j.timemoney.parse;

/** The order of the fields in an all-numeric date that does not start with a full year. */
public enum Order {
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST,
  UNDECIDED
}
