package org.cookbook4j.timemoney.recur;

import static org.cookbook4j.common.Messages.quote;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cron expression of five fields, as in crontab(5), or of six, as in Spring. It is immutable. */
public final class Cron implements Series {
  private static final Pattern FIELD = Pattern.compile("\\S+");
  private static final Map<String, String> WORDS =
      Map.of(
          "@yearly", "0 0 1 1 *",
          "@annually", "0 0 1 1 *",
          "@monthly", "0 0 1 * *",
          "@weekly", "0 0 * * 0",
          "@daily", "0 0 * * *",
          "@midnight", "0 0 * * *",
          "@hourly", "0 * * * *");

  private final String text;
  private final LocalDateTime start;
  private final BitSet seconds;
  private final BitSet minutes;
  private final BitSet hours;
  private final BitSet months;
  private final Predicate<LocalDate> days;

  /** Parses an expression, or throws {@link IllegalArgumentException}. */
  public Cron(String text, LocalDateTime start) {
    this.text = text;
    this.start = start;
    String expanded = WORDS.getOrDefault(text.strip().toLowerCase(Locale.ROOT), text);
    List<MatchResult> fields = FIELD.matcher(expanded).results().toList();
    int count = fields.size();
    if (count != 5 && count != 6) {
      throw error(
          0,
          text.strip().startsWith("@")
              ? "the words are @yearly, @annually, @monthly, @weekly, @daily, @midnight and @hourly"
              : "it needs 5 fields, or 6 with seconds first, not " + count);
    }
    boolean spring = count == 6;
    seconds = spring ? read(fields.get(0), CronField.SECOND::values) : CronField.SECOND.values("0");
    minutes = read(fields.get(count - 5), CronField.MINUTE::values);
    hours = read(fields.get(count - 4), CronField.HOUR::values);
    months = read(fields.get(count - 2), CronField.MONTH::values);
    MatchResult ofMonth = fields.get(count - 3);
    MatchResult ofWeek = fields.get(count - 1);
    CronField weekday = spring ? CronField.SPRING_WEEKDAY : CronField.WEEKDAY;
    Predicate<LocalDate> byMonth = read(ofMonth, CronDays::ofMonth);
    Predicate<LocalDate> byWeek = read(ofWeek, list -> CronDays.ofWeek(list, weekday));
    days = spring || isOpen(ofMonth) || isOpen(ofWeek) ? byMonth.and(byWeek) : byMonth.or(byWeek);
  }

  /** Cron looks only at the first character, so a step from a star counts as open too. */
  private static boolean isOpen(MatchResult field) {
    return field.group().startsWith("*") || field.group().equals("?");
  }

  private <T> T read(MatchResult field, Function<String, T> reader) {
    try {
      return reader.apply(field.group().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException fault) {
      throw error(field.start(), String.valueOf(fault.getMessage()));
    }
  }

  private IllegalArgumentException error(int index, String cause) {
    return new IllegalArgumentException(
        "Cannot read the cron expression " + quote(text) + " at index " + index + ": " + cause);
  }

  /** Tells whether the hour makes no difference, so that the expression is about intervals. */
  public boolean firesEveryHour() {
    return hours.cardinality() == 24;
  }

  @Override
  public Stream<LocalDateTime> between(LocalDateTime first, LocalDateTime last, ZoneId zone) {
    LocalDateTime from = first.isAfter(start) ? first : start;
    LocalDateTime to = last.isAfter(END) ? END : last;
    return from.isAfter(to)
        ? Stream.empty()
        : Stream.iterate(after(from.minusNanos(1), to), Objects::nonNull, time -> after(time, to));
  }

  /** Each step moves to the start of the next unit that might fit, the largest unit first. */
  private @Nullable LocalDateTime after(LocalDateTime previous, LocalDateTime last) {
    LocalDateTime time = previous.truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
    while (!time.isAfter(last)) {
      LocalDate day = time.toLocalDate();
      if (!months.get(day.getMonthValue())) {
        time = day.withDayOfMonth(1).plusMonths(1).atStartOfDay();
      } else if (!days.test(day)) {
        time = day.plusDays(1).atStartOfDay();
      } else if (!hours.get(time.getHour())) {
        time = day.atStartOfDay().plusHours(next(hours, time.getHour(), 24));
      } else if (!minutes.get(time.getMinute())) {
        time = time.truncatedTo(ChronoUnit.HOURS).plusMinutes(next(minutes, time.getMinute(), 60));
      } else if (!seconds.get(time.getSecond())) {
        time = time.withSecond(0).plusSeconds(next(seconds, time.getSecond(), 60));
      } else {
        return time;
      }
    }
    return null;
  }

  private static int next(BitSet values, int from, int end) {
    int found = values.nextSetBit(from);
    return found < 0 ? end : found;
  }
}
