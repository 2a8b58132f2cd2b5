package org.cookbook4j.files.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** A stream that is defined by its bulk read, so that skipping and single bytes go through it. */
public abstract class BlockInputStream extends InputStream {
  /** Reads at least one byte and at most {@code length}, which is positive, or returns -1. */
  protected abstract int readBlock(byte[] bytes, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readBlock(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public final int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return length == 0 ? 0 : readBlock(bytes, offset, length);
  }
}
