package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.greypanther.natsort.SimpleNaturalComparator;
import org.cookbook4j.sorting.NaturalOrder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Natural sort of 50,000 paths", peer = "natural-comparator")
public class SortNaturally extends Workload {
  @Param({"by `sorted`", "as a `Comparator`"})
  public String shape = "";

  private List<String> paths;

  @Setup
  public void prepare() throws IOException {
    paths = Debian.paths();
    requireSame(NaturalOrder.standard().sorted(paths), sortedBy(NaturalOrder.standard()));
    requirePeerMostlyAgrees(ours());
  }

  /** The two order digits differently among punctuation, so a few neighbours may be swapped. */
  private static void requirePeerMostlyAgrees(List<String> sorted) {
    Comparator<String> peer = SimpleNaturalComparator.getInstance();
    long disputed =
        IntStream.range(1, sorted.size())
            .filter(i -> peer.compare(sorted.get(i - 1), sorted.get(i)) > 0)
            .count();
    if (disputed > sorted.size() / 100) {
      throw new AssertionError("the peer would swap " + disputed + " pairs of neighbours");
    }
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
