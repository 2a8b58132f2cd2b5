package org.cookbook4j.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.debugging.Timeit;
import org.cookbook4j.debugging.Timing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "timeit", description = "Time a Java snippet, or compare several.")
final class TimeitCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "CODE",
      description = "An expression, or statements that end in one.")
  private List<String> snippets = new ArrayList<>();

  @Option(
      names = {"-s", "--setup"},
      paramLabel = "CODE",
      description = "Imports and declarations to run first; may be repeated.")
  private List<String> setup = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "DURATION",
      description = "The time to spend on each snippet (default: 3s).")
  private @Nullable Duration budget;

  @Mixin private ClassPathOption classPath = new ClassPathOption();

  /** A failure comes from the user's own Java, for which a method is the right advice. */
  @Override
  String withFlags(String message) {
    return message;
  }

  @Override
  public Integer call() throws IOException {
    Timeit timeit = budget == null ? Timeit.standard() : Timeit.standard().withBudget(budget);
    List<Timing> timings =
        timeit.compareSource(
            classPath.entriesWithCookbook(), String.join("\n;\n", setup), snippets);
    double quickest = timings.stream().mapToDouble(Timing::median).min().orElseThrow();
    for (int index = 0; index < timings.size(); index++) {
      Timing timing = timings.get(index);
      println(snippets.get(index));
      println(
          "  " + timing + (timings.size() == 1 ? "" : ", " + relative(timing.median(), quickest)));
    }
    return SUCCESS;
  }

  private static String relative(double median, double quickest) {
    if (median == quickest) {
      return "the fastest";
    }
    return quickest < 1
        ? "slower"
        : String.format(Locale.ROOT, "%.2f times as long", median / quickest);
  }
}
