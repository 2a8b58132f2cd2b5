package org.cookbook4j.benchmarks;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.cookbook4j.text.Replacer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Target(workload = "Replace 500 words in English prose", peer = "aho-corasick-double-array-trie")
public class ReplaceKeys extends Workload {
  private final AhoCorasickDoubleArrayTrie<String> trie = new AhoCorasickDoubleArrayTrie<>();
  private Replacer replacer;
  private String text;

  @Setup
  public void prepare() throws IOException {
    List<String> words =
        new ArrayList<>(
            Debian.words().stream().filter(word -> word.length() > 3).distinct().toList());
    Collections.shuffle(words, new Random(1));
    Map<String, String> pairs = new TreeMap<>();
    words.subList(0, 500).forEach(word -> pairs.put(word, word.toUpperCase(Locale.ROOT) + "!"));
    text = Debian.prose();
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
