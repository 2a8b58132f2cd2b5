package org.cookbook4j.text.similar;

import org.jspecify.annotations.Nullable;

/**
 * {@link BitParallel} for a word: up to 64 characters of Latin-1, which need one block and no copy.
 * Clearing a table of 256 masks would cost more than the comparison, so there are two tables of 16,
 * one for each half of a character. A character matches where both of its halves do.
 */
final class ShortPattern {
  static final int ALPHABET = 256;
  private static final int HALF = 16;

  private ShortPattern() {}

  /** Returns null if the pattern is empty or is not such a word. */
  static long @Nullable [] masksOf(String pattern) {
    if (pattern.isEmpty() || pattern.length() > Long.SIZE) {
      return null;
    }
    long[] masks = new long[2 * HALF];
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c >= ALPHABET) {
        return null;
      }
      masks[c % HALF] |= 1L << i;
      masks[HALF + c / HALF] |= 1L << i;
    }
    return masks;
  }

  static int distance(long[] masks, int length, String text, boolean swaps) {
    long plus = -1;
    long minus = 0;
    long same = 0;
    long earlierMatch = 0;
    int columns = 0;
    for (int i = 0; i < text.length(); i++, columns++) {
      char c = text.charAt(i);
      long match = 0;
      if (c < ALPHABET) {
        match = masks[c % HALF] & masks[HALF + c / HALF];
      } else {
        i += Character.charCount(text.codePointAt(i)) - 1;
      }
      long swapped = (~same & match) << 1 & earlierMatch;
      same = (((match & plus) + plus) ^ plus) | match | minus | swapped;
      long rises = (minus | ~(same | plus)) << 1 | 1;
      plus = (same & plus) << 1 | ~(same | rises);
      minus = rises & same;
      earlierMatch = swaps ? match : 0;
    }
    long used = -1L >>> (Long.SIZE - length);
    return columns + Long.bitCount(plus & used) - Long.bitCount(minus & used);
  }
}
