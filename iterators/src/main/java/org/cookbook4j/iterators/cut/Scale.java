package org.cookbook4j.iterators.cut;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Adds up the weight of the batch that is being filled. */
public final class Scale<T extends @Nullable Object> {
  private final long maxWeight;
  private final ToLongFunction<? super T> weigher;
  private long total;
  private long index;

  /** Checks both arguments. */
  public Scale(long maxWeight, ToLongFunction<? super T> weigher) {
    this.maxWeight = requirePositive(maxWeight, "maxWeight");
    this.weigher = requireNonNull(weigher, "weigher");
  }

  /** Weighs an item, and tells whether it fits. If not, it is the first of the next batch. */
  public boolean fits(T item) {
    long weight = weigher.applyAsLong(item);
    if (weight < 0) {
      throw new IllegalArgumentException(
          "the item at index " + index + " has a negative weight: " + weight);
    }
    index++;
    boolean fits = weight <= maxWeight - total;
    total = fits ? total + weight : weight;
    return fits;
  }

  /** Tells whether the batch has reached the limit. */
  public boolean isFull() {
    return total >= maxWeight;
  }

  /** Starts a new batch. */
  public void clear() {
    total = 0;
  }
}
