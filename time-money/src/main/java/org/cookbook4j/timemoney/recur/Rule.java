package org.cookbook4j.timemoney.recur;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A parsed rule, tied to its start. It is immutable. */
public final class Rule implements Series {
  /** The Gregorian calendar repeats after this many years. */
  private static final int CYCLE_YEARS = 400;

  private static final Pattern UNTIL = Pattern.compile("(\\d{8})(T\\d{6})?(Z?)");
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  final LocalDateTime start;
  final Frequency frequency;
  final int interval;
  final long count;
  final Days days;
  final Times times;
  final int[] setPositions;
  private final LocalDateTime until;
  private final boolean untilInUtc;

  /** Parses a rule, or throws {@link IllegalArgumentException}. */
  public Rule(String text, LocalDateTime start) {
    Parts parts = new Parts(text);
    this.start = start;
    frequency =
        parts
            .takeConstant("FREQ", Frequency.class)
            .orElseThrow(() -> parts.error("FREQ", "FREQ is missing"));
    interval =
        parts
            .take("INTERVAL")
            .map(n -> parts.number("INTERVAL", n, 1, Integer.MAX_VALUE))
            .orElse(1);
    count =
        parts
            .take("COUNT")
            .map(n -> (long) parts.number("COUNT", n, 0, Integer.MAX_VALUE))
            .orElse(Long.MAX_VALUE);
    Optional<String> end = parts.take("UNTIL");
    until = end.map(value -> readUntil(value, parts)).orElse(LocalDateTime.MAX);
    untilInUtc = end.filter(value -> value.endsWith("Z")).isPresent();
    setPositions = parts.takeNumbers("BYSETPOS", -366, 366);
    days = new Days(parts, frequency, start.toLocalDate());
    times = new Times(parts, frequency, start.toLocalTime());
    parts.requireAllTaken();
  }

  private static LocalDateTime readUntil(String value, Parts parts) {
    Matcher match = UNTIL.matcher(value);
    if (!match.matches()) {
      throw parts.badValue("UNTIL", value);
    }
    try {
      String time = Objects.requireNonNullElse(match.group(2), "T235959");
      return LocalDateTime.parse(match.group(1) + time, STAMP).withNano(999_999_999);
    } catch (DateTimeParseException impossible) {
      throw parts.badValue("UNTIL", value);
    }
  }

  @Override
  public Stream<LocalDateTime> between(LocalDateTime first, LocalDateTime last, ZoneId zone) {
    // Around a change of clocks, local times are not in the order of their instants.
    LocalDateTime end = untilInUtc ? until.plusDays(1) : until;
    Stream<LocalDateTime> all =
        StreamSupport.stream(new Occurrences(this, first, end.isBefore(last) ? end : last), false);
    return untilInUtc
        ? all.filter(
            time -> !time.atZone(zone).toInstant().isAfter(until.toInstant(ZoneOffset.UTC)))
        : all;
  }

  /**
   * Returns a time after which the rule is over. It is {@link LocalDateTime#MAX} if it has no
   * UNTIL, and no COUNT that is reached within 400 years.
   */
  public LocalDateTime end() {
    if (count == Long.MAX_VALUE) {
      return until;
    }
    return between(start, start.plusYears(CYCLE_YEARS), ZoneOffset.UTC)
        .skip(Math.max(0, count - 1))
        .findFirst()
        .orElse(count == 0 ? start : until);
  }

  /** Tells whether the rule can fire more than once a day. */
  public boolean firesWithinADay() {
    return frequency.isWithinDay() || times.offsets.length > 1;
  }

  /** Returns the indexes that BYSETPOS picks from a set of {@code size}, in order. */
  int[] pick(int size) {
    return Arrays.stream(setPositions)
        .map(position -> position > 0 ? position - 1 : size + position)
        .filter(index -> index >= 0 && index < size)
        .sorted()
        .distinct()
        .toArray();
  }
}
