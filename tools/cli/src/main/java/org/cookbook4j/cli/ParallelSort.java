package org.cookbook4j.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Deals many lines into ranges that follow each other, and sorts each range on its own core. */
final class ParallelSort {
  /** Fewer lines are sorted before a second thread would pay. */
  private static final int LEAST_PER_RANGE = 50_000;

  private static final int SAMPLES_PER_RANGE = 256;

  private ParallelSort() {}

  /** Returns what {@code sort}, which must be stable and follow {@code order}, gives for all. */
  static List<String> sorted(
      List<String> lines, Comparator<? super String> order, UnaryOperator<List<String>> sort) {
    int count =
        Math.min(Runtime.getRuntime().availableProcessors(), lines.size() / LEAST_PER_RANGE);
    if (count < 2) {
      return sort.apply(lines);
    }
    List<String> bounds = bounds(lines, order, count);
    int[] places = lines.parallelStream().mapToInt(line -> rangeOf(line, bounds, order)).toArray();
    List<List<String>> ranges = Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
    for (int i = 0; i < places.length; i++) {
      ranges.get(places[i]).add(lines.get(i));
    }
    List<String> all = new ArrayList<>(lines.size());
    ranges.parallelStream().map(sort).forEachOrdered(all::addAll);
    return all;
  }

  private static List<String> bounds(
      List<String> lines, Comparator<? super String> order, int ranges) {
    int samples = ranges * SAMPLES_PER_RANGE;
    List<String> sample =
        IntStream.range(0, samples)
            .mapToObj(i -> lines.get(lines.size() / samples * i))
            .sorted(order)
            .toList();
    return IntStream.range(1, ranges).mapToObj(i -> sample.get(i * SAMPLES_PER_RANGE)).toList();
  }

  /** Lines that tie take the same path through the search, so they stay in one range. */
  private static int rangeOf(String line, List<String> bounds, Comparator<? super String> order) {
    int found = Collections.binarySearch(bounds, line, order);
    return found < 0 ? -found - 1 : found;
  }
}
