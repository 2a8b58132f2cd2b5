package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.recur.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The dates of an iCalendar rule (RFC 5545, with the {@code SKIP} of RFC 7529).
 *
 * <pre>{@code
 * jshell> import java.time.*
 * jshell> var start = LocalDateTime.parse("2021-01-01T09:00")
 * jshell> Recurrence.of("FREQ=MONTHLY;BYDAY=-1FR;COUNT=2", start).stream().toList()
 * [2021-01-29T09:00, 2021-02-26T09:00]
 * }</pre>
 *
 * <p>The start is an occurrence only if it fits the rule. An {@code UNTIL} with no time takes in
 * its whole day; one in UTC is compared as it stands unless a zone is given. Every rule ends with
 * the year 9999, also one that never fires. Exclusions are removed after {@code COUNT} is applied.
 *
 * <p>Streams are lazy and use bounded memory. A query for a range jumps to it, unless the rule has
 * a {@code COUNT}. Recurrences are immutable and thread-safe.
 */
public final class Recurrence implements Serializable {
  private static final long serialVersionUID = 2;

  private final String text;
  private final LocalDateTime start;
  private final HashSet<LocalDateTime> excluded;
  private final HashSet<LocalDate> excludedDays;

  /** Parsed again in a copy. A rule's fields are final, so a race only repeats the work. */
  private transient @Nullable Rule rule;

  private Recurrence(
      String text, LocalDateTime start, Set<LocalDateTime> excluded, Set<LocalDate> excludedDays) {
    this.text = text;
    this.start = start;
    this.excluded = new HashSet<>(excluded);
    this.excludedDays = new HashSet<>(excludedDays);
    rule = new Rule(text, start);
  }

  private Rule rule() {
    Rule parsed = rule;
    if (parsed == null) {
      parsed = new Rule(text, start);
      rule = parsed;
    }
    return parsed;
  }

  /**
   * Parses a rule such as {@code FREQ=WEEKLY;BYDAY=MO,TH}, with or without {@code RRULE:}.
   *
   * @throws IllegalArgumentException with the position and the cause, or if the start is not in the
   *     years 0 to 9999
   */
  public static Recurrence of(String rule, LocalDateTime start) {
    requireNonNull(rule, "rule");
    if (requireNonNull(start, "start").getYear() < 0 || start.getYear() > 9999) {
      throw new IllegalArgumentException("start must be in the years 0 to 9999: " + start);
    }
    return new Recurrence(rule, start, Set.of(), Set.of());
  }

  /** Returns a copy that also leaves out these occurrences, as {@code EXDATE} does. */
  public Recurrence excluding(Collection<LocalDateTime> occurrences) {
    Set<LocalDateTime> all = union(excluded, requireNonNull(occurrences, "occurrences"));
    return new Recurrence(text, start, all, excludedDays);
  }

  /** Returns a copy that also leaves out every occurrence on these days. */
  public Recurrence excludingDays(Collection<LocalDate> days) {
    Set<LocalDate> all = union(excludedDays, requireNonNull(days, "days"));
    return new Recurrence(text, start, excluded, all);
  }

  private static <T> Set<T> union(Set<T> some, Collection<T> more) {
    return Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the occurrences in order. */
  public Stream<LocalDateTime> stream() {
    return between(LocalDateTime.MIN, LocalDateTime.MAX);
  }

  /**
   * Returns the occurrences as the wall time of a zone. A time that the clocks repeat happens once,
   * at its first instant. One that they skip happens later by the length of the gap, unless the
   * rule fires by then anyway.
   */
  public Stream<ZonedDateTime> stream(ZoneId zone) {
    return inZoneFrom(LocalDateTime.MIN, requireNonNull(zone, "zone"));
  }

  /** Returns the occurrences from {@code first} to {@code last}, both included. */
  public Stream<LocalDateTime> between(LocalDateTime first, LocalDateTime last) {
    return between(requireNonNull(first, "first"), requireNonNull(last, "last"), ZoneOffset.UTC);
  }

  private Stream<LocalDateTime> between(LocalDateTime first, LocalDateTime last, ZoneId zone) {
    return rule()
        .between(first, last, zone)
        .filter(time -> !excluded.contains(time) && !excludedDays.contains(time.toLocalDate()));
  }

  /** Counts the occurrences on the days from {@code first} to {@code last}, both included. */
  public long countBetween(LocalDate first, LocalDate last) {
    LocalDateTime from = requireNonNull(first, "first").atStartOfDay();
    return between(from, requireNonNull(last, "last").atTime(LocalTime.MAX)).count();
  }

  /** Returns the first occurrence after a moment, as the wall time of that moment's zone. */
  public Optional<ZonedDateTime> nextAfter(ZonedDateTime moment) {
    ZoneId zone = requireNonNull(moment, "moment").getZone();
    // A skipped time, moved past its gap, can still lie ahead.
    ZoneOffset dayBefore = zone.getRules().getOffset(moment.toInstant().minus(Duration.ofDays(1)));
    int gap = Math.max(0, moment.getOffset().getTotalSeconds() - dayBefore.getTotalSeconds());
    return inZoneFrom(moment.toLocalDateTime().minusSeconds(gap), zone)
        .filter(occurrence -> occurrence.isAfter(moment))
        .findFirst();
  }

  private Stream<ZonedDateTime> inZoneFrom(LocalDateTime first, ZoneId zone) {
    return between(first, LocalDateTime.MAX, zone)
        .filter(time -> !isOvertaken(time, zone))
        .map(time -> time.atZone(zone));
  }

  private boolean isOvertaken(LocalDateTime time, ZoneId zone) {
    ZoneOffsetTransition change = zone.getRules().getTransition(time);
    return change != null
        && change.isGap()
        && between(change.getDateTimeAfter(), time.plus(change.getDuration()), zone)
            .findAny()
            .isPresent();
  }

  @Override
  public String toString() {
    return text + " from " + start;
  }
}
