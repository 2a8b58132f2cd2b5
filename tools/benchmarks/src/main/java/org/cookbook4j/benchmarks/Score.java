package org.cookbook4j.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.openjdk.jmh.results.RunResult;

/** The median time of one side of a workload, on one input, in one process. */
record Score(String workload, String shape, String side, double nanos) {
  static Score of(RunResult result) {
    String method = result.getParams().getBenchmark();
    int dot = method.lastIndexOf('.');
    return new Score(
        method.substring(0, dot),
        Objects.requireNonNullElse(result.getParams().getParam("shape"), ""),
        method.substring(dot + 1),
        result.getPrimaryResult().getStatistics().getPercentile(50));
  }

  static Score parse(String line) {
    String[] fields = line.split("\t", -1);
    return new Score(fields[0], fields[1], fields[2], Double.parseDouble(fields[3]));
  }

  String line() {
    return String.join("\t", workload, shape, side, Double.toString(nanos));
  }

  boolean isOurs() {
    return side.equals("ours");
  }

  Target target() {
    try {
      return requireNonNull(Class.forName(workload).getAnnotation(Target.class));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
