package org.cookbook4j.benchmarks;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.DateParser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Parse 1,000 dates", peer = "sisyphsu dateparser")
public class ParseDates extends Workload {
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

  @Param({"mixed", "numeric"})
  public String shape = "";

  private final DateParser parser = DateParser.standard().monthFirst();
  private final com.github.sisyphsu.dateparser.DateParser rival =
      com.github.sisyphsu.dateparser.DateParser.newBuilder().preferMonthFirst(true).build();
  private List<String> texts;

  @Setup
  public void prepare() {
    List<String> patterns =
        shape.equals("mixed") ? Stream.concat(MACHINE.stream(), WORDY.stream()).toList() : MACHINE;
    texts =
        random
            .longs(1_000L, 0, 2_000_000_000)
            .mapToObj(
                second ->
                    DateTimeFormatter.ofPattern(
                            patterns.get(random.nextInt(patterns.size())), Locale.US)
                        .format(LocalDateTime.ofEpochSecond(second, 125_000_000, ZoneOffset.UTC)))
            .toList();
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<LocalDateTime> ours() {
    return texts.stream().map(text -> parser.parse(text).toLocalDateTime()).toList();
  }

  @Benchmark
  public List<LocalDateTime> peer() {
    return texts.stream().map(text -> rival.parseOffsetDateTime(text).toLocalDateTime()).toList();
  }
}
