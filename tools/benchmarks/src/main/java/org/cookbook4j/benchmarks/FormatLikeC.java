package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.shortcuts.Printf;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "`Printf` of an integer, a string and `%9.2f`, 1,000 times",
    peer = "`String.format`")
public class FormatLikeC extends Workload {
  private static final String FORMAT = "%5d %-12s %9.2f";

  private List<Sale> sales;

  @Setup
  public void prepare() throws IOException {
    sales = Sale.some(1_000, random);
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<String> ours() {
    return sales.stream()
        .map(sale -> Printf.format(FORMAT, sale.id(), sale.shop(), sale.cents() / 100.0))
        .toList();
  }

  @Benchmark
  public List<String> peer() {
    return sales.stream()
        .map(
            sale ->
                String.format(Locale.ROOT, FORMAT, sale.id(), sale.shop(), sale.cents() / 100.0))
        .toList();
  }
}
