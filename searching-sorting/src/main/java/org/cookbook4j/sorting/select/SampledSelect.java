package org.cookbook4j.sorting.select;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;
import org.cookbook4j.sorting.indices.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Selects from doubles after Floyd and Rivest: a sample gives two values that very likely bracket
 * the rank, and one pass keeps the few values between them. If the bracket misses, all values go to
 * {@link Quickselect}. Chance decides only the speed, never the result.
 */
public final class SampledSelect {
  private static final int LEAST_SIZE_TO_SAMPLE = 2048;
  private static final int BLOCK = 1024;

  /** A rank in a sample of s has a deviation of at most half of sqrt(s), so this is 3.5 sigma. */
  private static final double MARGIN = 1.75;

  private final double[] values;
  private long[] kept = {};
  private int keptCount;
  private int below;

  private SampledSelect(double[] values) {
    this.values = values;
  }

  /** Returns the values of two ranks, which are equal or adjacent. */
  public static double[] select(double[] values, int lowRank, int highRank) {
    SampledSelect run = new SampledSelect(values);
    if (values.length >= LEAST_SIZE_TO_SAMPLE) {
      double[] found = run.selectBySample(lowRank, highRank);
      if (found != null) {
        return found;
      }
    }
    long[] keys = new long[values.length];
    Arrays.setAll(keys, i -> RadixSort.keyOf(values[i]));
    return pair(keys, keys.length, lowRank, highRank);
  }

  private double @Nullable [] selectBySample(int lowRank, int highRank) {
    long[] sample = sample();
    int centre = (int) ((long) lowRank * sample.length / values.length);
    int margin = (int) (MARGIN * Math.sqrt(sample.length));
    int upper = Math.min(sample.length, centre + margin);
    long high =
        upper < sample.length ? Quickselect.key(sample, sample.length, upper) : Long.MAX_VALUE;
    long low = centre >= margin ? Quickselect.key(sample, upper, centre - margin) : Long.MIN_VALUE;
    if (low == high) {
      countAround(low);
    } else {
      kept = new long[(int) (2.5 * margin * values.length / sample.length) + BLOCK];
      for (int from = 0; from < values.length; from += Math.min(BLOCK, values.length - from)) {
        keepBetween(low, high, from, from + Math.min(BLOCK, values.length - from));
      }
    }
    if (lowRank < below || highRank >= below + keptCount) {
      return null;
    }
    return low == high
        ? new double[] {RadixSort.doubleOf(low), RadixSort.doubleOf(low)}
        : pair(kept, keptCount, lowRank - below, highRank - below);
  }

  /** Takes one value from each stretch, at random, so that no period in the data can mislead. */
  private long[] sample() {
    long[] sample = new long[(int) (Math.pow(values.length, 2.0 / 3) / 2)];
    RandomGenerator random = ThreadLocalRandom.current();
    int stretch = values.length / sample.length;
    for (int i = 0; i < sample.length; i++) {
      int start = (int) ((long) i * values.length / sample.length);
      sample[i] = RadixSort.keyOf(values[start + random.nextInt(stretch)]);
    }
    return sample;
  }

  /** The hot loop. It does not branch on the data, where half of all guesses would be wrong. */
  private void keepBetween(long low, long high, int from, int to) {
    if (kept.length - keptCount < to - from) {
      kept = Arrays.copyOf(kept, (int) Math.min(values.length, 2L * kept.length));
    }
    long[] target = kept;
    int count = keptCount;
    int less = 0;
    // Halved keys can be subtracted without overflow. They widen the bracket by at most one key.
    long halfLow = low >> 1;
    long halfHigh = high >> 1;
    for (int i = from; i < to; i++) {
      long key = RadixSort.keyOf(values[i]);
      long aboveLow = (key >> 1) - halfLow;
      target[count] = key;
      less += (int) (aboveLow >>> 63);
      count += (int) (~(aboveLow | (halfHigh - (key >> 1))) >>> 63);
    }
    below += less;
    keptCount = count;
  }

  /** When one value fills the bracket, its copies need only be counted. */
  private void countAround(long only) {
    int less = 0;
    int equal = 0;
    for (double value : values) {
      long key = RadixSort.keyOf(value);
      less += key < only ? 1 : 0;
      equal += key == only ? 1 : 0;
    }
    below = less;
    keptCount = equal;
  }

  private static double[] pair(long[] keys, int size, int lowRank, int highRank) {
    long high = Quickselect.key(keys, size, highRank);
    long low = lowRank == highRank ? high : Quickselect.greatest(keys, highRank);
    return new double[] {RadixSort.doubleOf(low), RadixSort.doubleOf(high)};
  }
}
