package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.shortcuts.BraceFormat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "The same with a parsed `BraceFormat`", peer = "`String.format`")
public class FormatWithBraces extends Workload {
  private final BraceFormat format = BraceFormat.of("{:5d} {:<12} {:9.2f}");
  private List<Sale> sales;

  @Setup
  public void prepare() throws IOException {
    sales = Sale.some(1_000, random);
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<String> ours() {
    return sales.stream()
        .map(sale -> format.format(sale.id(), sale.shop(), sale.cents() / 100.0))
        .toList();
  }

  @Benchmark
  public List<String> peer() {
    return sales.stream()
        .map(
            sale ->
                String.format(
                    Locale.ROOT, "%5d %-12s %9.2f", sale.id(), sale.shop(), sale.cents() / 100.0))
        .toList();
  }
}
