package org.cookbook4j.files.lines;

import java.io.IOException;
import java.io.Reader;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/** Cuts a text into pieces of one size, and keeps surrogate pairs whole. */
public final class Chunks {
  private final Reader reader;
  private final int size;
  private final char[] buffer;

  /** Cuts a text into pieces of {@code size} chars. */
  public Chunks(Reader reader, int size) {
    this.reader = reader;
    this.size = size;
    this.buffer = new char[Math.min(size, Io.BUFFER_SIZE)];
  }

  /** Returns the next piece, or null at the end. */
  public @Nullable String next() throws IOException {
    StringBuilder chunk = new StringBuilder();
    while (chunk.length() < size) {
      int count = reader.read(buffer, 0, Math.min(buffer.length, size - chunk.length()));
      if (count < 0) {
        return chunk.isEmpty() ? null : chunk.toString();
      }
      chunk.append(buffer, 0, count);
    }
    if (Character.isHighSurrogate(chunk.charAt(size - 1)) && reader.read(buffer, 0, 1) > 0) {
      chunk.append(buffer[0]);
    }
    return chunk.toString();
  }
}
