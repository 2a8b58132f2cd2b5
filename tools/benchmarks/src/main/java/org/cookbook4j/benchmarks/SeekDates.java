package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.cookbook4j.timemoney.DateParser;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "`findAll` in paragraphs of prose with no date",
    peer = "a regular expression for numeric dates and month names")
public class SeekDates extends Workload {
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}"
              + "|\\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*,? \\d");

  private final DateParser parser = DateParser.standard();
  private List<String> paragraphs;

  @Setup
  public void prepare() throws IOException {
    paragraphs = Debian.paragraphs().stream().filter(DATE.asPredicate().negate()).toList();
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    return paragraphs.stream().mapToLong(text -> parser.findAll(text).size()).sum();
  }

  @Benchmark
  public long peer() {
    return paragraphs.stream().mapToLong(text -> DATE.matcher(text).results().count()).sum();
  }
}
