package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Formats an integer, a string and a price for each of 1,000 sales. */
public abstract class FormatSales extends Workload {
  static final String FORMAT = "%5d %-12s %9.2f";

  List<Sale> sales;

  @Setup
  public void prepare() throws IOException {
    sales = Sale.some(1_000, random);
    requireSame(ours(), peer());
  }

  abstract List<String> ours();

  @Benchmark
  public List<String> peer() {
    return sales.stream()
        .map(
            sale ->
                String.format(Locale.ROOT, FORMAT, sale.id(), sale.shop(), sale.cents() / 100.0))
        .toList();
  }
}
