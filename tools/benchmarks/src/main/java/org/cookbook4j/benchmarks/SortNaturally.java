package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import net.greypanther.natsort.SimpleNaturalComparator;
import org.cookbook4j.sorting.NaturalOrder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The two order digits differently among punctuation, so ours is checked against its own
 * comparator.
 */
@Target(workload = "Natural sort of 50,000 paths", peer = "natural-comparator")
public class SortNaturally extends Workload {
  @Param({"by `sorted`", "as a `Comparator`"})
  public String shape = "";

  private List<String> paths;

  @Setup
  public void prepare() throws IOException {
    paths = Debian.paths();
    requireSame(NaturalOrder.standard().sorted(paths), sortedBy(NaturalOrder.standard()));
    requireSame(Set.copyOf(ours()).size(), Set.copyOf(peer()).size());
  }

  private List<String> sortedBy(Comparator<? super String> order) {
    List<String> sorted = new ArrayList<>(paths);
    sorted.sort(order);
    return sorted;
  }

  @Benchmark
  public List<String> ours() {
    return shape.equals("by `sorted`")
        ? NaturalOrder.standard().sorted(paths)
        : sortedBy(NaturalOrder.standard());
  }

  @Benchmark
  public List<String> peer() {
    return sortedBy(SimpleNaturalComparator.getInstance());
  }
}
