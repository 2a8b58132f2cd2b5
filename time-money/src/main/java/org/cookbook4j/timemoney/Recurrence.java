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
import org.cookbook4j.timemoney.recur.Cron;
import org.cookbook4j.timemoney.recur.Rolling;
import org.cookbook4j.timemoney.recur.Rule;
import org.cookbook4j.timemoney.recur.Series;
import org.jspecify.annotations.Nullable;

/**
 * The dates of an iCalendar rule (RFC 5545, with the {@code SKIP} of RFC 7529), or of a cron
 * expression.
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
  private static final long serialVersionUID = 3;

  private final String text;
  private final boolean cron;
  private final LocalDateTime start;
  private final HashSet<LocalDateTime> excluded;
  private final HashSet<LocalDate> excludedDays;
  private final @Nullable Convention convention;

  /** Parsed again in a copy. Its fields are final, so a race only repeats the work. */
  private transient @Nullable Series series;

  /** How occurrences on days off are moved. */
  private static final class Convention implements Serializable {
    private static final long serialVersionUID = 1;

    private final BusinessCalendar calendar;
    private final BusinessCalendar.Roll roll;

    Convention(BusinessCalendar calendar, BusinessCalendar.Roll roll) {
      this.calendar = requireNonNull(calendar, "calendar");
      this.roll = requireNonNull(roll, "roll");
    }

    Series applyTo(Series series, LocalDate start) {
      return new Rolling(
          series, start, roll, day -> calendar.roll(day, roll), calendar::isWorkingDay);
    }
  }

  private Recurrence(
      String text,
      boolean cron,
      LocalDateTime start,
      Set<LocalDateTime> excluded,
      Set<LocalDate> excludedDays,
      @Nullable Convention convention) {
    if (requireNonNull(start, "start").getYear() < 0 || start.getYear() > 9999) {
      throw new IllegalArgumentException("start must be in the years 0 to 9999: " + start);
    }
    this.text = text;
    this.cron = cron;
    this.start = start;
    this.excluded = new HashSet<>(excluded);
    this.excludedDays = new HashSet<>(excludedDays);
    this.convention = convention;
    series = series();
  }

  private Series series() {
    Series parsed = series;
    if (parsed == null) {
      parsed = cron ? new Cron(text, start) : new Rule(text, start);
      series = parsed;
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
    return new Recurrence(requireNonNull(rule, "rule"), false, start, Set.of(), Set.of(), null);
  }

  /**
   * Parses a cron expression, whose occurrences are those from {@code start} on.
   *
   * <pre>{@code
   * jshell> import java.time.*
   * jshell> Recurrence.ofCron("30 9 * * mon-fri", LocalDateTime.parse("2021-01-01T12:00")).stream().findFirst()
   * Optional[2021-01-04T09:30]
   * }</pre>
   *
   * <p>Five fields are those of crontab(5): minute, hour, day of the month, month and weekday. If
   * neither field for the day starts with {@code *}, a day need fit only one of them. Six fields
   * are Spring's: seconds come first, and a day must fit both. Either form takes lists, ranges,
   * steps, English names of three letters, and Spring's {@code ?}, {@code L}, {@code W} and {@code
   * #}. The words {@code @yearly}, {@code @annually}, {@code @monthly}, {@code @weekly},
   * {@code @daily}, {@code @midnight} and {@code @hourly} stand for whole expressions. See {@link
   * #stream(ZoneId)} for the hours that the clocks skip or repeat.
   *
   * @throws IllegalArgumentException with the position and the cause, or if the start is not in the
   *     years 0 to 9999
   * @since 0.3.0
   */
  public static Recurrence ofCron(String expression, LocalDateTime start) {
    requireNonNull(expression, "expression");
    return new Recurrence(expression, true, start, Set.of(), Set.of(), null);
  }

  /**
   * Returns a copy in which an occurrence on a day off moves to a working day, at the same time of
   * day. This replaces any earlier roll. Occurrences that land on one moment happen once, and one
   * may land before the start or after the {@code UNTIL}. Ranges apply to the rolled dates, and an
   * exclusion removes an occurrence by its own date or by its rolled one.
   *
   * @since 0.3.0
   */
  public Recurrence withRoll(BusinessCalendar calendar, BusinessCalendar.Roll roll) {
    return new Recurrence(
        text, cron, start, excluded, excludedDays, new Convention(calendar, roll));
  }

  /** Returns a copy that also leaves out these occurrences, as {@code EXDATE} does. */
  public Recurrence excluding(Collection<LocalDateTime> occurrences) {
    Set<LocalDateTime> all = union(excluded, requireNonNull(occurrences, "occurrences"));
    return new Recurrence(text, cron, start, all, excludedDays, convention);
  }

  /** Returns a copy that also leaves out every occurrence on these days. */
  public Recurrence excludingDays(Collection<LocalDate> days) {
    Set<LocalDate> all = union(excludedDays, requireNonNull(days, "days"));
    return new Recurrence(text, cron, start, excluded, all, convention);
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
   * at its first instant; but a cron expression for every hour of the day fires in both passes, as
   * it does in cron. A time that they skip happens later by the length of the gap, unless the rule
   * fires by then anyway.
   */
  public Stream<ZonedDateTime> stream(ZoneId zone) {
    return inZoneFrom(LocalDateTime.MIN, requireNonNull(zone, "zone"));
  }

  /** Returns the occurrences from {@code first} to {@code last}, both included. */
  public Stream<LocalDateTime> between(LocalDateTime first, LocalDateTime last) {
    return between(requireNonNull(first, "first"), requireNonNull(last, "last"), ZoneOffset.UTC);
  }

  private Stream<LocalDateTime> between(LocalDateTime first, LocalDateTime last, ZoneId zone) {
    Series kept =
        excluded.isEmpty() && excludedDays.isEmpty()
            ? series()
            : (from, to, in) -> series().between(from, to, in).filter(this::isKept);
    return convention == null
        ? kept.between(first, last, zone)
        : convention
            .applyTo(kept, start.toLocalDate())
            .between(first, last, zone)
            .filter(this::isKept);
  }

  private boolean isKept(LocalDateTime time) {
    return !excluded.contains(time) && !excludedDays.contains(time.toLocalDate());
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
    // So can the second pass of an earlier time that the clocks repeat.
    ZoneOffsetTransition overlap = zone.getRules().getTransition(moment.toLocalDateTime());
    LocalDateTime from = overlap == null ? moment.toLocalDateTime() : overlap.getDateTimeAfter();
    return inZoneFrom(from.minusSeconds(gap), zone)
        .filter(occurrence -> occurrence.isAfter(moment))
        .findFirst();
  }

  private Stream<ZonedDateTime> inZoneFrom(LocalDateTime first, ZoneId zone) {
    Stream<ZonedDateTime> once =
        between(first, LocalDateTime.MAX, zone)
            .mapMulti(
                (time, out) -> {
                  ZonedDateTime placed = time.atZone(zone);
                  if (placed.toLocalDateTime().equals(time) || !isOvertaken(time, zone)) {
                    out.accept(placed);
                  }
                });
    return series() instanceof Cron expression && expression.firesEveryHour()
        ? once.flatMap(this::withSecondPass)
        : once;
  }

  /** After the last occurrence in a repeated hour, all of those in it come again. */
  private Stream<ZonedDateTime> withSecondPass(ZonedDateTime occurrence) {
    ZoneId zone = occurrence.getZone();
    LocalDateTime time = occurrence.toLocalDateTime();
    ZoneOffsetTransition overlap = zone.getRules().getTransition(time);
    if (overlap == null) {
      return Stream.of(occurrence);
    }
    LocalDateTime end = overlap.getDateTimeBefore().minusNanos(1);
    Stream<LocalDateTime> again =
        between(time.plusNanos(1), end, zone).findAny().isPresent()
            ? Stream.empty()
            : between(overlap.getDateTimeAfter(), end, zone);
    return Stream.concat(
        Stream.of(occurrence), again.map(second -> second.atZone(zone).withLaterOffsetAtOverlap()));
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
