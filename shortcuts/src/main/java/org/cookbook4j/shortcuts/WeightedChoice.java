package org.cookbook4j.shortcuts;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks items at random, each in proportion to its weight.
 *
 * <pre>{@code
 * jshell> WeightedChoice.of(List.of("never", "always"), 0, 2.5).pick(new Random())
 * "always"
 * }</pre>
 *
 * <p>Weights must be finite and not negative, and one must be positive; anything else is an {@link
 * IllegalArgumentException}. Setting up takes linear time and a pick constant time, by Vose's form
 * of the alias method. Immutable and thread-safe, and serializable if its items are.
 */
public final class WeightedChoice<T extends @Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Only the items that can be picked, so that no rounding error can bring up another. */
  private final ArrayList<T> items = new ArrayList<>();

  /** Slot i gives item i with probability {@code share[i]}, and otherwise item {@code alias[i]}. */
  private final double[] share;

  private final int[] alias;

  private WeightedChoice(List<? extends T> candidates, double[] weights) {
    double largest = largestWeight(candidates, weights);
    int index = 0;
    for (T candidate : candidates) {
      if (weights[index++] > 0) {
        items.add(candidate);
      }
    }
    // Dividing by the largest first keeps the total from overflowing.
    share =
        Arrays.stream(weights)
            .filter(weight -> weight > 0)
            .map(weight -> weight / largest)
            .toArray();
    double scale = share.length / Arrays.stream(share).sum();
    Arrays.setAll(share, i -> share[i] * scale);
    alias = IntStream.range(0, share.length).toArray();
    topUpSmallSlots();
  }

  /** Pairs items with weights by position. */
  public static <T extends @Nullable Object> WeightedChoice<T> of(
      List<? extends T> items, double... weights) {
    if (requireNonNull(items, "items").size() != requireNonNull(weights, "weights").length) {
      throw new IllegalArgumentException(
          items.size() + " items but " + weights.length + " weights");
    }
    return new WeightedChoice<>(items, weights);
  }

  /** Picks keys by their values. For repeatable picks, use a map with a fixed order. */
  public static <T extends @Nullable Object> WeightedChoice<T> of(
      Map<? extends T, ? extends Number> weights) {
    List<T> items = new ArrayList<>(requireNonNull(weights, "weights").keySet());
    return of(items, weights.values().stream().mapToDouble(Number::doubleValue).toArray());
  }

  /** Picks one item. */
  public T pick(RandomGenerator random) {
    int slot = requireNonNull(random, "random").nextInt(share.length);
    return items.get(random.nextDouble() < share[slot] ? slot : alias[slot]);
  }

  /** Returns an endless stream of independent picks. */
  public Stream<T> picks(RandomGenerator random) {
    requireNonNull(random, "random");
    return Stream.generate(() -> pick(random));
  }

  private static double largestWeight(List<?> items, double[] weights) {
    double largest = 0;
    for (int i = 0; i < weights.length; i++) {
      if (!Double.isFinite(weights[i]) || weights[i] < 0) {
        throw new IllegalArgumentException(
            "the weight of "
                + Shown.of(items.get(i))
                + " must be finite and not negative: "
                + weights[i]);
      }
      largest = Math.max(largest, weights[i]);
    }
    if (largest == 0) {
      throw new IllegalArgumentException("none of the " + weights.length + " weights is positive");
    }
    return largest;
  }

  private void topUpSmallSlots() {
    Deque<Integer> small = new ArrayDeque<>();
    Deque<Integer> large = new ArrayDeque<>();
    for (int slot = 0; slot < share.length; slot++) {
      (share[slot] < 1 ? small : large).push(slot);
    }
    while (!small.isEmpty() && !large.isEmpty()) {
      int taker = small.pop();
      int giver = large.pop();
      alias[taker] = giver;
      share[giver] = (share[giver] + share[taker]) - 1;
      (share[giver] < 1 ? small : large).push(giver);
    }
  }
}
