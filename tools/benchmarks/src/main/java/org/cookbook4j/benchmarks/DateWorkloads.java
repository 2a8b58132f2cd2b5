package org.cookbook4j.benchmarks;

import static org.cookbook4j.benchmarks.Race.each;

import com.ethlo.time.ITU;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.cookbook4j.timemoney.DateParser;
import org.cookbook4j.timemoney.Durations;
import org.cookbook4j.timemoney.ParsedDate;
import org.cookbook4j.timemoney.Zones;

/** The time-money chapter's rows on reading dates and durations. */
final class DateWorkloads extends Workloads {
  private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2024, 1, 1, 0, 0);
  private static final List<String> MACHINE =
      List.of(
          "yyyy-MM-dd",
          "yyyy-MM-dd'T'HH:mm:ss'Z'",
          "yyyy-MM-dd HH:mm:ss",
          "yyyy-MM-dd HH:mm:ss.SSS",
          "yyyy/MM/dd HH:mm");
  private static final List<String> WORDY =
      List.of(
          "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
          "EEE MMM d HH:mm:ss yyyy",
          "MMMM d, yyyy",
          "d MMMM yyyy",
          "MMM d, yyyy h:mm:ss a",
          "MM/dd/yyyy HH:mm");

  @Row(work = "Parse 1,000 dates in five numeric layouts", peer = "sisyphsu dateparser")
  Race parseNumeric() {
    return parse(MACHINE);
  }

  @Row(work = "Parse 1,000 dates in eleven layouts", peer = "sisyphsu dateparser")
  Race parseMixed() {
    return parse(Stream.concat(MACHINE.stream(), WORDY.stream()).toList());
  }

  private Race parse(List<String> patterns) {
    DateParser parser = DateParser.standard().monthFirst();
    var peer =
        com.github.sisyphsu.dateparser.DateParser.newBuilder().preferMonthFirst(true).build();
    return each(
        some(
            1_000,
            () ->
                DateTimeFormatter.ofPattern(any(patterns), Locale.US)
                    .format(
                        LocalDateTime.ofEpochSecond(
                            random.nextLong(2_000_000_000), 125_000_000, ZoneOffset.UTC))),
        text -> parser.parse(text).toLocalDateTime(),
        text -> peer.parseOffsetDateTime(text).toLocalDateTime());
  }

  @Row(
      work = "Parse 1,000 German dates such as 4. März 2021",
      peer = "a `DateTimeFormatter` that knows the layout")
  Race parseGerman() {
    DateParser parser = DateParser.standard().withLocale(Locale.GERMANY);
    DateTimeFormatter format = DateTimeFormatter.ofPattern("d. MMMM yyyy", Locale.GERMANY);
    return each(
        days().stream().map(format::format).toList(),
        text -> parser.parse(text).toLocalDate(),
        text -> LocalDate.parse(text, format));
  }

  @Row(work = "Parse 1,000 ISO instants", peer = "ITU")
  Race instantsBesideItu() {
    return instants(text -> ITU.parseDateTime(text).toEpochSecond());
  }

  @Row(work = "Parse 1,000 ISO instants again", peer = "`OffsetDateTime.parse`")
  Race instantsBesideJdk() {
    return instants(text -> OffsetDateTime.parse(text).toEpochSecond());
  }

  /** Reads stamps as services write them: with and without fractions, in UTC and with offsets. */
  private Race instants(Race.Step<String> peer) {
    DateParser parser = DateParser.standard();
    return each(
        some(
            1_000,
            () ->
                Instant.ofEpochSecond(
                        random.nextLong(2_000_000_000),
                        random.nextBoolean() ? 0 : random.nextInt(1_000) * 1_000_000L)
                    .atOffset(ZoneOffset.ofHours(random.nextBoolean() ? 0 : random.nextInt(-8, 10)))
                    .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME)),
        text -> {
          ParsedDate date = parser.parse(text);
          return date.toLocalDateTime().toEpochSecond(date.offset().orElseThrow());
        },
        peer);
  }

  @Row(
      work = "`fuzzy()` on 1,000 lines of Log4j",
      peer = "a regular expression and a `DateTimeFormatter`")
  Race log4j() {
    return logs(
        "%s INFO [worker-%d] o.e.store.Uploader - copied %s in 35 ms",
        "yyyy-MM-dd HH:mm:ss,SSS", "^(\\S+ \\S+)");
  }

  @Row(
      work = "`fuzzy()` on 1,000 lines of syslog",
      peer = "a regular expression and a `DateTimeFormatter`")
  Race syslog() {
    return logs(
        "%s web1 rsyncd[%d]: sent %s to 10.0.3.12 port 873",
        "MMM ppd HH:mm:ss", "^(\\w{3} [ \\d]\\d \\S+)");
  }

  @Row(
      work = "`fuzzy()` on 1,000 lines of a web server",
      peer = "a regular expression and a `DateTimeFormatter`")
  Race webLog() {
    return logs(
        "192.0.2.17 - - [%1$s +0000] \"GET %3$s HTTP/1.1\" 200 %2$d",
        "dd/MMM/yyyy:HH:mm:ss", "\\[(\\S+)");
  }

  /** Takes a line with places for a stamp, a number and a path, and how to read the stamp. */
  private Race logs(String layout, String stamp, String regex) {
    DateParser parser = DateParser.standard().withReference(NEW_YEAR).fuzzy();
    Pattern finder = Pattern.compile(regex);
    DateTimeFormatter format =
        new DateTimeFormatterBuilder()
            .appendPattern(stamp)
            .parseDefaulting(ChronoField.YEAR_OF_ERA, NEW_YEAR.getYear())
            .toFormatter(Locale.US);
    Supplier<String> now =
        () -> format.format(NEW_YEAR.plusNanos(random.nextLong(30_000_000_000_000_000L)));
    return each(
        some(
            1_000,
            () ->
                String.format(
                    Locale.ROOT, layout, now.get(), random.nextInt(30_000), any(Debian.paths()))),
        line -> parser.parse(line).toLocalDateTime(),
        line -> {
          Matcher found = finder.matcher(line);
          return found.find() ? LocalDateTime.parse(found.group(1), format) : null;
        });
  }

  @Row(
      work = "`findAll` in paragraphs with no date",
      peer = "a regular expression for numeric dates and month names")
  Race findNone() {
    Pattern date =
        Pattern.compile(
            "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}|\\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*,? \\d");
    DateParser parser = DateParser.standard();
    return each(
        paragraphs().stream().filter(date.asPredicate().negate()).toList(),
        text -> (long) parser.findAll(text).size(),
        text -> date.matcher(text).results().count());
  }

  @Row(work = "Parse 1,000 ISO durations", peer = "`Duration.parse`")
  Race parseDurations() {
    return each(
        some(1_000, () -> Duration.ofSeconds(random.nextInt(80_000)).toString()),
        Durations::parse,
        Duration::parse);
  }

  @Row(work = "Show 1,000 durations as on a clock", peer = "Commons Lang `formatDuration`")
  Race showDurations() {
    return each(
        some(1_000, () -> Duration.ofSeconds(random.nextInt(3_600, 80_000))),
        Durations::toClock,
        time -> DurationFormatUtils.formatDuration(time.toMillis(), "H:mm:ss"));
  }

  @Row(work = "Convert 1,000 times between zones", peer = "`withZoneSameInstant`")
  Race convertZones() {
    ZoneId from = ZoneId.of("Europe/Berlin");
    ZoneId to = ZoneId.of("America/New_York");
    return each(
        days().stream().map(day -> day.atTime(9, 30)).toList(),
        time -> Zones.convert(time, from, to),
        time -> time.atZone(from).withZoneSameInstant(to));
  }
}
