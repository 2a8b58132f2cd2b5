package org.cookbook4j.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cookbook4j.iterators.Windows;
import org.jooq.lambda.Seq;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Windows of 8 over 200,000 items", peer = "jOOL `sliding`")
public class SlideWindows extends Workload {
  @Param({"from a list", "generated"})
  public String shape = "";

  private Supplier<Stream<Integer>> source;

  @Setup
  public void prepare() {
    List<Integer> items = random.ints(200_000).boxed().toList();
    source =
        shape.equals("generated")
            ? () -> Stream.iterate(1, n -> n * 31 + 7).limit(items.size())
            : items::stream;
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    Digest digest = new Digest();
    Windows.sliding(source.get(), 8).forEach(window -> window.forEach(digest::add));
    return digest.value();
  }

  @Benchmark
  public long peer() {
    Digest digest = new Digest();
    Seq.seq(source.get()).sliding(8).forEach(window -> window.forEach(digest::add));
    return digest.value();
  }
}
