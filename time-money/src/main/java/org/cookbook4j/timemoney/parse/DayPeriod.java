package org.cookbook4j.timemoney.parse;

import java.util.List;

/** A part of the day, which places an hour of the 12-hour clock. */
enum DayPeriod {
  MORNING,
  MIDDAY,
  AFTERNOON,
  EVENING,
  NIGHT,
  NONE;

  static final int NO_SUCH_HOUR = -1;

  /** The periods in the order of their values in the files of words. */
  static final List<DayPeriod> ALL = List.of(values());

  /** Returns the hour of the day. "15:00 PM" is redundant but clear; "15:00 AM" is not. */
  int place(int hour) {
    return switch (this) {
      case MORNING -> hour <= 12 ? hour % 12 : NO_SUCH_HOUR;
      case MIDDAY -> hour <= 2 ? hour + 12 : hour;
      case AFTERNOON -> hour < 12 ? hour + 12 : hour;
      // Twelve could start the day or end it, and five at night is early or late.
      case EVENING -> hour == 12 ? NO_SUCH_HOUR : AFTERNOON.place(hour);
      case NIGHT -> hour < 5 ? hour : hour == 5 ? NO_SUCH_HOUR : EVENING.place(hour);
      case NONE -> hour;
    };
  }
}
