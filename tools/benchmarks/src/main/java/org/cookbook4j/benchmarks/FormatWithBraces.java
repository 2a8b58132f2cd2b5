package org.cookbook4j.benchmarks;

import java.util.List;
import org.cookbook4j.shortcuts.BraceFormat;
import org.openjdk.jmh.annotations.Benchmark;

@Target(workload = "The same with a parsed `BraceFormat`", peer = "`String.format`")
public class FormatWithBraces extends FormatSales {
  private final BraceFormat format = BraceFormat.of("{:5d} {:<12} {:9.2f}");

  @Override
  @Benchmark
  public List<String> ours() {
    return sales.stream()
        .map(sale -> format.format(sale.id(), sale.shop(), sale.cents() / 100.0))
        .toList();
  }
}
