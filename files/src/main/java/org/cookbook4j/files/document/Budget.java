package org.cookbook4j.files.document;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.cookbook4j.files.io.Sizes;

/**
 * Stops a small document from growing without bound as it is inflated or its cells are repeated.
 */
final class Budget {
  private final long limit;
  private long used;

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
