package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cookbook4j.sorting.SortedList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Fill a `SortedList` with 200,000 records", peer = "`TreeSet`")
public class FillSortedList extends Workload {
  private List<Sale> sales;

  @Setup
  public void prepare() throws IOException {
    sales = Sale.some(200_000, random);
    requireSame(List.copyOf(ours()), List.copyOf(peer()));
  }

  @Benchmark
  public Collection<Sale> ours() {
    SortedList<Sale> sorted = SortedList.withOrder(Sale.BY_PRICE);
    for (Sale sale : sales) {
      sorted.add(sale);
    }
    return sorted;
  }

  @Benchmark
  public Collection<Sale> peer() {
    Set<Sale> sorted = new TreeSet<>(Sale.BY_PRICE);
    for (Sale sale : sales) {
      sorted.add(sale);
    }
    return sorted;
  }
}
