package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the rows in several {@link BusyJvm}s, one after another, and prints the tables. */
public final class Benchmarks {
  private static final int PROCESSES = Integer.getInteger("processes", 3);

  /** The first use of a page is so slow on some virtual machines that it would drown the work. */
  private static final List<String> SETTLED_HEAP =
      List.of("-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch");

  private Benchmarks() {}

  /** Takes {@code --growth} or not, and then the starts of the rows' names. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> starts = new ArrayList<>(List.of(arguments));
    boolean isGrowth = starts.remove("--growth");
    List<Entry> rows = Entry.startingWith(starts);
    if (isGrowth) {
      System.out.print(Tables.growth(scores(1, starts), scores(10, starts)));
    } else {
      List<Score> scores = new ArrayList<>();
      for (int process = 0; process < PROCESSES; process++) {
        scores.addAll(scores(1, starts));
      }
      System.out.print(Tables.ratios(rows, scores));
    }
  }

  private static List<Score> scores(int scale, List<String> starts)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("scores", ".tsv");
    try {
      ProcessBuilder command = Processes.java(BusyJvm.class, file.toString(), "" + scale);
      command.command().addAll(1, SETTLED_HEAP);
      command.command().addAll(starts);
      if (command.inheritIO().start().waitFor() != 0) {
        throw new IOException("a run failed");
      }
      return Files.readAllLines(file).stream().map(Score::parse).toList();
    } finally {
      Files.delete(file);
    }
  }
}
