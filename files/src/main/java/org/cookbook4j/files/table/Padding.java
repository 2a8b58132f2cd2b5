package org.cookbook4j.files.table;

/** The characters that exports put around a cell's text and that a spreadsheet does not show. */
public final class Padding {
  private static final char END_OF_FILE_MARK = 0x1A;

  private Padding() {}

  /** Tells whether a character is padding. */
  public static boolean is(char c) {
    if (c > ' ' && c < 0x80) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\uFEFF'
        || c == '\u200B'
        || c == END_OF_FILE_MARK
        || c == 0;
  }

  /** Tells whether a text is empty or all padding. */
  public static boolean isAll(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!is(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a text without the padding at its ends, which is itself if it has none. */
  public static CharSequence strip(CharSequence text) {
    int start = 0;
    int end = text.length();
    while (start < end && is(text.charAt(start))) {
      start++;
    }
    while (start < end && is(text.charAt(end - 1))) {
      end--;
    }
    return end - start == text.length() ? text : text.subSequence(start, end);
  }
}
