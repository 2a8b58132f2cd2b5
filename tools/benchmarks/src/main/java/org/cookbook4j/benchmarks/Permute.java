package org.cookbook4j.benchmarks;

import com.google.common.collect.Collections2;
import java.util.List;
import org.cookbook4j.iterators.Combinatorics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The two orders differ, so the answer is a sum. */
@Target(workload = "All permutations of 9", peer = "Guava `permutations`")
public class Permute extends Workload {
  @Param({"read the ends", "read every item"})
  public String shape = "";

  private List<Integer> items;
  private int stride;

  @Setup
  public void prepare() {
    items = random.ints(9, 0, 1_000).boxed().toList();
    stride = shape.equals("read the ends") ? items.size() - 1 : 1;
    requireSame(ours(), peer());
  }

  private long score(List<Integer> permutation) {
    long score = 0;
    for (int i = 0; i < permutation.size(); i += stride) {
      score = score * 31 + permutation.get(i);
    }
    return score;
  }

  @Benchmark
  public long ours() {
    return Combinatorics.permutations(items, items.size()).mapToLong(this::score).sum();
  }

  @Benchmark
  public long peer() {
    long sum = 0;
    for (List<Integer> permutation : Collections2.permutations(items)) {
      sum += score(permutation);
    }
    return sum;
  }
}
