package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the workloads in several {@link BusyJvm}s, one after another, and prints the ratios. */
public final class Benchmarks {
  private static final int PROCESSES = Integer.getInteger("processes", 3);

  /** The first use of a page is so slow on some virtual machines that it would drown the work. */
  private static final List<String> SETTLED_HEAP =
      List.of("-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch");

  private Benchmarks() {}

  /** Takes JMH's own options. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Score> scores = new ArrayList<>();
    Path file = Files.createTempFile("scores", ".tsv");
    try {
      for (int process = 0; process < PROCESSES; process++) {
        ProcessBuilder command = Processes.java(BusyJvm.class, file.toString());
        command.command().addAll(1, SETTLED_HEAP);
        command.command().addAll(List.of(arguments));
        if (command.inheritIO().start().waitFor() != 0) {
          throw new IOException("a run failed");
        }
        Files.readAllLines(file).forEach(line -> scores.add(Score.parse(line)));
      }
    } finally {
      Files.delete(file);
    }
    System.out.print("\n" + RatioTable.of(scores));
  }
}
