package org.cookbook4j.benchmarks;

import com.google.common.collect.Iterators;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cookbook4j.iterators.Merge;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Merge 64 sorted sources, 200,000 items", peer = "Guava `mergeSorted`")
public class MergeSources extends Workload {
  @Param({"random", "in bursts", "records by a key"})
  public String shape = "";

  private List<List<Object>> sources;
  private Comparator<Object> order;

  private record Event(long time, int source) {}

  @Setup
  @SuppressWarnings("unchecked") // The order fits the shape's items.
  public void prepare() {
    int[] owners = random.ints(200_000, 0, 64).toArray();
    int burst = shape.equals("in bursts") ? 20 : 1;
    boolean records = shape.equals("records by a key");
    Comparator<?> natural = Comparator.<Integer>naturalOrder();
    order = (Comparator<Object>) (records ? Comparator.comparingLong(Event::time) : natural);
    sources =
        IntStream.range(0, 64)
            .mapToObj(
                source ->
                    IntStream.range(0, owners.length)
                        .filter(i -> owners[i / burst] == source)
                        .<Object>mapToObj(i -> records ? new Event(i, source) : i)
                        .toList())
            .toList();
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    Digest digest = new Digest();
    Merge.sorted(sources.stream().map(List::stream).toList(), order)
        .forEach(item -> digest.add(item.hashCode()));
    return digest.value();
  }

  @Benchmark
  public long peer() {
    Digest digest = new Digest();
    Iterators.mergeSorted(sources.stream().map(List::iterator).toList(), order)
        .forEachRemaining(item -> digest.add(item.hashCode()));
    return digest.value();
  }
}
