package org.cookbook4j.debugging;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.List;
import java.util.Locale;

/**
 * How long one call of some code took, in nanoseconds, over several samples.
 *
 * @param loops the calls in each sample
 * @param samples each sample's time for one call, in ascending order
 */
public record Timing(long loops, List<Double> samples) {
  private static final List<String> UNITS = List.of("ns", "us", "ms", "s");

  /** Sorts the samples, of which there must be at least one. */
  public Timing {
    requirePositive(loops, "loops");
    requirePositive(samples.size(), "the number of samples");
    samples = samples.stream().sorted().toList();
  }

  /** Returns the least time, which is the one least disturbed by the rest of the machine. */
  public double best() {
    return samples.get(0);
  }

  /** Returns the middle time. */
  public double median() {
    return (samples.get((samples.size() - 1) / 2) + samples.get(samples.size() / 2)) / 2;
  }

  /** Returns the range of the middle half of the samples, as a fraction of the median. */
  public double spread() {
    int quarter = samples.size() / 4;
    return median() == 0
        ? 0
        : (samples.get(samples.size() - 1 - quarter) - samples.get(quarter)) / median();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "best %s, median %s, spread %.0f%% (%d samples of %d loops)",
        scaled(best()),
        scaled(median()),
        spread() * 100,
        samples.size(),
        loops);
  }

  private static String scaled(double nanos) {
    double value = nanos;
    int unit = 0;
    for (; value >= 999.5 && unit < UNITS.size() - 1; unit++) {
      value /= 1000;
    }
    return String.format(
        Locale.ROOT,
        value >= 99.95 ? "%.0f %s" : value >= 9.995 ? "%.1f %s" : "%.2f %s",
        value,
        UNITS.get(unit));
  }
}
