package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.timemoney.DateParser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "`fuzzy()` on 1,000 log lines",
    peer = "a regular expression and a `DateTimeFormatter` that know the layout")
public class ReadLogStamps extends Workload {
  private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2024, 1, 1, 0, 0);

  /** A line with places for its stamp, a number and a path; its stamp's format; how to find it. */
  private record Layout(String line, String stamp, String finder) {}

  @Param({"Log4j", "syslog", "web server"})
  public String shape = "";

  private final DateParser parser = DateParser.standard().withReference(NEW_YEAR).fuzzy();
  private final List<String> lines = new ArrayList<>();
  private Pattern finder;
  private DateTimeFormatter format;

  private Layout layout() {
    return switch (shape) {
      case "Log4j" ->
          new Layout(
              "%s INFO [worker-%d] o.e.store.Uploader - copied %s in 35 ms",
              "yyyy-MM-dd HH:mm:ss,SSS", "^(\\S+ \\S+)");
      case "syslog" ->
          new Layout(
              "%s web1 rsyncd[%d]: sent %s to 10.0.3.12 port 873",
              "MMM ppd HH:mm:ss", "^(\\w{3} [ \\d]\\d \\S+)");
      default ->
          new Layout(
              "192.0.2.17 - - [%1$s +0000] \"GET %3$s HTTP/1.1\" 200 %2$d",
              "dd/MMM/yyyy:HH:mm:ss", "\\[(\\S+)");
    };
  }

  @Setup
  public void prepare() throws IOException {
    Layout layout = layout();
    finder = Pattern.compile(layout.finder());
    format =
        new DateTimeFormatterBuilder()
            .appendPattern(layout.stamp())
            .parseDefaulting(ChronoField.YEAR_OF_ERA, NEW_YEAR.getYear())
            .toFormatter(Locale.US);
    List<String> paths = Debian.paths();
    for (int i = 0; i < 1_000; i++) {
      String stamp = format.format(NEW_YEAR.plusNanos(random.nextLong(30_000_000_000_000_000L)));
      String path = paths.get(random.nextInt(paths.size()));
      lines.add(String.format(Locale.ROOT, layout.line(), stamp, random.nextInt(30_000), path));
    }
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<LocalDateTime> ours() {
    return lines.stream().map(line -> parser.parse(line).toLocalDateTime()).toList();
  }

  @Benchmark
  public List<LocalDateTime> peer() {
    List<LocalDateTime> stamps = new ArrayList<>();
    for (String line : lines) {
      Matcher stamp = finder.matcher(line);
      if (stamp.find()) {
        stamps.add(LocalDateTime.parse(stamp.group(1), format));
      }
    }
    return stamps;
  }
}
