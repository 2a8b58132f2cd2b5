package org.cookbook4j.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.greypanther.natsort.SimpleNaturalComparator;
import org.cookbook4j.sorting.NaturalOrder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Natural sort of 200,000 names", peer = "natural-comparator", ratio = 2)
public class SortNaturally extends Workload {
  @Param({"file names", "long paths"})
  public String shape = "";

  private List<String> names;

  @Setup
  public void prepare() {
    Corpus corpus = new Corpus(random, Corpus.LATIN, 200);
    Supplier<String> file =
        () -> corpus.word() + random.nextInt(1, 5_000) + "_v" + random.nextInt(1, 30) + ".txt";
    Supplier<String> path =
        () ->
            "/srv/archive/photos/"
                + random.nextInt(1990, 2026)
                + "/roll"
                + random.nextInt(1, 40)
                + "/"
                + file.get();
    names =
        Stream.generate(shape.equals("file names") ? file : path).limit(200_000L * scale).toList();
    requireSame(ours(), peer());
  }

  @Benchmark
  public List<String> ours() {
    return NaturalOrder.standard().sorted(names);
  }

  @Benchmark
  public List<String> peer() {
    List<String> sorted = new ArrayList<>(names);
    sorted.sort(SimpleNaturalComparator.getInstance());
    return sorted;
  }
}
