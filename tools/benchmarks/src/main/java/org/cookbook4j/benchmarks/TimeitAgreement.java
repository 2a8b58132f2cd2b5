package org.cookbook4j.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cookbook4j.debugging.Timeit;
import org.cookbook4j.files.SearchPath;
import org.cookbook4j.sorting.Selection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;

/** The same work under JMH and under {@code Timeit}. */
@State(Scope.Benchmark)
public class TimeitAgreement {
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

  static String table(Collection<RunResult> results) throws IOException {
    StringBuilder rows = new StringBuilder();
    for (RunResult result : results) {
      if (RatioTable.className(result).equals(TimeitAgreement.class.getName())) {
        String shape = result.getParams().getParam("shape");
        double jmh = RatioTable.median(result);
        double[] runs = new double[result.getBenchmarkResults().size()];
        for (int run = 0; run < runs.length; run++) {
          runs[run] = underTimeit(shape);
        }
        double timeit = Selection.median(runs);
        rows.append(
            String.format(
                Locale.ROOT,
                "| %s | %s | %s | %+.0f%% | %s |\n",
                shape,
                RatioTable.time(jmh),
                RatioTable.time(timeit),
                100 * (timeit / jmh - 1),
                DoubleStream.of(runs)
                    .mapToObj(RatioTable::time)
                    .collect(Collectors.joining(", "))));
      }
    }
    return rows.isEmpty()
        ? ""
        : "\n| Work | JMH | Timeit | Difference | Each run of Timeit |\n|---|---|---|---|---|\n"
            + rows;
  }
}
