package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.cookbook4j.text.CloseMatches;
import org.cookbook4j.text.EditDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The two rank differently, so the check is only that each suggests a word within two edits. */
@Target(workload = "20 suggestions from 50,000 words", peer = "a scan with Commons Text")
public class SuggestWords extends Workload {
  private List<String> words;
  private List<String> typos;
  private CloseMatches matches;

  @Setup
  public void prepare() throws IOException {
    words = Debian.dictionary();
    matches = CloseMatches.among(words);
    typos = words.stream().filter(word -> word.length() > 4).limit(20).map(this::mistyped).toList();
    for (List<String> found : List.of(ours(), peer())) {
      requireSame(
          true,
          IntStream.range(0, typos.size())
              .allMatch(i -> EditDistance.countingSwaps(typos.get(i), found.get(i)) <= 2));
    }
  }

  private String mistyped(String word) {
    int at = random.nextInt(1, word.length() - 1);
    String slip =
        switch (random.nextInt(3)) {
          case 0 -> word.substring(at + 1, at + 2);
          case 1 -> "" + word.charAt(at + 1) + word.charAt(at);
          default -> "x" + word.charAt(at + 1);
        };
    return word.substring(0, at) + slip + word.substring(at + 2);
  }

  /** The threshold falls with each better word, which is the peer's quickest use. */
  static String nearest(String typo, List<String> words) {
    String best = "";
    LevenshteinDistance closer = new LevenshteinDistance(typo.length());
    for (String word : words) {
      int distance = closer.apply(typo, word);
      if (distance >= 0) {
        best = word;
        closer = new LevenshteinDistance(Math.max(0, distance - 1));
      }
    }
    return best;
  }

  @Benchmark
  public List<String> ours() {
    return typos.stream().map(typo -> matches.best(typo, 1).get(0)).toList();
  }

  @Benchmark
  public List<String> peer() {
    return typos.stream().map(typo -> nearest(typo, words)).toList();
  }
}
