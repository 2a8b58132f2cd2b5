package org.cookbook4j.files.table;

import java.util.Arrays;
import java.util.Objects;

/** Hands out the text of cells in a buffer with little or no allocation. */
final class CellTexts {
  /** Holds the names in a typical column of categories, in under 1 MB. */
  private static final int SLOTS = 1 << 13;

  private static final int LONGEST_SHARED = 48;

  // These are made when first needed, which they never are for a sample.
  private String[] strings = {};
  private char[][] keys = {};
  private View[] views = {};

  /** Returns a string, which is the same instance as before for most short texts that recur. */
  String string(char[] text, int start, int end) {
    if (end - start > LONGEST_SHARED) {
      return new String(text, start, end - start);
    }
    if (keys.length == 0) {
      strings = new String[SLOTS];
      keys = new char[SLOTS][];
    }
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text[i];
    }
    // Each text has a pair of slots, so that two common ones do not keep evicting each other.
    int slot = ((hash * 0x9E3779B9) >>> 16) & (SLOTS - 2);
    if (holds(slot, text, start, end)) {
      return strings[slot];
    }
    if (holds(slot + 1, text, start, end)) {
      return strings[slot + 1];
    }
    keys[slot + 1] = keys[slot];
    strings[slot + 1] = strings[slot];
    keys[slot] = Arrays.copyOfRange(text, start, end);
    strings[slot] = new String(text, start, end - start);
    return strings[slot];
  }

  private boolean holds(int slot, char[] text, int start, int end) {
    char[] key = keys[slot];
    return key != null && Arrays.equals(key, 0, key.length, text, start, end);
  }

  /** Points the column's one view at a text. */
  CharSequence view(int column, char[] text, int start, int end) {
    if (column >= views.length) {
      views = Arrays.copyOf(views, 2 * column + 1);
    }
    if (views[column] == null) {
      views[column] = new View();
    }
    View view = views[column];
    view.text = text;
    view.start = start;
    view.length = end - start;
    return view;
  }

  private static final class View implements CharSequence {
    private char[] text = {};
    private int start;
    private int length;

    @Override
    public int length() {
      return length;
    }

    @Override
    public char charAt(int index) {
      return text[start + Objects.checkIndex(index, length)];
    }

    @Override
    public CharSequence subSequence(int from, int to) {
      return new String(text, start + Objects.checkFromToIndex(from, to, length), to - from);
    }

    @Override
    public String toString() {
      return new String(text, start, length);
    }
  }
}
