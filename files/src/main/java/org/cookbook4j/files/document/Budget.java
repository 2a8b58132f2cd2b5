package org.cookbook4j.files.document;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.cookbook4j.files.io.HeapShare;
import org.cookbook4j.files.io.Sizes;

/**
 * Stops a small document from growing without bound as it is inflated or its cells are repeated.
 */
final class Budget {
  private final long limit;
  private long used;

  private long room = HeapShare.LONGEST_PIECE;

  /** Allows {@code limit} bytes of XML, each repeated character counting as one more. */
  Budget(long limit) {
    this.limit = limit;
  }

  void spend(long amount) throws IOException {
    if (amount > limit - used) {
      throw new IOException("holds more than the limit of " + Sizes.ofLimit(limit));
    }
    used += amount;
  }

  /** Counts characters of text that stay in memory. */
  void hold(long characters) throws IOException {
    room -= characters;
    if (room < 0) {
      throw new IOException(HeapShare.TOO_LARGE);
    }
  }

  /** Reads and closes a stream whose parsed form takes {@code growth} times as much memory. */
  byte[] readAll(InputStream source, int growth) throws IOException {
    try (InputStream in = metering(source)) {
      int most =
          (int) Math.min(Runtime.getRuntime().maxMemory() / 2 / growth, Integer.MAX_VALUE / 2);
      byte[] bytes = in.readNBytes(most);
      hold(bytes.length == most ? Long.MAX_VALUE / 2 : 0);
      return bytes;
    }
  }

  InputStream metering(InputStream source) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        spend(Math.max(0, count));
        return count;
      }
    };
  }
}
