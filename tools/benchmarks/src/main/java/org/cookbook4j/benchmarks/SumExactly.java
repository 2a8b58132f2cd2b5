package org.cookbook4j.benchmarks;

import java.math.BigDecimal;
import java.util.Arrays;
import org.cookbook4j.algorithms.ExactSum;
import org.cookbook4j.debugging.Interval;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Exact sum of 200,000 doubles", peer = "a plain, inexact loop")
public class SumExactly extends Workload {
  @Param({"prices", "wide range"})
  public String shape = "";

  private double[] terms;

  @Setup
  public void prepare() {
    terms = new double[200_000];
    Arrays.setAll(
        terms,
        i ->
            shape.equals("prices")
                ? random.nextInt(1, 100_000) / 100.0
                : Math.scalb(random.nextGaussian(), random.nextInt(-100, 100)));
    // The peer is only near the answer, so both are held to the true sum.
    double exact =
        Arrays.stream(terms)
            .mapToObj(BigDecimal::new)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue();
    requireSame(ours(), exact);
    Interval.relative(exact, 1e-9).assertInside(peer());
  }

  @Benchmark
  public double ours() {
    return ExactSum.of(terms);
  }

  @Benchmark
  public double peer() {
    double sum = 0;
    for (double term : terms) {
      sum += term;
    }
    return sum;
  }
}
