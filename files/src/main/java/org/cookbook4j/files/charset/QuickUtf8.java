package org.cookbook4j.files.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/**
 * Decodes text that is mostly ASCII with an accent here and there. The JDK's decoder is quick only
 * up to the first accent of a block, and takes three times as long for each byte after it.
 */
final class QuickUtf8 {
  private static final long TOP_BITS = 0x8080_8080_8080_8080L;

  private QuickUtf8() {}

  /**
   * Decodes whole characters of up to three bytes between two buffers that have arrays. It stops at
   * anything else, and leaves that for the JDK's decoder to read or refuse.
   */
  static void decode(ByteBuffer source, CharBuffer target) {
    byte[] bytes = source.array();
    char[] chars = target.array();
    int from = source.arrayOffset() + source.position();
    int to = target.arrayOffset() + target.position();
    // No character has more chars than bytes, so this bound also keeps the target from overflowing.
    int end = from + Math.min(source.remaining(), target.remaining());
    while (true) {
      int copied = copyAscii(bytes, from, chars, to, end - from);
      from += copied;
      to += copied;
      int runStart = from;
      for (int c = wide(bytes, from, end); c > 0; c = wide(bytes, from, end)) {
        chars[to++] = (char) c;
        from += c < 0x800 ? 2 : 3;
      }
      if (from == runStart) {
        break;
      }
    }
    source.position(from - source.arrayOffset());
    target.position(to - target.arrayOffset());
  }

  /**
   * Moves a buffer around all of an array past what {@link #decode} would take, and counts its
   * characters outside ASCII.
   */
  static int skip(byte[] bytes, ByteBuffer source) {
    int at = source.position();
    int count = 0;
    while (at < source.limit()) {
      if (at + Long.BYTES <= source.limit() && (source.getLong(at) & TOP_BITS) == 0) {
        at += Long.BYTES;
      } else if (bytes[at] >= 0) {
        at++;
      } else {
        int c = wide(bytes, at, source.limit());
        if (c == 0) {
          break;
        }
        at += c < 0x800 ? 2 : 3;
        count++;
      }
    }
    source.position(at);
    return count;
  }

  private static int copyAscii(byte[] bytes, int from, char[] chars, int to, int most) {
    for (int i = 0; i < most; i++) {
      byte b = bytes[from + i];
      if (b < 0) {
        return i;
      }
      chars[to + i] = (char) b;
    }
    return most;
  }

  /** Returns the character of two or three bytes that starts here, or 0. */
  private static int wide(byte[] bytes, int at, int end) {
    if (at + 2 >= end || (bytes[at + 1] & 0xC0) != 0x80) {
      return 0;
    }
    int lead = bytes[at] & 0xFF;
    if (lead >= 0xC2 && lead < 0xE0) {
      return (lead & 0x1F) << 6 | (bytes[at + 1] & 0x3F);
    }
    int c = (lead & 0x0F) << 12 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F);
    boolean isSound = lead >> 4 == 0xE && (bytes[at + 2] & 0xC0) == 0x80 && c >= 0x800;
    return isSound && !Character.isSurrogate((char) c) ? c : 0;
  }
}
