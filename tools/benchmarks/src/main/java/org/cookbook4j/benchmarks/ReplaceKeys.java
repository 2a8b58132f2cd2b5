package org.cookbook4j.benchmarks;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cookbook4j.text.Replacer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

@Target(
    workload = "Replace 1,000 keys in 1 MiB",
    peer = "aho-corasick-double-array-trie",
    ratio = 3)
public class ReplaceKeys extends Workload {
  @Param({"common keys", "rare keys", "Cyrillic"})
  public String shape = "";

  private final AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
  private Replacer replacer;
  private String text;

  @Setup
  public void prepare() {
    Corpus corpus =
        new Corpus(random, shape.equals("Cyrillic") ? Corpus.CYRILLIC : Corpus.LATIN, 20_000);
    Map<String, String> pairs = new TreeMap<>();
    corpus.words().stream()
        .skip(shape.equals("rare keys") ? 10_000 : 100)
        .limit(1_000)
        .forEach(word -> pairs.put(word, word.toUpperCase(Locale.ROOT) + "!"));
    text = corpus.text(scale << 20);
    replacer = Replacer.of(pairs);
    trie.build(pairs);
    requireSame(ours(), peer());
  }

  @Benchmark
  public String ours() {
    return replacer.apply(text);
  }

  /** The peer reports every match by its end, so its hits are nearly in order already. */
  @Benchmark
  public String peer() {
    List<AhoCorasickDoubleArrayTrie.Hit<String>> hits = trie.parseText(text);
    hits.sort((a, b) -> a.begin != b.begin ? a.begin - b.begin : b.end - a.end);
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (AhoCorasickDoubleArrayTrie.Hit<String> hit : hits) {
      if (hit.begin >= copied) {
        out.append(text, copied, hit.begin).append(hit.value);
        copied = hit.end;
      }
    }
    return out.append(text, copied, text.length()).toString();
  }
}
