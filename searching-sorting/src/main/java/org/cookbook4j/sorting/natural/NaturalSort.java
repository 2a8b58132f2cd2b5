package org.cookbook4j.sorting.natural;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.cookbook4j.sorting.indices.Permutations;
import org.cookbook4j.sorting.indices.RadixSort;

/** Sorts strings by the first word of their keys, then each run of ties by the next, and so on. */
public final class NaturalSort {
  private record Run(int from, int to, int depth) {}

  private NaturalSort() {}

  /** Returns the indices of {@code strings} in natural order. */
  public static int[] order(String[] strings, NaturalSyntax syntax) {
    NaturalKeys keys = new NaturalKeys(strings, syntax);
    int[] order = Permutations.identity(strings.length);
    long[] words = new long[strings.length];
    RadixSort sort = new RadixSort(words, order);
    Deque<Run> runs = new ArrayDeque<>(List.of(new Run(0, strings.length, 0)));
    while (!runs.isEmpty()) {
      Run run = runs.pop();
      for (int i = run.from; i < run.to; i++) {
        words[i] = keys.word(order[i], run.depth);
      }
      sort.sort(run.from, run.to);
      int start = run.from;
      for (int end = start + 1; end <= run.to; end++) {
        if (end < run.to && words[end] == words[start]) {
          continue;
        }
        if (end - start > 1 && keys.wordCount(order[start]) > run.depth + 1) {
          runs.push(new Run(start, end, run.depth + 1));
        } else if (end - start > 1) {
          breakTies(strings, order, start, end);
        }
        start = end;
      }
    }
    return order;
  }

  /** Orders strings whose keys are equal. Most often they are plain duplicates. */
  private static void breakTies(String[] strings, int[] order, int from, int to) {
    int sortedUpTo = from + 1;
    while (sortedUpTo < to
        && strings[order[sortedUpTo - 1]].compareTo(strings[order[sortedUpTo]]) <= 0) {
      sortedUpTo++;
    }
    if (sortedUpTo < to) {
      Permutations.sortByKey(order, from, to, index -> strings[index], Comparator.naturalOrder());
    }
  }
}
