package org.cookbook4j.files;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Objects;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/**
 * Lets any stream be read again from its start, any number of times.
 *
 * <pre>{@code
 * jshell> var in = RewindableInputStream.of(new ByteArrayInputStream(new byte[] {7, 8}))
 * jshell> in.read()
 * 7
 * jshell> in.rewind()
 * jshell> in.read()
 * 7
 * }</pre>
 *
 * <p>What was read is kept in memory up to a threshold, and past it in a private temporary file.
 * Closing deletes that file and closes the source. The stream is not thread-safe.
 */
public final class RewindableInputStream extends InputStream {
  private static final int STANDARD_THRESHOLD = 1 << 20;

  private final InputStream source;
  private final int threshold;
  private final byte[] oneByte = new byte[1];
  private byte[] memory = new byte[0];
  private @Nullable FileChannel spill;
  private long kept;
  private long position;
  private boolean buffering = true;
  private boolean closed;

  private RewindableInputStream(InputStream source, int threshold) {
    this.source = requireNonNull(source, "source");
    this.threshold = requireNonNegative(threshold, "threshold");
  }

  /** Wraps a stream, and keeps up to 1 MiB in memory. */
  public static RewindableInputStream of(InputStream source) {
    return new RewindableInputStream(source, STANDARD_THRESHOLD);
  }

  /** Wraps a stream, and keeps up to {@code threshold} bytes in memory. */
  public static RewindableInputStream of(InputStream source, int threshold) {
    return new RewindableInputStream(source, threshold);
  }

  /**
   * Goes back to the first byte.
   *
   * @throws IllegalStateException after {@link #stopBuffering}
   */
  public void rewind() throws IOException {
    checkOpen();
    if (!buffering) {
      throw new IllegalStateException("cannot rewind: buffering has been stopped");
    }
    position = 0;
  }

  /**
   * Stops keeping the bytes that are read, so that {@link #rewind} is no longer possible. The
   * buffer is freed once reading has passed its end.
   */
  public void stopBuffering() {
    buffering = false;
  }

  @Override
  public int read() throws IOException {
    return read(oneByte, 0, 1) < 0 ? -1 : oneByte[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    checkOpen();
    if (position < kept) {
      return replay(bytes, offset, (int) Math.min(length, kept - position));
    }
    if (!buffering) {
      release();
    }
    int count = length == 0 ? 0 : source.read(bytes, offset, length);
    if (buffering && count > 0) {
      keep(bytes, offset, count);
    }
    return count;
  }

  @Override
  public int available() throws IOException {
    checkOpen();
    return position < kept
        ? (int) Math.min(Integer.MAX_VALUE, kept - position)
        : source.available();
  }

  @Override
  public void close() throws IOException {
    closed = true;
    try (source) {
      release();
    }
  }

  private int replay(byte[] bytes, int offset, int wanted) throws IOException {
    int count = wanted;
    if (position < threshold) {
      count = Math.min(wanted, threshold - (int) position);
      System.arraycopy(memory, (int) position, bytes, offset, count);
    } else {
      Io.readFully(spill(), ByteBuffer.wrap(bytes, offset, count).slice(), position - threshold);
    }
    position += count;
    return count;
  }

  private void keep(byte[] bytes, int offset, int count) throws IOException {
    int inMemory = (int) Math.max(0, Math.min(count, threshold - kept));
    if (inMemory > 0) {
      if (kept + inMemory > memory.length) {
        memory = Arrays.copyOf(memory, (int) Math.min(threshold, 2 * (kept + inMemory)));
      }
      System.arraycopy(bytes, offset, memory, (int) kept, inMemory);
    }
    ByteBuffer rest = ByteBuffer.wrap(bytes, offset + inMemory, count - inMemory);
    try {
      while (rest.hasRemaining()) {
        spill().write(rest);
      }
    } catch (IOException e) {
      close(); // Reading on would skip the bytes that could not be kept.
      throw e instanceof FileSystemException
          ? e
          : FileFailures.ofWrite(System.getProperty("java.io.tmpdir"), e);
    }
    kept += count;
    position = kept;
  }

  private FileChannel spill() throws IOException {
    if (spill == null) {
      spill =
          FileChannel.open(Files.createTempFile("cookbook-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
    }
    return spill;
  }

  private void release() throws IOException {
    if (memory.length > 0) {
      memory = new byte[0];
    }
    if (spill != null) {
      spill.close();
      spill = null;
    }
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    }
  }
}
