package org.cookbook4j.benchmarks;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.DateParser;
import org.cookbook4j.timemoney.ParsedDate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Reads timestamps as services write them: with and without fractions, in UTC and with offsets. */
public abstract class ParseInstants extends Workload {
  private final DateParser parser = DateParser.standard();
  List<String> texts;

  @Setup
  public void prepare() {
    texts =
        Stream.generate(
                () ->
                    Instant.ofEpochSecond(
                            random.nextLong(2_000_000_000),
                            random.nextBoolean() ? 0 : random.nextInt(1_000) * 1_000_000L)
                        .atOffset(
                            ZoneOffset.ofHours(random.nextBoolean() ? 0 : random.nextInt(-8, 10)))
                        .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME))
            .limit(1_000)
            .toList();
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    long sum = 0;
    for (String text : texts) {
      ParsedDate date = parser.parse(text);
      sum += date.toLocalDateTime().toEpochSecond(date.offset().orElseThrow());
    }
    return sum;
  }

  abstract long peer();
}
