package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cookbook4j.algorithms.Memo;
import org.cookbook4j.decorators.Decorators;
import org.cookbook4j.decorators.Memoize;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "Look up the remembered words of a text",
    peer = "`ConcurrentHashMap.computeIfAbsent`")
public class Remember extends Workload {
  @Param({"`Memo`", "`@Memoize`"})
  public String shape = "";

  private final Memo<String, String> memo = Memo.of(new Speller()::shout);
  private final Speller decorated = Decorators.create(Speller.class);
  private final Map<String, String> map = new ConcurrentHashMap<>();
  private final Function<String, String> shout = new Speller()::shout;
  private List<String> words;

  public static class Speller {
    @Memoize
    public String shout(String word) {
      return word.toUpperCase(Locale.ROOT);
    }
  }

  @Setup
  public void prepare() throws IOException {
    words = Debian.words();
    requireSame(ours(), peer());
  }

  @Benchmark
  public long ours() {
    boolean isAnnotated = shape.equals("`@Memoize`");
    long letters = 0;
    for (String word : words) {
      letters += (isAnnotated ? decorated.shout(word) : memo.apply(word)).length();
    }
    return letters;
  }

  @Benchmark
  public long peer() {
    long letters = 0;
    for (String word : words) {
      letters += map.computeIfAbsent(word, shout).length();
    }
    return letters;
  }
}
