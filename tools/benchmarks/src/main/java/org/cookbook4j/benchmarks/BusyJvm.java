package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs all workloads in this one process, after {@link OtherWork}. JMH would give each a fresh JVM
 * whose compiler has seen nothing else, and no application has that.
 */
public final class BusyJvm {
  private BusyJvm() {}

  /** Takes the file for the scores, and then JMH's own options. */
  public static void main(String[] arguments)
      throws IOException, RunnerException, CommandLineOptionException {
    OtherWork.run();
    Options options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(Arrays.copyOfRange(arguments, 1, arguments.length)))
            .exclude(TimeitAgreement.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(0)
            .shouldFailOnError(true)
            .build();
    Files.write(
        Path.of(arguments[0]),
        new Runner(options).run().stream().map(Score::of).map(Score::line).toList());
  }
}
