package org.cookbook4j.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Runs the rows in this one process, after {@link OtherWork}. JMH would give each a fresh JVM whose
 * compiler has seen nothing else, and no application has that.
 */
public final class BusyJvm {
  private BusyJvm() {}

  /** Takes the file for the scores, the scale of the input, and the starts of the rows' names. */
  public static void main(String[] arguments) throws Exception {
    OtherWork.run();
    List<String> lines = new ArrayList<>();
    for (Entry entry : Entry.startingWith(List.of(arguments).subList(2, arguments.length))) {
      Score score = Score.of(entry, Integer.parseInt(arguments[1]));
      System.err.printf(
          Locale.ROOT,
          "%-36s %10s %10s %7.2f%n",
          score.name(),
          Tables.time(score.ours()),
          Tables.time(score.peer()),
          score.ratio());
      lines.add(score.line());
    }
    Files.write(Path.of(arguments[0]), lines);
  }
}
