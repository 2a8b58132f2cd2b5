package org.cookbook4j.iterators;

import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cookbook4j.iterators.list.FixedList;
import org.cookbook4j.iterators.pull.Derived;
import org.jspecify.annotations.Nullable;

/**
 * The ways to write a number as a sum of positive integers.
 *
 * <pre>{@code
 * jshell> IntegerPartitions.of(4).toList()
 * [[4], [3, 1], [2, 2], [2, 1, 1], [1, 1, 1, 1]]
 * jshell> IntegerPartitions.count(100)
 * 190569292
 * }</pre>
 */
public final class IntegerPartitions {
  private IntegerPartitions() {}

  /**
   * Returns the partitions of {@code n}, each with its largest part first, in descending
   * lexicographic order. Zero has one partition, the empty one.
   *
   * <p>Each takes constant time, because it shares its leading parts with the one before. Reading a
   * part takes time in proportion to the number of different parts, which is under √(2n).
   */
  public static Stream<List<Integer>> of(int n) {
    requireNonNegative(n, "n");
    Parts[] last = new Parts[1];
    return Derived.stream(
        List.of(),
        action -> {
          Parts next = last[0] == null ? Parts.NONE.plus(n, Math.min(n, 1)) : last[0].successor();
          if (next == null) {
            return false;
          }
          last[0] = next;
          action.accept(next);
          return true;
        });
  }

  /** Counts the partitions of {@code n} by Euler's pentagonal numbers, in O(n√n) additions. */
  public static BigInteger count(int n) {
    requireNonNegative(n, "n");
    List<BigInteger> counts = new ArrayList<>(List.of(BigInteger.ONE));
    while (counts.size() <= n) {
      int total = counts.size();
      BigInteger sum = BigInteger.ZERO;
      for (int k = 1, rest = total - 1; rest >= 0; rest -= 3 * k + 1, k++) {
        BigInteger pair = rest < k ? counts.get(rest) : counts.get(rest).add(counts.get(rest - k));
        sum = k % 2 == 1 ? sum.add(pair) : sum.subtract(pair);
      }
      counts.add(sum);
    }
    return counts.get(n);
  }

  /** A partition, as its larger parts followed by a run of equal ones. */
  private static final class Parts extends FixedList<Integer> {
    private static final long serialVersionUID = 1;
    private static final Parts NONE = new Parts(null, 0, 0);

    private final Parts larger;
    private final int part;
    private final int size;

    private Parts(@Nullable Parts larger, int part, int size) {
      this.larger = larger == null ? this : larger;
      this.part = part;
      this.size = size;
    }

    Parts plus(int value, int times) {
      return times == 0 ? this : new Parts(this, value, size + times);
    }

    /** Breaks up the last part above 1, and the ones after it, into parts that are one smaller. */
    @Nullable Parts successor() {
      Parts run = part == 1 ? larger : this;
      if (run.size == 0) {
        return null;
      }
      int freed = run.part + (size - run.size);
      int smaller = run.part - 1;
      int remainder = freed % smaller;
      return run.larger
          .plus(run.part, run.size - run.larger.size - 1)
          .plus(smaller, freed / smaller)
          .plus(remainder, Math.min(remainder, 1));
    }

    @Override
    public Integer get(int index) {
      Objects.checkIndex(index, size);
      Parts run = this;
      while (index < run.larger.size) {
        run = run.larger;
      }
      return run.part;
    }

    @Override
    public int size() {
      return size;
    }
  }
}
