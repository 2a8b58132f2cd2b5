package org.cookbook4j.benchmarks;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cookbook4j.algorithms.Bag;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "Count a million Zipf-distributed words",
    peer = "fastutil `Object2IntOpenHashMap`",
    ratio = 1)
public class CountWords extends Workload {
  @Param({"shared strings", "fresh strings"})
  public String shape = "";

  private List<String> words;

  @Setup
  public void prepare() {
    Corpus corpus = new Corpus(random, Corpus.LATIN, 50_000);
    UnaryOperator<String> instance =
        shape.equals("fresh strings") ? word -> String.valueOf(word.toCharArray()) : word -> word;
    words = Stream.generate(corpus::word).map(instance).limit(1_000_000L * scale).toList();
    Bag<String> bag = ours();
    Object2IntOpenHashMap<String> map = peer();
    requireSame(
        corpus.words().stream().mapToLong(bag::count).toArray(),
        corpus.words().stream().mapToLong(map::getInt).toArray());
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
