package org.cookbook4j.files.document;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.Sizes;

/**
 * Stops a small document from growing without bound as it is inflated or its cells are repeated.
 */
final class Budget {
  private final long limit;
  private final Allowance text = MemoryUse.BUILT_TEXT.allowance();
  private long used;

  /** Allows {@code limit} bytes of XML, each repeated character counting as one more. */
  Budget(long limit) {
    this.limit = limit;
  }

  void spend(long amount) throws IOException {
    if (amount > limit - used) {
      throw new IOException(
          "holds more than the limit of "
              + Sizes.ofLimit(limit)
              + " (see Documents.text(file, maxBytes))");
    }
    used += amount;
  }

  /** Counts characters of text that stay in memory. */
  void hold(long characters) throws IOException {
    text.spend(characters);
  }

  /** Reads and closes a stream that must be in memory as a whole. */
  byte[] readAll(InputStream source, MemoryUse use) throws IOException {
    try (InputStream in = metering(source)) {
      return use.allowance().readAll(in, "");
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
