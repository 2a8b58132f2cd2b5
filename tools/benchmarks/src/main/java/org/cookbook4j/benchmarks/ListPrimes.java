package org.cookbook4j.benchmarks;

import java.io.IOException;
import org.cookbook4j.algorithms.Primes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Ours hands every prime to a consumer. The peer only counts them, which is less work. */
@Target(workload = "List the primes below 10^9", peer = "`primesieve -t1`")
public class ListPrimes extends Workload {
  private static final long END = 1_000_000_000;

  @Setup
  public void prepare() throws IOException, InterruptedException {
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    return Primes.between(0, END).map(Long::signum).sum();
  }

  @Benchmark
  public long peer() throws IOException, InterruptedException {
    return Long.parseLong(
        Processes.outputOf(new ProcessBuilder("primesieve", "-t1", "--quiet", Long.toString(END)))
            .strip());
  }
}
