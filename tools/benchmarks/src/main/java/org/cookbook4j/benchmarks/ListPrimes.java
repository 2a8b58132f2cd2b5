package org.cookbook4j.benchmarks;

import java.io.IOException;
import org.cookbook4j.algorithms.Primes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Ours hands every prime to a consumer. The peer only counts them, which is less work. */
@Target(workload = "List the primes in a span of 10^9", peer = "`primesieve -t1`", ratio = 1 / 3.0)
public class ListPrimes extends Workload {
  @Param({"from 0", "from 10^10"})
  public String shape = "";

  private long start;
  private long end;

  @Setup
  public void prepare() throws IOException {
    start = shape.equals("from 0") ? 0 : 10_000_000_000L;
    end = start + 1_000_000_000L * scale;
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    return Primes.between(start, end).map(Long::signum).sum();
  }

  @Benchmark
  public long peer() throws IOException {
    return numberPrintedBy(
        new ProcessBuilder(
            "primesieve", "-t1", "--quiet", Long.toString(start), Long.toString(end)));
  }
}
