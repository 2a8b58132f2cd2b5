package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.cookbook4j.text.EditDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Edit distance", peer = "Commons Text")
public class MeasureEdits extends Workload {
  @Param({"1,000 pairs of words", "10 pairs of 1,000 characters"})
  public String shape = "";

  private final LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
  private List<String> texts;

  @Setup
  public void prepare() throws IOException {
    String prose = Debian.prose();
    texts =
        shape.contains("words")
            ? Debian.dictionary().subList(0, 1_001)
            : IntStream.rangeClosed(0, 10)
                .mapToObj(i -> prose.substring(i * 9_000, i * 9_000 + 1_000))
                .toList();
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    long sum = 0;
    for (int i = 1; i < texts.size(); i++) {
      sum += EditDistance.levenshtein(texts.get(i - 1), texts.get(i));
    }
    return sum;
  }

  @Benchmark
  public long peer() {
    long sum = 0;
    for (int i = 1; i < texts.size(); i++) {
      sum += distance.apply(texts.get(i - 1), texts.get(i));
    }
    return sum;
  }
}
