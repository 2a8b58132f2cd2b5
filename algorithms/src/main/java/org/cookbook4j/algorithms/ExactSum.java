package org.cookbook4j.algorithms;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import org.cookbook4j.algorithms.sum.ExponentBins;
import org.cookbook4j.algorithms.sum.Superaccumulator;
import org.jspecify.annotations.Nullable;

/**
 * Adds doubles with no error, and rounds once at the end. The result is the same in any order, and
 * however the terms are split among threads or machines.
 *
 * <pre>{@code
 * jshell> ExactSum.of(1e100, 1.0, -1e100)
 * 1.0
 * jshell> ExactSum.create().add(0.1).add(0.2).add(-0.3).doubleValue()
 * 2.7755575615628914E-17
 * }</pre>
 *
 * <p>Partial sums never overflow: only a final sum beyond the range of {@code double} is infinite.
 * An infinite term gives that infinity; a NaN, or infinities of both signs, give NaN. A sum of zero
 * is {@code +0.0}.
 *
 * <p>An accumulator takes under 600 bytes, and constant time for each term; long arrays take a
 * quicker path. The method is from Radford Neal, "Fast exact summation using small and large
 * superaccumulators" (2015). Not thread-safe: give each thread its own and {@link #merge} them.
 */
public final class ExactSum implements Serializable {
  private static final long serialVersionUID = 1;

  /** The finite terms, in units of {@link Double#MIN_VALUE}. */
  private final Superaccumulator finite = new Superaccumulator();

  /** The infinite and NaN terms, added by the hardware; zero if there are none. */
  private double nonFinite;

  private ExactSum() {}

  /** Returns a sum of zero. */
  public static ExactSum create() {
    return new ExactSum();
  }

  /** Returns the double nearest to the true sum of {@code terms}; a tie goes to the even one. */
  public static double of(double... terms) {
    return new ExactSum().addAll(terms).doubleValue();
  }

  /** Returns the sum of a stream, which may be parallel. */
  public static double of(DoubleStream terms) {
    return requireNonNull(terms, "terms")
        .collect(ExactSum::new, ExactSum::add, ExactSum::merge)
        .doubleValue();
  }

  /** Returns a collector like {@code Collectors.summingDouble}, but exact. */
  public static <T extends @Nullable Object> Collector<T, ?, Double> summing(
      ToDoubleFunction<? super T> term) {
    requireNonNull(term, "term");
    return Collector.<T, ExactSum, Double>of(
        ExactSum::new,
        (sum, item) -> sum.add(term.applyAsDouble(item)),
        ExactSum::merge,
        ExactSum::doubleValue,
        Collector.Characteristics.UNORDERED);
  }

  /** Adds a term, and returns this. */
  public ExactSum add(double term) {
    if (Double.isFinite(term)) {
      finite.add(term);
    } else {
      nonFinite += term;
    }
    return this;
  }

  /** Adds each of the terms, and returns this. */
  public ExactSum addAll(double... terms) {
    requireNonNull(terms, "terms");
    if (terms.length < ExponentBins.WORTHWHILE_LENGTH || !ExponentBins.addIfFinite(terms, finite)) {
      for (double term : terms) {
        add(term);
      }
    }
    return this;
  }

  /** Adds all that {@code other} holds, with no rounding, and returns this. */
  public ExactSum merge(ExactSum other) {
    finite.add(requireNonNull(other, "other").finite);
    nonFinite += other.nonFinite;
    return this;
  }

  /** Returns the sum so far, correctly rounded. More terms may follow. */
  public double doubleValue() {
    return nonFinite == 0 ? finite.round() : nonFinite;
  }

  @Override
  public String toString() {
    return Double.toString(doubleValue());
  }
}
