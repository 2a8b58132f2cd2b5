package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cookbook4j.debugging.Timeit;
import org.cookbook4j.files.SearchPath;
import org.cookbook4j.sorting.Selection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The same work under JMH and under {@code Timeit}. */
@State(Scope.Benchmark)
@Warmup(iterations = 5)
@Measurement(iterations = 5, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public class TimeitAgreement {
  private static final int RUNS = 3;

  @Param({"hash", "join", "sort"})
  public String shape = "";

  private Supplier<?> task;

  @Setup
  public void prepare() {
    task = taskOf(shape);
  }

  @Benchmark
  public Object work() {
    return task.get();
  }

  public static Supplier<?> taskOf(String shape) {
    int[] numbers = new SplittableRandom(1).ints(2_000).toArray();
    List<String> words = IntStream.of(numbers).mapToObj(Integer::toString).toList();
    return switch (shape) {
      case "hash" -> () -> Arrays.hashCode(numbers);
      case "join" -> () -> String.join(",", words);
      default -> () -> new TreeSet<>(words);
    };
  }

  /** Like a JMH fork, this gets a JVM whose compiler has seen no other work. */
  private static double underTimeit(String shape) throws IOException {
    String setup = "var task = " + TimeitAgreement.class.getName() + ".taskOf(\"" + shape + "\");";
    return Timeit.standard()
        .compareSource(SearchPath.classPath().entries(), setup, List.of("task.get()"))
        .get(0)
        .median();
  }

  /** Both tools run in fresh JVMs here, since that is how Timeit is used. */
  public static void main(String[] arguments) throws IOException, RunnerException {
    Options options =
        new OptionsBuilder()
            .include(TimeitAgreement.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(RUNS)
            // A fresh JVM is slow until its heap has grown and every page has been touched.
            .warmupTime(TimeValue.seconds(1))
            .verbosity(VerboseMode.SILENT)
            .build();
    System.out.println("| Work | JMH | Timeit | Difference |\n|---|---|---|---|");
    for (RunResult result : new Runner(options).run()) {
      String shape = result.getParams().getParam("shape");
      double jmh = result.getPrimaryResult().getStatistics().getPercentile(50);
      double[] runs = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        runs[run] = underTimeit(shape);
      }
      double timeit = Selection.median(runs);
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %+.0f%% |%n",
          shape,
          Tables.time(jmh),
          Tables.time(timeit),
          100 * (timeit / jmh - 1));
    }
  }
}
