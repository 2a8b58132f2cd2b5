package org.cookbook4j.benchmarks;

import com.google.common.collect.Comparators;
import com.google.common.collect.Ordering;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.cookbook4j.sorting.Selection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "The best 100 of 500,000 records", peer = "Guava `leastOf` or `least`")
public class PickSmallest extends Workload {
  @Param({"by a chained comparator", "as a collector", "the newest of a log"})
  public String shape = "";

  private List<Sale> sales;
  private Comparator<Sale> order;

  @Setup
  public void prepare() throws IOException {
    sales = Sale.some(500_000, random);
    order =
        shape.startsWith("the newest")
            ? Comparator.comparingLong(Sale::id).reversed()
            : Sale.BY_PRICE;
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<Sale> ours() {
    return shape.equals("as a collector")
        ? sales.stream().collect(Selection.toSmallest(100, order))
        : Selection.smallest(sales, 100, order);
  }

  @Benchmark
  public List<Sale> peer() {
    return shape.equals("as a collector")
        ? sales.stream().collect(Comparators.least(100, order))
        : Ordering.from(order).leastOf(sales, 100);
  }
}
