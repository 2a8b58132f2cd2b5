package org.cookbook4j.text.similar;

import java.util.Arrays;

/**
 * Edit distance with 64 rows of the table in a machine word: Myers (1999), with Hyyrö's (2003) term
 * for swaps. A word holds only the differences between neighbouring cells, which are -1, 0 or 1.
 */
public final class BitParallel {
  // What a block of rows hands to the block below it, for each column.
  private static final int RISES = 1;
  private static final int FALLS = 2;
  private static final int MAY_SWAP = 4;

  private final int[] rows;
  private final int[] columns;
  private final boolean swaps;
  private final long[] matches;
  private final byte[] carries;

  private BitParallel(int[] rows, int[] columns, boolean swaps) {
    this.rows = rows;
    this.columns = columns;
    this.swaps = swaps;
    this.matches = new long[renumber(rows, columns)];
    this.carries = new byte[columns.length];
    Arrays.fill(carries, (byte) RISES);
  }

  /** Returns the distance, or any number over {@code limit} if the distance is over it. */
  public static int distance(String a, String b, int limit, boolean swaps) {
    String shorter = a.length() <= b.length() ? a : b;
    String longer = a.length() <= b.length() ? b : a;
    long[] masks = ShortPattern.masksOf(shorter);
    return masks == null
        ? ofAnyLength(shorter, longer, limit, swaps)
        : ShortPattern.distance(masks, shorter.length(), longer, swaps);
  }

  private static int ofAnyLength(String a, String b, int limit, boolean swaps) {
    int[] rows = codePoints(a);
    int[] columns = codePoints(b);
    int start = Arrays.mismatch(rows, columns);
    int gap = Math.abs(rows.length - columns.length);
    if (start < 0 || gap > limit || start == Math.min(rows.length, columns.length)) {
      return gap;
    }
    int common = 0;
    while (start + common < Math.min(rows.length, columns.length)
        && rows[rows.length - 1 - common] == columns[columns.length - 1 - common]) {
      common++;
    }
    return new BitParallel(
            Arrays.copyOfRange(rows, start, rows.length - common),
            Arrays.copyOfRange(columns, start, columns.length - common),
            swaps)
        .run(limit);
  }

  private static int[] codePoints(String text) {
    int[] codePoints = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < codePoints.length; at += Character.charCount(codePoints[i++])) {
      codePoints[i] = text.codePointAt(at);
    }
    return codePoints;
  }

  /** Numbers the code points past Latin-1 densely, and returns the size of the alphabet. */
  private static int renumber(int[] rows, int[] columns) {
    int narrow = ShortPattern.ALPHABET;
    int[] wide = Arrays.stream(rows).filter(c -> c >= narrow).toArray();
    Arrays.sort(wide);
    for (int[] text : new int[][] {rows, columns}) {
      for (int i = 0; i < text.length; i++) {
        if (text[i] >= narrow) {
          int rank = Arrays.binarySearch(wide, text[i]);
          text[i] = narrow + (rank < 0 ? wide.length : rank);
        }
      }
    }
    return narrow + wide.length + 1;
  }

  /**
   * A path within the limit stays that near the diagonal, so each block skips the other columns.
   */
  private int run(int limit) {
    int from = 0;
    int corner = 0;
    for (int top = 0; top < rows.length; top += Long.SIZE) {
      int height = Math.min(Long.SIZE, rows.length - top);
      for (; from < Math.min(columns.length, top - 1L - limit); from++) {
        corner += slope(from);
      }
      int to = (int) Math.min(columns.length, top + height + 1L + limit);
      sweep(top, height, from, to);
      corner += height;
      if (limit < Integer.MAX_VALUE && leastInRow(corner, from, to) > limit) {
        return Integer.MAX_VALUE;
      }
    }
    for (; from < columns.length; from++) {
      corner += slope(from);
    }
    return corner;
  }

  private int leastInRow(int first, int from, int to) {
    int least = first;
    for (int column = from, value = first; column < to; column++) {
      value += slope(column);
      least = Math.min(least, value);
    }
    return least;
  }

  private int slope(int column) {
    return (carries[column] & RISES) - (carries[column] & FALLS) / FALLS;
  }

  private void sweep(int top, int height, int from, int to) {
    for (int row = 0; row < height; row++) {
      matches[rows[top + row]] |= 1L << row;
    }
    int last = height - 1;
    long plus = -1;
    long minus = 0;
    long same = 0;
    long earlierMatch = 0;
    for (int column = from; column < to; column++) {
      long match = matches[columns[column]];
      long carry = carries[column];
      long fallsAbove = carry >>> 1 & 1;
      long swappable = ~same & match;
      long swapped = (swappable << 1 | carry >>> 2) & earlierMatch;
      long reach = match | fallsAbove;
      same = (((reach & plus) + plus) ^ plus) | reach | minus | swapped;
      long rises = minus | ~(same | plus);
      long falls = same & plus;
      carries[column] =
          (byte)
              ((rises >>> last & 1) * RISES
                  | (falls >>> last & 1) * FALLS
                  | (swappable >>> last & 1) * MAY_SWAP);
      rises = rises << 1 | (carry & RISES);
      plus = (falls << 1 | fallsAbove) | ~(same | rises);
      minus = rises & same;
      earlierMatch = swaps ? match : 0;
    }
    for (int row = 0; row < height; row++) {
      matches[rows[top + row]] = 0;
    }
  }
}
