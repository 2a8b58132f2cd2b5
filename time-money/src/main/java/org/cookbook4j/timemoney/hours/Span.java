package org.cookbook4j.timemoney.hours;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.stream.Stream;

/**
 * A stretch of time, which is empty unless it ends after it starts.
 *
 * @param start its first moment
 * @param end the moment after its last
 */
public record Span(Instant start, Instant end) {
  static Span of(LocalDateTime start, LocalDateTime end, ZoneId zone) {
    return new Span(instant(start, zone), instant(end, zone));
  }

  /**
   * A skipped time is the moment of the change, so that a later time is never an earlier moment.
   */
  private static Instant instant(LocalDateTime time, ZoneId zone) {
    ZoneOffsetTransition change = zone.getRules().getTransition(time);
    return change != null && change.isGap() ? change.getInstant() : time.atZone(zone).toInstant();
  }

  /** Tells whether no time passes in it. */
  public boolean isEmpty() {
    return !end.isAfter(start);
  }

  /** Returns the time that passes in it. */
  public Duration length() {
    return Duration.between(start, end);
  }

  /** Returns the part that lies inside another span. */
  public Span within(Span other) {
    return new Span(
        start.isAfter(other.start) ? start : other.start,
        end.isBefore(other.end) ? end : other.end);
  }

  /** Returns, in order, the parts of some spans that lie outside this one. */
  List<Span> cutFrom(List<Span> spans) {
    Span before = new Span(Instant.MIN, start);
    Span after = new Span(end, Instant.MAX);
    return spans.stream()
        .flatMap(span -> Stream.of(span.within(before), span.within(after)))
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
