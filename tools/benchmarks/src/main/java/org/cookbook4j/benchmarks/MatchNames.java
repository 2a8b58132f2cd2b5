package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.text.CloseMatches;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The queries have a typo and their words in order, so that the peer can find them too. */
@Target(workload = "20 firms in 100,000 names", peer = "a scan with Commons Text")
public class MatchNames extends Workload {
  private List<String> names;
  private List<String> queries;
  private CloseMatches matches;

  @Setup
  public void prepare() throws IOException {
    List<String> words = Debian.dictionary();
    List<String> endings = List.of("ltd", "inc", "services ltd", "group plc");
    names =
        Stream.generate(() -> any(words) + " " + any(words) + " " + any(endings))
            .limit(100_000)
            .toList();
    matches = CloseMatches.ofNames(names);
    queries =
        names.stream().limit(20).map(name -> name.substring(0, 2) + name.substring(1)).toList();
    requireSame(ours(), peer());
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Benchmark
  public List<String> ours() {
    return queries.stream().flatMap(query -> matches.best(query, 1).stream()).toList();
  }

  @Benchmark
  public List<String> peer() {
    return queries.stream().map(query -> SuggestWords.nearest(query, names)).toList();
  }
}
