package org.cookbook4j.benchmarks;

import java.util.List;
import org.cookbook4j.shortcuts.Printf;
import org.openjdk.jmh.annotations.Benchmark;

@Target(
    workload = "`Printf` of an integer, a string and `%9.2f`, 1,000 times",
    peer = "`String.format`")
public class FormatLikeC extends FormatSales {
  @Override
  @Benchmark
  public List<String> ours() {
    return sales.stream()
        .map(sale -> Printf.format(FORMAT, sale.id(), sale.shop(), sale.cents() / 100.0))
        .toList();
  }
}
