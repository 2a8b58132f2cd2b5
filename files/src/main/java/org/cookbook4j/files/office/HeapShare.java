package org.cookbook4j.files.office;

import java.io.IOException;

/** Counts what a workbook must keep in memory, and refuses it before the heap is full. */
public final class HeapShare {
  /** The headers of a string and its array, and a reference to it in a list that has grown. */
  private static final int BYTES_AROUND_TEXT = 52;

  private long left = Runtime.getRuntime().maxMemory() / 5 * 3;

  /** Counts a string, and returns it. */
  public String keep(String text) throws IOException {
    int bytesPerChar = 1;
    for (int i = 0; i < text.length() && bytesPerChar == 1; i++) {
      bytesPerChar = text.charAt(i) > 0xFF ? 2 : 1;
    }
    spend(BYTES_AROUND_TEXT + (long) bytesPerChar * text.length());
    return text;
  }

  /** Counts bytes. */
  public void spend(long bytes) throws IOException {
    left -= bytes;
    if (left < 0) {
      throw new IOException("is too large for the heap; give Java more with -Xmx");
    }
  }
}
