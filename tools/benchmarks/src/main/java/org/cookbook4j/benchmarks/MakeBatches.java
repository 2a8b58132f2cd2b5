package org.cookbook4j.benchmarks;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.util.List;
import org.cookbook4j.iterators.Windows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Batches of 100 from a stream of 500,000", peer = "Guava `partition`")
public class MakeBatches extends Workload {
  private List<Sale> sales;

  @Setup
  public void prepare() throws IOException {
    sales = Sale.some(500_000, random);
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    Digest digest = new Digest();
    Windows.batches(sales.stream(), 100)
        .forEach(batch -> digest.add(batch.get(batch.size() - 1).cents()));
    return digest.value();
  }

  @Benchmark
  public long peer() {
    Digest digest = new Digest();
    Iterators.partition(sales.stream().iterator(), 100)
        .forEachRemaining(batch -> digest.add(batch.get(batch.size() - 1).cents()));
    return digest.value();
  }
}
