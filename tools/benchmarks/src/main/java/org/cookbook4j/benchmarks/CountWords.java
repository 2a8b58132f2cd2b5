package org.cookbook4j.benchmarks;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.List;
import org.cookbook4j.algorithms.Bag;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Count the words of a text", peer = "fastutil `Object2IntOpenHashMap`")
public class CountWords extends Workload {
  private List<String> words;

  @Setup
  public void prepare() throws IOException {
    words = Debian.words();
    Bag<String> bag = ours();
    Object2IntOpenHashMap<String> map = peer();
    requireSame(
        words.stream().mapToLong(bag::count).toArray(),
        words.stream().mapToLong(map::getInt).toArray());
  }

  @Benchmark
  public Bag<String> ours() {
    return Bag.of(words);
  }

  @Benchmark
  public Object2IntOpenHashMap<String> peer() {
    Object2IntOpenHashMap<String> counts = new Object2IntOpenHashMap<>();
    for (String word : words) {
      counts.addTo(word, 1);
    }
    return counts;
  }
}
