package org.cookbook4j.benchmarks;

import com.ethlo.time.ITU;
import org.openjdk.jmh.annotations.Benchmark;

@Target(workload = "Parse 1,000 ISO instants", peer = "ITU")
public class ParseInstantsBesideItu extends ParseInstants {
  @Benchmark
  @Override
  public long peer() {
    long sum = 0;
    for (String text : texts) {
      sum += ITU.parseDateTime(text).toEpochSecond();
    }
    return sum;
  }
}
