package org.cookbook4j.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The random error of a measurement: either an independent source, or a weighted sum of older
 * terms. Sums are expanded down to their sources on demand, as in reverse-mode differentiation.
 */
final class ErrorTerm {
  private static final AtomicLong SERIALS = new AtomicLong();

  /** A term is younger than all its parts, so going by age visits each after all that use it. */
  private static final Comparator<ErrorTerm> YOUNGEST_FIRST =
      (a, b) -> Long.compare(b.serial, a.serial);

  private final long serial = SERIALS.getAndIncrement();

  /** The standard deviation of a source, and zero for a sum. */
  private final double sourceDeviation;

  /** Replaced by its expansion, which means the same, so a race between threads is harmless. */
  private volatile List<Part> parts;

  private volatile boolean expanded;

  private record Part(ErrorTerm term, double weight) {}

  private ErrorTerm(double sourceDeviation, List<Part> parts) {
    this.sourceDeviation = sourceDeviation;
    this.parts = parts;
  }

  static ErrorTerm independent(double deviation) {
    return new ErrorTerm(deviation, List.of());
  }

  static ErrorTerm sum(ErrorTerm first, double firstWeight, ErrorTerm second, double secondWeight) {
    return new ErrorTerm(0, List.of(new Part(first, firstWeight), new Part(second, secondWeight)));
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
    Map<ErrorTerm, Double> shares = new HashMap<>();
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
    TreeMap<ErrorTerm, Double> pending = new TreeMap<>(YOUNGEST_FIRST);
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
