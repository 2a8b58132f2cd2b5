package org.cookbook4j.oop.snapshot;

import java.util.ArrayList;
import java.util.List;

/**
 * Pairs the items of two lists so that the fewest insertions, removals and replacements lead from
 * one to the other. This is Ukkonen's search along diagonals ("Algorithms for approximate string
 * matching", 1985), which is about linear when the edits are few.
 */
final class Alignment {
  /** The search keeps the square of this many numbers. Past it, items are paired by position. */
  private static final int MOST_EDITS = 1000;

  /** So they are once it has cost this much for each item, which keeps a comparison linear. */
  private static final long STEPS_PER_ITEM = 100;

  private static final int UNREACHED = Integer.MIN_VALUE / 2;

  /** Tells whether the items at an old and a new position are alike. */
  interface Likeness {
    boolean test(int old, int now);
  }

  /** Takes an old position and the new one that it is paired with. */
  interface Pairs {
    void add(int old, int now);
  }

  private final int oldSize;
  private final int newSize;

  /** For each number of edits, the furthest old position on each diagonal, {@code now - old}. */
  private final List<int[]> furthest = new ArrayList<>();

  private long steps;

  private Alignment(int oldSize, int newSize) {
    this.oldSize = oldSize;
    this.newSize = newSize;
  }

  static void pair(int oldSize, int newSize, Likeness alike, Pairs pairs) {
    Alignment search = new Alignment(oldSize, newSize);
    int last = newSize - oldSize;
    long mostSteps = STEPS_PER_ITEM * oldSize + STEPS_PER_ITEM * newSize;
    for (int edits = 0; edits <= MOST_EDITS && search.steps <= mostSteps; edits++) {
      search.extend(edits, alike);
      if (search.reach(edits, last) == oldSize) {
        search.traceBack(edits, pairs);
        return;
      }
    }
    pairByPosition(oldSize, newSize, alike, pairs);
  }

  /** A block that was put in or taken out still leaves the two ends as they were. */
  private static void pairByPosition(int oldSize, int newSize, Likeness alike, Pairs pairs) {
    int shorter = Math.min(oldSize, newSize);
    int head = 0;
    while (head < shorter && alike.test(head, head)) {
      head++;
    }
    int tail = shorter;
    while (tail > head && alike.test(tail - 1 + oldSize - shorter, tail - 1 + newSize - shorter)) {
      tail--;
    }
    for (int i = 0; i < shorter; i++) {
      pairs.add(i < tail ? i : i + oldSize - shorter, i < tail ? i : i + newSize - shorter);
    }
  }

  private void extend(int edits, Likeness alike) {
    int[] row = new int[2 * edits + 1];
    for (int diagonal = -edits; diagonal <= edits; diagonal++) {
      int old = edits == 0 ? 0 : afterEdit(edits, bestOrigin(edits, diagonal), diagonal);
      while (old >= 0
          && old < oldSize
          && old + diagonal < newSize
          && alike.test(old, old + diagonal)) {
        old++;
        steps++;
      }
      row[diagonal + edits] = old;
    }
    furthest.add(row);
    steps += row.length;
  }

  private void traceBack(int total, Pairs pairs) {
    int diagonal = newSize - oldSize;
    for (int edits = total; edits >= 0; edits--) {
      int origin = edits == 0 ? 0 : bestOrigin(edits, diagonal);
      // A replacement is a pair too, and an insertion or a removal is not.
      int start =
          edits == 0 ? 0 : afterEdit(edits, origin, diagonal) - (origin == diagonal ? 1 : 0);
      for (int old = start; old < reach(edits, diagonal); old++) {
        pairs.add(old, old + diagonal);
      }
      diagonal = origin;
    }
  }

  /** Returns the diagonal from which one edit gets furthest, and prefers a replacement. */
  private int bestOrigin(int edits, int diagonal) {
    int best = diagonal;
    for (int origin = diagonal - 1; origin <= diagonal + 1; origin += 2) {
      if (afterEdit(edits, origin, diagonal) > afterEdit(edits, best, diagonal)) {
        best = origin;
      }
    }
    return best;
  }

  /** An insertion comes from the diagonal below, and is the one edit that uses no old item. */
  private int afterEdit(int edits, int origin, int diagonal) {
    int old = reach(edits - 1, origin) + (origin < diagonal ? 0 : 1);
    return old < 0 || old > oldSize || old + diagonal > newSize ? UNREACHED : old;
  }

  private int reach(int edits, int diagonal) {
    return Math.abs(diagonal) > edits ? UNREACHED : furthest.get(edits)[diagonal + edits];
  }
}
