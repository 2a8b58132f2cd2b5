package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Takes JMH's own options, fills in ours where they are silent, and prints the ratios. */
public final class Benchmarks {
  private static final int FORKS = 3;
  private static final int ITERATIONS = 4;
  private static final TimeValue ITERATION_TIME = TimeValue.milliseconds(300);

  private Benchmarks() {}

  public static void main(String[] arguments)
      throws IOException, RunnerException, CommandLineOptionException {
    CommandLineOptions given = new CommandLineOptions(arguments);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(given)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(given.getForkCount().orElse(FORKS))
            .warmupIterations(given.getWarmupIterations().orElse(ITERATIONS))
            .warmupTime(given.getWarmupTime().orElse(ITERATION_TIME))
            .measurementIterations(given.getMeasurementIterations().orElse(ITERATIONS))
            .measurementTime(given.getMeasurementTime().orElse(ITERATION_TIME))
            // The first touch of a page is slow, above all in a virtual machine, and would tax
            // allocation.
            .jvmArgsPrepend("-Xms512m", "-Xmx8g", "-XX:+AlwaysPreTouch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    Collection<RunResult> results = new Runner(options.build()).run();
    System.out.print("\n" + RatioTable.of(results) + TimeitAgreement.table(results));
  }
}
