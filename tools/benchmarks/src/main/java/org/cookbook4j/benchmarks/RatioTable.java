package org.cookbook4j.benchmarks;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** Pairs each result of ours with its peer's, as a Markdown table. */
final class RatioTable {
  private RatioTable() {}

  static String of(Collection<RunResult> results) {
    StringBuilder table =
        new StringBuilder(
            "| Workload | Input | Scale | Peer | Ours | Peer's | Times faster | Range | Target | Allocated: ours, peer's |\n"
                + "|---".repeat(10)
                + "|\n");
    for (RunResult ours : results) {
      for (RunResult other : results) {
        if (method(ours).equals("ours")
            && !method(other).equals("ours")
            && input(ours).equals(input(other))) {
          table.append(row(ours, other));
        }
      }
    }
    return table.toString();
  }

  private static String row(RunResult ours, RunResult other) {
    Target target = targetOf(ours);
    boolean isPeer = method(other).equals("peer");
    double ratio = median(other) / median(ours);
    String range =
        String.format(
            Locale.ROOT,
            "%.2f to %.2f",
            forks(other).getMin() / forks(ours).getMax(),
            forks(other).getMax() / forks(ours).getMin());
    return Stream.of(
            target.workload(),
            ours.getParams().getParam("shape"),
            ours.getParams().getParam("scale"),
            isPeer ? target.peer() : "`" + method(other) + "`",
            time(median(ours)),
            time(median(other)),
            String.format(Locale.ROOT, "%.2f", ratio),
            range,
            isPeer
                ? String.format(
                    Locale.ROOT,
                    "%.2f%s",
                    target.ratio(),
                    ratio < target.ratio() ? ", **short**" : "")
                : "none",
            allocated(ours) + ", " + allocated(other))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static DoubleSummaryStatistics forks(RunResult result) {
    return result.getBenchmarkResults().stream()
        .mapToDouble(fork -> fork.getPrimaryResult().getStatistics().getPercentile(50))
        .summaryStatistics();
  }

  static String time(double nanos) {
    return scaled(nanos, List.of("ns", "us", "ms", "s"));
  }

  private static String allocated(RunResult result) {
    Result<?> bytes = result.getSecondaryResults().get("gc.alloc.rate.norm");
    return bytes == null
        ? "?"
        : scaled(Math.rint(bytes.getScore()), List.of("B", "kB", "MB", "GB"));
  }

  private static String scaled(double value, List<String> units) {
    int unit = (int) Math.min(units.size() - 1, Math.log10(Math.max(1, value)) / 3);
    return BigDecimal.valueOf(value / Math.pow(1000, unit))
            .round(new MathContext(3))
            .stripTrailingZeros()
            .toPlainString()
        + " "
        + units.get(unit);
  }

  private static String method(RunResult result) {
    return result.getParams().getBenchmark().replaceFirst(".*\\.", "");
  }

  static String className(RunResult result) {
    return result.getParams().getBenchmark().replaceFirst("\\.[^.]*$", "");
  }

  private static List<String> input(RunResult result) {
    BenchmarkParams parameters = result.getParams();
    return Stream.concat(
            Stream.of(className(result)),
            parameters.getParamsKeys().stream().map(parameters::getParam))
        .toList();
  }

  private static Target targetOf(RunResult result) {
    try {
      return requireNonNull(Class.forName(className(result)).getAnnotation(Target.class));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
