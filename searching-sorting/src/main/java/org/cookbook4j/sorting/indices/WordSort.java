package org.cookbook4j.sorting.indices;

import java.util.ArrayDeque;
import java.util.Deque;

/** Sorts stably by the first word of each key, then each run of ties by the next, and so on. */
public final class WordSort {
  /** Keys that are rows of words, none of which is the start of another. */
  public interface Keys {
    /** Returns the word of a key at this depth. */
    long word(int key, int depth);

    /**
     * Puts the word of each key in that part of {@code order} at the same place in {@code words}.
     */
    default void readWords(int[] order, int from, int to, int depth, long[] words) {
      for (int i = from; i < to; i++) {
        words[i] = word(order[i], depth);
      }
    }

    /** Tells whether the key has a word after this one. */
    boolean goesOn(int key, int depth);
  }

  /** Finishes a run of indices whose keys have no more words to tell them apart. */
  public interface Ties {
    /** Orders that part of {@code order}. */
    void order(int[] order, int from, int to);
  }

  private record Run(int from, int to, int depth) {}

  private final Keys keys;
  private final Ties ties;
  private final int[] order;
  private final long[] words;
  private final RadixSort sort;
  private final Deque<Run> runs = new ArrayDeque<>();

  private WordSort(int size, Keys keys, Ties ties) {
    this.keys = keys;
    this.ties = ties;
    order = Permutations.identity(size);
    words = new long[size];
    sort = new RadixSort(words, order);
  }

  /** Returns the numbers below {@code size} in the order of their keys. */
  public static int[] order(int size, Keys keys, Ties ties) {
    WordSort sort = new WordSort(size, keys, ties);
    for (Run run = new Run(0, size, 0); run != null; run = sort.runs.poll()) {
      sort.split(run);
    }
    return sort.order;
  }

  private void split(Run run) {
    keys.readWords(order, run.from, run.to, run.depth, words);
    sort.sort(run.from, run.to);
    for (int start = run.from, end; start < run.to; start = end) {
      end = endOfTies(start, run.to);
      if (end - start > 1 && keys.goesOn(order[start], run.depth)) {
        runs.push(new Run(start, end, run.depth + 1));
      } else if (end - start > 1) {
        ties.order(order, start, end);
      }
    }
  }

  private int endOfTies(int start, int limit) {
    int end = start + 1;
    while (end < limit && words[end] == words[start]) {
      end++;
    }
    return end;
  }
}
