package org.cookbook4j.timemoney.recur;

import java.time.LocalTime;
import java.util.stream.IntStream;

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
    offsets =
        expansion(Frequency.HOURLY, hours, start.getHour())
            .flatMap(
                hour ->
                    expansion(Frequency.MINUTELY, minutes, start.getMinute())
                        .map(minute -> hour * 60 + minute))
            .flatMap(
                minute ->
                    expansion(Frequency.SECONDLY, seconds, start.getSecond())
                        .map(second -> minute * 60 + second))
            .toArray();
  }

  /** A part smaller than the frequency multiplies the occurrences; any other part filters them. */
  private boolean expands(Frequency part) {
    return part.compareTo(frequency) < 0;
  }

  private IntStream expansion(Frequency part, int[] values, int fromStart) {
    if (!expands(part)) {
      return IntStream.of(0);
    }
    return values.length == 0 ? IntStream.of(fromStart) : IntStream.of(values);
  }

  /** Tells whether an hour, minute or second that starts at this time passes the filters. */
  boolean allows(int secondOfDay) {
    return Days.allows(hours, secondOfDay / 3600, 24)
        && (expands(Frequency.MINUTELY) || Days.allows(minutes, secondOfDay / 60 % 60, 60))
        && (expands(Frequency.SECONDLY) || Days.allows(seconds, secondOfDay % 60, 60));
  }
}
