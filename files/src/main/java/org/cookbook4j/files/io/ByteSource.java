package org.cookbook4j.files.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** Bytes that can be read at any position, in a file or in memory. */
public interface ByteSource extends Closeable {
  /** Returns how many bytes there are. */
  long size();

  /**
   * Fills {@code buffer}, which has an array and stands at zero, from a range that is known to
   * exist.
   */
  void fill(ByteBuffer buffer, long position) throws IOException;

  /** Returns a little-endian copy of a range, or throws {@link EOFException}. */
  default ByteBuffer read(long position, int length) throws IOException {
    checkRange(position, length);
    ByteBuffer buffer = ByteBuffer.allocate(length);
    fill(buffer, position);
    return buffer.clear().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a stream over a range, or throws {@link EOFException}. */
  default InputStream stream(long start, long length) throws IOException {
    checkRange(start, length);
    return new BlockInputStream() {
      private long done;

      @Override
      protected int readBlock(byte[] bytes, int offset, int wanted) throws IOException {
        int count = (int) Math.min(wanted, length - done);
        fill(ByteBuffer.wrap(bytes, offset, count).slice(), start + done);
        done += count;
        return count == 0 ? -1 : count;
      }
    };
  }

  private void checkRange(long position, long length) throws EOFException {
    if (position < 0 || length < 0 || position > size() - length) {
      throw new EOFException();
    }
  }

  /** Wraps an array. */
  static ByteSource of(byte[] bytes) {
    return new ByteSource() {
      @Override
      public long size() {
        return bytes.length;
      }

      @Override
      public void fill(ByteBuffer buffer, long position) {
        buffer.put(bytes, (int) position, buffer.remaining());
      }

      @Override
      public void close() {}
    };
  }

  /** Opens a regular file, which threads may share. */
  static ByteSource open(Path file) throws IOException {
    return SharedFile.of(file);
  }
}
