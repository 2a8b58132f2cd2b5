package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Counts in fractional steps. Item i is {@code start + i * step}, so errors do not add up.
 *
 * <pre>{@code
 * jshell> Ranges.of(0, 1, 0.25).boxed().toList()
 * [0.0, 0.25, 0.5, 0.75]
 * jshell> Ranges.evenlySpaced(0, 1, 3).boxed().toList()
 * [0.0, 0.5, 1.0]
 * }</pre>
 *
 * <p>Arguments must be finite, and so must the distance between the ends. A step may be negative
 * but not zero; one that leads away from the end gives an empty stream. The streams with an end
 * know their size and split evenly.
 */
public final class Ranges {
  /** Beyond this a {@code double} cannot tell one index from the next. */
  private static final long MOST_STEPS = 1L << 53;

  private Ranges() {}

  /**
   * Counts from {@code start} to just before {@code end}. An item is left out if it reaches the end
   * either as a {@code double} or in decimal, so 0 to 0.9 by 0.3 has three items although {@code 3
   * * 0.3 < 0.9}. There may be at most 2⁵³ items.
   */
  public static DoubleStream of(double start, double end, double step) {
    requireSpan(start, end);
    requireFinite(step, "step");
    long low = 0;
    long high = count(BigDecimal.valueOf(start), BigDecimal.valueOf(end), BigDecimal.valueOf(step));
    while (low < high) {
      long middle = (low + high) >>> 1;
      double item = start + middle * step;
      if (step > 0 ? item < end : item > end) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return LongStream.range(0, low).mapToDouble(i -> start + i * step);
  }

  /** Counts exactly from {@code start} to just before {@code end}, for at most 2⁵³ items. */
  public static Stream<BigDecimal> of(BigDecimal start, BigDecimal end, BigDecimal step) {
    requireNonNull(start, "start");
    requireNonNull(end, "end");
    requireNonNull(step, "step");
    return LongStream.range(0, count(start, end, step))
        .mapToObj(i -> start.add(step.multiply(BigDecimal.valueOf(i))));
  }

  /** Counts from {@code start} without end. */
  public static DoubleStream from(double start, double step) {
    requireFinite(start, "start");
    requireStep(BigDecimal.valueOf(requireFinite(step, "step")));
    return LongStream.range(0, Long.MAX_VALUE).mapToDouble(i -> start + i * step);
  }

  /** Returns {@code count} points from exactly {@code start} to exactly {@code end}. */
  public static DoubleStream evenlySpaced(double start, double end, int count) {
    requireSpan(start, end);
    int last = requireNonNegative(count, "count") - 1;
    double span = end - start;
    // Multiplying first rounds least (3 / 10 is 0.3, but 3 * 0.1 is not), unless it overflows.
    boolean multiplyFirst = Double.isFinite(span * last);
    return IntStream.range(0, count)
        .mapToDouble(
            i -> {
              if (i == 0 || i == last) {
                return i == 0 ? start : end;
              }
              return start + (multiplyFirst ? span * i / last : span / last * i);
            });
  }

  private static long count(BigDecimal start, BigDecimal end, BigDecimal step) {
    requireStep(step);
    BigDecimal steps = end.subtract(start).divide(step, 0, RoundingMode.CEILING);
    if (steps.compareTo(BigDecimal.valueOf(MOST_STEPS)) > 0) {
      throw new IllegalArgumentException(
          "more than 2^53 steps of " + step + " from " + start + " to " + end);
    }
    return steps.signum() < 0 ? 0 : steps.longValueExact();
  }

  private static void requireStep(BigDecimal step) {
    if (step.signum() == 0) {
      throw new IllegalArgumentException("step must not be zero");
    }
  }

  private static void requireSpan(double start, double end) {
    requireFinite(requireFinite(end, "end") - requireFinite(start, "start"), "end - start");
  }

  private static double requireFinite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite: " + value);
    }
    return value;
  }
}
