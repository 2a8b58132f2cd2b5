package org.cookbook4j.iterators.merge;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The heads of a merge as primitives, for as long as they are integers in natural order. Who wins a
 * match is a coin toss, so a comparator's branches are mispredicted half the time; these compare
 * with none.
 */
final class UnboxedHeads {
  private final long[] values;
  private @Nullable Class<?> type;
  private boolean usable;

  UnboxedHeads(int count, Comparator<?> order) {
    usable = order.equals(Comparator.naturalOrder());
    values = new long[usable ? count : 0];
  }

  void set(int source, @Nullable Object item) {
    if (!usable) {
      return;
    }
    if (item instanceof Integer number && type != Long.class) {
      type = Integer.class;
      values[source] = number;
    } else if (item instanceof Long number && type != Integer.class && number != Long.MAX_VALUE) {
      type = Long.class;
      values[source] = number;
    } else {
      usable = false;
    }
  }

  boolean isUsable() {
    return usable;
  }

  /** Returns a value below {@link Long#MAX_VALUE}, so that adding one cannot overflow. */
  long get(int source) {
    return values[source];
  }
}
