package org.cookbook4j.benchmarks;

import java.time.OffsetDateTime;
import org.openjdk.jmh.annotations.Benchmark;

@Target(workload = "Parse 1,000 ISO instants", peer = "`OffsetDateTime.parse`")
public class ParseInstantsBesideJdk extends ParseInstants {
  @Override
  @Benchmark
  public long peer() {
    long sum = 0;
    for (String text : texts) {
      sum += OffsetDateTime.parse(text).toEpochSecond();
    }
    return sum;
  }
}
