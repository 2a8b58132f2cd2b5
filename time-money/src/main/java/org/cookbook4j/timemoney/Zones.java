package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;

/**
 * Puts local times into zones without the silent adjustments of {@code LocalDateTime.atZone}.
 *
 * <pre>{@code
 * jshell> import java.time.*
 * jshell> var paris = ZoneId.of("Europe/Paris")
 * jshell> Zones.convert(LocalDateTime.parse("2021-03-04T10:15"), paris, ZoneId.of("Asia/Tokyo"))
 * 2021-03-04T18:15+09:00[Asia/Tokyo]
 * jshell> Zones.place(LocalDateTime.parse("2021-03-28T02:30"), paris)
 * throws DateTimeException: 2021-03-28T02:30 does not exist in Europe/Paris...
 * }</pre>
 */
public final class Zones {
  private Zones() {}

  /** What to do with a local time that a change of the clocks skips or repeats. */
  public enum Policy {
    /** Throws {@link DateTimeException}. */
    REJECT,
    /** Takes the earlier instant: a skipped 02:30 becomes 01:30. */
    EARLIER,
    /** Takes the later instant: a skipped 02:30 becomes 03:30. */
    LATER
  }

  /**
   * Returns the moment when a zone's clocks show {@code time}, or throws if they skip or repeat it.
   */
  public static ZonedDateTime place(LocalDateTime time, ZoneId zone) {
    return place(time, zone, Policy.REJECT);
  }

  /** Returns the moment when a zone's clocks show {@code time}. */
  public static ZonedDateTime place(LocalDateTime time, ZoneId zone, Policy policy) {
    requireNonNull(time, "time");
    requireNonNull(policy, "policy");
    ZoneOffsetTransition change = requireNonNull(zone, "zone").getRules().getTransition(time);
    if (change == null) {
      return time.atZone(zone);
    }
    if (policy == Policy.REJECT) {
      throw new DateTimeException(
          time
              + (change.isGap() ? " does not exist in " : " happens twice in ")
              + zone
              + ": the offset goes from "
              + change.getOffsetBefore()
              + " to "
              + change.getOffsetAfter()
              + " (see Zones.place(time, zone, policy))");
    }
    boolean oldOffset = change.isGap() == (policy == Policy.LATER);
    return ZonedDateTime.ofInstant(
        time, oldOffset ? change.getOffsetBefore() : change.getOffsetAfter(), zone);
  }

  /** Converts between zones, and throws if {@code from} skips or repeats the time. */
  public static ZonedDateTime convert(LocalDateTime time, ZoneId from, ZoneId to) {
    return convert(time, from, to, Policy.REJECT);
  }

  /** Converts between zones, and lets the policy settle a skipped or repeated time. */
  public static ZonedDateTime convert(LocalDateTime time, ZoneId from, ZoneId to, Policy policy) {
    requireNonNull(to, "to");
    requireNonNull(policy, "policy");
    List<ZoneOffset> offsets =
        requireNonNull(from, "from").getRules().getValidOffsets(requireNonNull(time, "time"));
    return offsets.size() == 1
        ? time.toInstant(offsets.get(0)).atZone(to)
        : place(time, from, policy).withZoneSameInstant(to);
  }
}
