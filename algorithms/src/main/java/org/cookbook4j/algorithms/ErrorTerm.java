package org.cookbook4j.algorithms;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The random error of a measurement: either an independent source, or a weighted sum of older
 * terms. Sums are expanded down to their sources on demand, as in reverse-mode differentiation.
 */
final class ErrorTerm {
  private static final AtomicLong SERIALS = new AtomicLong();

  /** Tells the sources that were made here from those that came from another JVM. */
  private static final long THIS_JVM = new SplittableRandom().nextLong();

  /**
   * A sum is younger than the sums in it, so going by age, with the sources last, visits each term
   * after all that use it. Copies of one source compare as equal.
   */
  private static final Comparator<ErrorTerm> USERS_FIRST =
      Comparator.<ErrorTerm, Boolean>comparing(term -> term.sourceDeviation > 0)
          .thenComparingLong(term -> -term.serial)
          .thenComparingLong(term -> term.origin);

  private final long origin;
  private final long serial;

  /** The standard deviation of a source, and zero for a sum. */
  private final double sourceDeviation;

  /** Replaced by its expansion, which means the same, so a race between threads is harmless. */
  private volatile List<Part> parts;

  private volatile boolean expanded;

  private record Part(ErrorTerm term, double weight) {}

  /** A source and its weight in a term, in the form that travels. */
  record Share(long origin, long serial, double deviation, double weight) implements Serializable {}

  private ErrorTerm(double sourceDeviation, List<Part> parts) {
    this(THIS_JVM, SERIALS.getAndIncrement(), sourceDeviation, parts);
  }

  private ErrorTerm(long origin, long serial, double sourceDeviation, List<Part> parts) {
    this.origin = origin;
    this.serial = serial;
    this.sourceDeviation = sourceDeviation;
    this.parts = parts;
  }

  static ErrorTerm independent(double deviation) {
    return new ErrorTerm(deviation, List.of());
  }

  static ErrorTerm sum(ErrorTerm first, double firstWeight, ErrorTerm second, double secondWeight) {
    return new ErrorTerm(0, List.of(new Part(first, firstWeight), new Part(second, secondWeight)));
  }

  static ErrorTerm of(List<Share> shares) {
    return new ErrorTerm(
        0,
        shares.stream()
            .map(
                share ->
                    new Part(
                        new ErrorTerm(share.origin, share.serial, share.deviation, List.of()),
                        share.weight))
            .toList());
  }

  List<Share> shares() {
    return sources().stream()
        .map(
            part ->
                new Share(
                    part.term.origin, part.term.serial, part.term.sourceDeviation, part.weight))
        .toList();
  }

  ErrorTerm times(double weight) {
    return new ErrorTerm(0, List.of(new Part(this, weight)));
  }

  double deviation() {
    List<Part> sources = sources();
    // Scaling by a power of two keeps the squares in range, and rounds nothing.
    int scale =
        Math.getExponent(
            sources.stream().mapToDouble(part -> Math.abs(share(part))).max().orElse(0));
    double squares =
        ExactSum.of(
            sources.stream().mapToDouble(part -> Math.pow(Math.scalb(share(part), -scale), 2)));
    return Math.scalb(Math.sqrt(squares), scale);
  }

  double correlation(ErrorTerm other) {
    double mine = deviation();
    double theirs = other.deviation();
    if (mine == 0 || theirs == 0) {
      return Double.NaN;
    }
    Map<ErrorTerm, Double> shares = new TreeMap<>(USERS_FIRST);
    other.sources().forEach(part -> shares.put(part.term, share(part) / theirs));
    double sum =
        ExactSum.of(
            sources().stream()
                .mapToDouble(part -> share(part) / mine * shares.getOrDefault(part.term, 0.0)));
    return Math.max(-1, Math.min(1, sum));
  }

  private static double share(Part source) {
    return source.weight * source.term.sourceDeviation;
  }

  private List<Part> sources() {
    if (sourceDeviation > 0) {
      return List.of(new Part(this, 1));
    }
    if (!expanded) {
      parts = expand();
      expanded = true;
    }
    return parts;
  }

  private List<Part> expand() {
    List<Part> sources = new ArrayList<>();
    TreeMap<ErrorTerm, Double> pending = new TreeMap<>(USERS_FIRST);
    pending.put(this, 1.0);
    for (var next = pending.pollFirstEntry(); next != null; next = pending.pollFirstEntry()) {
      ErrorTerm term = next.getKey();
      double weight = next.getValue();
      if (weight == 0) {
        continue; // It cancelled, even if a slope below it is infinite.
      }
      if (term.sourceDeviation > 0) {
        sources.add(new Part(term, weight));
      }
      for (Part part : term.parts) {
        pending.merge(part.term, weight * part.weight, Double::sum);
      }
    }
    return sources;
  }
}
