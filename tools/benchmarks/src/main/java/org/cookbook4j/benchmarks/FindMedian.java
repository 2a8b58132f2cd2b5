package org.cookbook4j.benchmarks;

import java.util.Arrays;
import org.cookbook4j.sorting.Selection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Median of a million doubles", peer = "Commons Numbers `Selection`")
public class FindMedian extends Workload {
  @Param({"log-normal", "few values", "random walk"})
  public String shape = "";

  private double[] values;

  @Setup
  public void prepare() {
    values = new double[1_000_000];
    Arrays.setAll(
        values,
        i ->
            switch (shape) {
              case "log-normal" -> Math.exp(random.nextGaussian());
              case "few values" -> random.nextInt(50);
              default -> random.nextGaussian() + (i == 0 ? 0 : values[i - 1]);
            });
    requireSame(ours(), peer());
  }

  @Benchmark
  public double ours() {
    return Selection.median(values);
  }

  @Benchmark
  public double peer() {
    double[] copy = values.clone();
    int middle = copy.length / 2;
    org.apache.commons.numbers.arrays.Selection.select(copy, new int[] {middle - 1, middle});
    return (copy[middle - 1] + copy[middle]) / 2;
  }
}
