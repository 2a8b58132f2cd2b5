package org.cookbook4j.benchmarks;

import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cookbook4j.sorting.Selection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "100 smallest of a million", peer = "Guava `leastOf`", ratio = 1.5)
public class PickSmallest extends Workload {
  @Param({"random", "falling trend"})
  public String shape = "";

  private final List<Integer> items = new ArrayList<>();

  @Setup
  public void prepare() {
    for (int i = 0; i < 1_000_000 * scale; i++) {
      items.add(shape.equals("random") ? random.nextInt() : random.nextInt(100_000) - i);
    }
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<Integer> ours() {
    return Selection.smallest(items, 100, Comparator.naturalOrder());
  }

  @Benchmark
  public List<Integer> peer() {
    return Ordering.<Integer>natural().leastOf(items, 100);
  }
}
