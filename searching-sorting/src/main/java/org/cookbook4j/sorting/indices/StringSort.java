package org.cookbook4j.sorting.indices;

import java.util.Comparator;

/**
 * Sorts strings as {@link String#compareTo} does, by eight Latin characters at a time. Strings that
 * are the same up to a character of another script are left to comparisons.
 */
final class StringSort implements WordSort.Keys {
  /** Zero marks the end, so a character's byte is one more than its code, and this is the last. */
  private static final int WIDE = 0xFF;

  /** So many strings stay in the cache between two loops over them. */
  private static final int BATCH = 128;

  private final String[] strings;
  private final Comparator<String> direction;
  private final long flippedBits;

  private StringSort(String[] strings, boolean isDescending) {
    this.strings = strings;
    this.direction = isDescending ? Comparator.reverseOrder() : Comparator.naturalOrder();
    this.flippedBits = isDescending ? Long.MAX_VALUE : Long.MIN_VALUE;
  }

  /** Returns the indices of the strings in order. Equal strings keep theirs. */
  static int[] order(String[] strings, boolean isDescending) {
    StringSort keys = new StringSort(strings, isDescending);
    return WordSort.order(strings.length, keys, keys::compareAmong);
  }

  /** Reading the lengths in a loop of their own lets the strings' cache misses overlap. */
  @Override
  public void readWords(int[] order, int from, int to, int depth, long[] words) {
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(BATCH, to - start);
      for (int i = start; i < end; i++) {
        words[i] = strings[order[i]].length();
      }
      for (int i = start; i < end; i++) {
        words[i] = word(strings[order[i]], (int) words[i], depth);
      }
    }
  }

  @Override
  public long word(int key, int depth) {
    return word(strings[key], strings[key].length(), depth);
  }

  private long word(String text, int length, int depth) {
    int start = depth * Long.BYTES;
    int count = Math.min(Long.BYTES, length - start);
    return (count == Long.BYTES ? wholeWord(text, start) : anyWord(text, start, count))
        ^ flippedBits;
  }

  /** Most words are whole and ASCII, and the compiler unrolls a loop of a fixed length. */
  private static long wholeWord(String text, int start) {
    long word = 0;
    int seen = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      char c = text.charAt(start + i);
      seen |= c;
      word = (word << Byte.SIZE) | (c + 1);
    }
    return seen < 0x80 ? word : anyWord(text, start, Long.BYTES);
  }

  private static long anyWord(String text, int start, int count) {
    long word = 0;
    for (int i = 0; i < count; i++) {
      long oneByte = Math.min(text.charAt(start + i) + 1, WIDE);
      word |= oneByte << (Long.SIZE - Byte.SIZE * (i + 1));
      if (oneByte == WIDE) {
        break;
      }
    }
    return word;
  }

  @Override
  public boolean goesOn(int key, int depth) {
    long lastByte = (word(key, depth) ^ flippedBits) & 0xFF;
    return lastByte != 0 && lastByte != WIDE;
  }

  private void compareAmong(int[] order, int from, int to) {
    Permutations.sortByKey(order, from, to, index -> strings[index], direction);
  }
}
