package org.cookbook4j.timemoney.recur;

import java.time.LocalTime;

/** The parts of a rule that choose times of day, as seconds from midnight. */
final class Times {
  /** The times within an hour, a minute or a second for such rules, and else within a day. */
  final int[] offsets;

  private final int[] hours;
  private final int[] minutes;
  private final int[] seconds;
  private final Frequency frequency;

  Times(Parts parts, Frequency frequency, LocalTime start) {
    this.frequency = frequency;
    hours = parts.takeNumbers("BYHOUR", 0, 23);
    minutes = parts.takeNumbers("BYMINUTE", 0, 59);
    seconds = parts.takeNumbers("BYSECOND", 0, 59);
    int[] atHours = expansion(Frequency.HOURLY, hours, start.getHour());
    int[] atMinutes = within(atHours, expansion(Frequency.MINUTELY, minutes, start.getMinute()));
    offsets = within(atMinutes, expansion(Frequency.SECONDLY, seconds, start.getSecond()));
  }

  /** Returns each sixtieth within each whole, in order. */
  private static int[] within(int[] wholes, int[] sixtieths) {
    int[] all = new int[wholes.length * sixtieths.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = wholes[i / sixtieths.length] * 60 + sixtieths[i % sixtieths.length];
    }
    return all;
  }

  /** A part smaller than the frequency multiplies the occurrences; any other part filters them. */
  private boolean expands(Frequency part) {
    return part.compareTo(frequency) < 0;
  }

  private int[] expansion(Frequency part, int[] values, int fromStart) {
    if (!expands(part)) {
      return new int[] {0};
    }
    return values.length == 0 ? new int[] {fromStart} : values;
  }

  /** Tells whether an hour, minute or second that starts at this time passes the filters. */
  boolean allows(int secondOfDay) {
    return Days.allows(hours, secondOfDay / 3600, 24)
        && (expands(Frequency.MINUTELY) || Days.allows(minutes, secondOfDay / 60 % 60, 60))
        && (expands(Frequency.SECONDLY) || Days.allows(seconds, secondOfDay % 60, 60));
  }
}
