package org.cookbook4j.timemoney.holiday;

import static org.cookbook4j.common.Messages.quote;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRulesProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.recur.Rule;

/**
 * Puts the times of an iCalendar file into the zone of their event. That is the TZID of its start,
 * or else the calendar's X-WR-TIMEZONE, or else its only VTIMEZONE.
 */
final class CalendarZones {
  /** From this hour in UTC, the next day has begun somewhere. */
  private static final int EARLIEST_MIDNIGHT = 10;

  private static final Pattern OFFSET = Pattern.compile("Z|(UTC?|GMT)?[+-][\\d:]+");

  /** The STANDARD and DAYLIGHT parts of each VTIMEZONE. */
  private final Map<String, List<Component>> observances = new HashMap<>();

  private String named = "";

  void addObservance(Component zone, Component observance) {
    observances
        .computeIfAbsent(zone.value("TZID").replace("\\", ""), id -> new ArrayList<>())
        .add(observance);
  }

  void setDefault(String zone) {
    named = zone;
  }

  boolean hasDefault() {
    return !defaultZone().isEmpty();
  }

  private String defaultZone() {
    return named.isEmpty() && observances.size() == 1
        ? observances.keySet().iterator().next()
        : named;
  }

  /** Returns the day in an event's zone, or throws if that is missing and could change the day. */
  LocalDate dayOf(Stamp stamp, String eventZone) {
    if (stamp.zone().equals(Stamp.UTC)
        && eventZone.isEmpty()
        && !hasDefault()
        && !stamp.isEdgeOfDay()
        && stamp.time().getHour() >= EARLIEST_MIDNIGHT) {
      throw new IllegalArgumentException(
          "the day of " + stamp.time() + " in UTC depends on a zone; give DTSTART a TZID");
    }
    return localTime(stamp, eventZone).toLocalDate();
  }

  /** Returns the time in an event's zone, or as it is written if either has no zone. */
  LocalDateTime localTime(Stamp stamp, String eventZone) {
    String zone = eventZone.isEmpty() ? defaultZone() : eventZone;
    return stamp.isEdgeOfDay() || stamp.zone().isEmpty() || zone.isEmpty()
        ? stamp.time()
        : convert(stamp, zone);
  }

  LocalDateTime convert(Stamp stamp, String zone) {
    if (stamp.zone().equals(zone)) {
      return stamp.time();
    }
    // An offset is found by local time, which is first known only roughly.
    LocalDateTime utc = stamp.time().minusSeconds(offset(stamp.zone(), stamp.time()));
    return utc.plusSeconds(offset(zone, utc.plusSeconds(offset(zone, utc))));
  }

  private int offset(String zone, LocalDateTime local) {
    if (ZoneRulesProvider.getAvailableZoneIds().contains(zone) || OFFSET.matcher(zone).matches()) {
      return ZoneId.of(zone).getRules().getOffset(local).getTotalSeconds();
    }
    List<Component> parts = observances.get(zone);
    if (parts == null) {
      throw new IllegalArgumentException("the zone " + quote(zone) + " has no VTIMEZONE");
    }
    LocalDateTime latest = LocalDateTime.MIN;
    String offset = parts.get(0).value("TZOFFSETFROM");
    for (Component part : parts) {
      LocalDateTime onset = lastOnset(part, local);
      if (onset.isAfter(latest)) {
        latest = onset;
        offset = part.value("TZOFFSETTO");
      }
    }
    return ZoneOffset.of(offset).getTotalSeconds();
  }

  /** Returns when an observance last began. Rules are yearly, so two years of them are enough. */
  private static LocalDateTime lastOnset(Component observance, LocalDateTime local) {
    LocalDateTime start = Stamp.of(observance.value("DTSTART"), "").time();
    Stream<LocalDateTime> listed =
        observance.all("RDATE").stream().flatMap(Property::stamps).map(Stamp::time);
    Stream<LocalDateTime> recurring = Stream.empty();
    if (observance.has("RRULE")) {
      Rule rule = new Rule(observance.value("RRULE"), start);
      LocalDateTime end = rule.end().isBefore(local) ? rule.end().plusDays(1) : local;
      recurring =
          rule.between(end.minusYears(2), end, ZoneOffset.of(observance.value("TZOFFSETFROM")));
    }
    return Stream.concat(Stream.of(start), Stream.concat(listed, recurring))
        .filter(onset -> !onset.isAfter(local))
        .reduce(LocalDateTime.MIN, (one, other) -> one.isAfter(other) ? one : other);
  }
}
