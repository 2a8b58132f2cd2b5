package org.cookbook4j.text.replace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the longest key that starts at each place in a text.
 *
 * <p>It is the automaton of Aho and Corasick (1975) for the reversed keys, run from right to left.
 * Run forwards it would find where keys end, and choosing the leftmost longest match would mean
 * reading text again, which is quadratic for keys such as {@code a} and {@code aaa…ab}.
 *
 * <p>States are numbered breadth first. The shallow ones, where most time is spent, have a full row
 * of transitions; any beyond the table's budget search their children and follow failure links.
 */
final class KeyAutomaton {
  static final int NO_KEY = -1;
  private static final int TABLE_BUDGET = 1 << 21;
  private static final int LANES = 4;

  /** Maps a char to its column. Column 0, also the last entry, is for the chars of no key. */
  private final int[] columnOf;

  private final int columns;

  /** Entries of 16 bits keep twice as many rows in the processor's caches. */
  private final char[] table;

  private int tableStates;
  private final int[] firstChild;
  private final int[] label;
  private final int[] failure;
  private final int[] longestKey;
  private final int[] longestPrefix;
  private final int longestLength;

  /** The keys must be distinct and not empty. Results are indexes into this array. */
  KeyAutomaton(String[] keys) {
    BitSet used = new BitSet();
    Stream.of(keys).flatMapToInt(String::chars).forEach(used::set);
    columnOf = new int[used.length() + 1];
    int count = 1;
    for (int c = used.nextSetBit(0); c >= 0; c = used.nextSetBit(c + 1)) {
      columnOf[c] = count++;
    }
    columns = count;
    longestLength = Stream.of(keys).mapToInt(String::length).max().orElse(0);
    int mostStates = Math.toIntExact(Stream.of(keys).mapToLong(String::length).sum() + 1);
    tableStates = Math.min(mostStates, Math.min(Character.MAX_VALUE, TABLE_BUDGET / columns));
    table = new char[tableStates * columns];
    firstChild = new int[mostStates + 1];
    label = new int[mostStates];
    failure = new int[mostStates];
    longestKey = new int[mostStates];
    longestPrefix = new int[keys.length];
    build(keys, mostStates);
  }

  /** Each state stands for a range of the keys, sorted by their reversals, that share an ending. */
  private void build(String[] keys, int mostStates) {
    int[] order =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted((a, b) -> compareReversed(keys[a], keys[b]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] from = new int[mostStates];
    int[] to = new int[mostStates];
    int[] depth = new int[mostStates];
    to[0] = keys.length;
    longestKey[0] = NO_KEY;
    int states = 1;
    for (int state = 0; state < states; state++) {
      int next = from[state];
      longestKey[state] = longestKey[failure[state]];
      if (next < to[state] && keys[order[next]].length() == depth[state]) {
        longestPrefix[order[next]] = longestKey[state];
        longestKey[state] = order[next++];
      }
      firstChild[state] = states;
      for (; next < to[state]; states++) {
        char c = fromEnd(keys[order[next]], depth[state]);
        from[states] = next;
        while (next < to[state] && fromEnd(keys[order[next]], depth[state]) == c) {
          next++;
        }
        to[states] = next;
        depth[states] = depth[state] + 1;
        label[states] = columnOf[c];
        failure[states] = state == 0 ? 0 : step(failure[state], c);
      }
      firstChild[state + 1] = states;
      fillRow(state);
    }
  }

  private void fillRow(int state) {
    if (firstChild[state + 1] > Character.MAX_VALUE) {
      tableStates = Math.min(tableStates, state);
    }
    if (state < tableStates) {
      System.arraycopy(table, failure[state] * columns, table, state * columns, columns);
      for (int child = firstChild[state]; child < firstChild[state + 1]; child++) {
        table[state * columns + label[child]] = (char) child;
      }
    }
  }

  private static char fromEnd(String key, int distance) {
    return key.charAt(key.length() - 1 - distance);
  }

  private static int compareReversed(String first, String second) {
    for (int i = 0; i < Math.min(first.length(), second.length()); i++) {
      if (fromEnd(first, i) != fromEnd(second, i)) {
        return fromEnd(first, i) - fromEnd(second, i);
      }
    }
    return first.length() - second.length();
  }

  int longestLength() {
    return longestLength;
  }

  /** Returns the longest other key that {@code key} starts with. */
  int longestPrefixOf(int key) {
    return longestPrefix[key];
  }

  /**
   * Sets {@code found[i]} for each {@code i} from {@code start} to {@code end}, reading up to
   * {@code limit}.
   */
  void scan(char[] text, int start, int end, int limit, int[] found) {
    // A step waits for the memory read of the one before it, so independent lanes overlap their
    // waits.
    int lane = (end - start) / LANES >= LANES * longestLength ? (end - start) / LANES : 0;
    int fourth = stateAt(text, end, limit);
    for (int i = end - 1; i >= start + LANES * lane; i--) {
      fourth = step(fourth, text[i]);
      found[i] = longestKey[fourth];
    }
    if (lane == 0) {
      return;
    }
    int first = stateAt(text, start + lane, limit);
    int second = stateAt(text, start + 2 * lane, limit);
    int third = stateAt(text, start + 3 * lane, limit);
    for (int i = start + lane - 1; i >= start; i--) {
      first = step(first, text[i]);
      second = step(second, text[i + lane]);
      third = step(third, text[i + 2 * lane]);
      fourth = step(fourth, text[i + 3 * lane]);
      found[i] = longestKey[first];
      found[i + lane] = longestKey[second];
      found[i + 2 * lane] = longestKey[third];
      found[i + 3 * lane] = longestKey[fourth];
    }
  }

  /** A state depends on no more text than the longest key. */
  private int stateAt(char[] text, int position, int limit) {
    int state = 0;
    for (int i = Math.min(limit, position + longestLength) - 1; i >= position; i--) {
      state = step(state, text[i]);
    }
    return state;
  }

  private int step(int state, char c) {
    int column = columnOf[Math.min(c, columnOf.length - 1)];
    return state < tableStates ? table[state * columns + column] : stepBeyondTable(state, column);
  }

  private int stepBeyondTable(int from, int column) {
    int state = from;
    for (; state >= tableStates; state = failure[state]) {
      int child = Arrays.binarySearch(label, firstChild[state], firstChild[state + 1], column);
      if (child >= 0 || state == 0) {
        return Math.max(0, child);
      }
    }
    return table[state * columns + column];
  }
}
