package org.cookbook4j.timemoney.parse;

import java.util.List;

/** A part of the day, which places an hour of the 12-hour clock. */
enum DayPeriod {
  AM,
  PM,
  MIDDAY,
  NIGHT;

  static final int NO_SUCH_HOUR = -1;
  static final List<DayPeriod> ALL = List.of(values());

  int index() {
    return ALL.indexOf(this);
  }

  /** Returns the hour of the day. "15:00 PM" is redundant but clear; "15:00 AM" is not. */
  int place(int hour) {
    return switch (this) {
      case AM -> hour <= 12 ? hour % 12 : NO_SUCH_HOUR;
      case PM -> hour < 12 ? hour + 12 : hour;
      case MIDDAY -> hour <= 2 ? hour + 12 : hour;
      case NIGHT -> hour < 6 ? hour : lateHour(hour);
    };
  }

  /** Twelve at night could start the day or end it. */
  private static int lateHour(int hour) {
    return hour == 12 ? NO_SUCH_HOUR : PM.place(hour);
  }
}
