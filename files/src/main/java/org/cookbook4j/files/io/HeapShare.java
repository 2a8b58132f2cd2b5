package org.cookbook4j.files.io;

import java.io.IOException;

/**
 * Counts what a reader must keep in memory, and refuses its input before the heap is full. The
 * shares are of the largest heap, not of what is free, so that the same input always gets the same
 * answer.
 */
public final class HeapShare {
  /** Why an input is refused, to follow its name. */
  public static final String TOO_LARGE = "is too large for the heap; give Java more with -Xmx";

  /** The headers of a string and its array, and a reference to it in a list that has grown. */
  private static final int BYTES_AROUND_TEXT = 52;

  /** A character takes two bytes, in a builder that doubles and in the string made from it. */
  public static final long LONGEST_PIECE =
      Math.min(Runtime.getRuntime().maxMemory() / 12, Integer.MAX_VALUE / 4);

  private long left = Runtime.getRuntime().maxMemory() / 5 * 3;

  /** Refuses {@code what}, such as a line, if it has more characters than can be built up. */
  public static void requireRoomForPiece(long characters, String name, String what)
      throws IOException {
    if (characters > LONGEST_PIECE) {
      throw new IOException(name + ": has " + what + " that " + TOO_LARGE);
    }
  }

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
      throw new IOException(TOO_LARGE);
    }
  }
}
