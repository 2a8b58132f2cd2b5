package org.cookbook4j.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;
import static org.cookbook4j.common.Messages.quote;

import java.io.Closeable;
import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/**
 * A file of fixed-length records, read and changed by index from zero.
 *
 * <pre>{@code
 * jshell> Path file = Files.createTempFile("scores", ".bin")
 * jshell> var ints = RecordCodec.<Integer>of(4, b -> b.getInt(), (n, b) -> b.putInt(n))
 * jshell> try (var scores = RecordFile.openForUpdate(file, ints)) {
 *    ...>   scores.append(41);
 *    ...>   System.out.println(scores.update(0, n -> n + 1));
 *    ...> }
 * 42
 * jshell> Files.delete(file)
 * }</pre>
 *
 * <p>A file whose last record is cut off is refused. A value is encoded in full before the file is
 * touched. Threads may share an instance, though an interrupt closes it, as it does any channel;
 * processes need a {@link LockFile}.
 *
 * @param <T> the type of the values
 */
public final class RecordFile<T> implements Closeable {
  private final Path file;
  private final RecordCodec<T> codec;
  private final int recordSize;
  private final boolean writable;
  private final FileChannel channel;

  private RecordFile(Path file, RecordCodec<T> codec, Set<? extends OpenOption> options)
      throws IOException {
    this.file = Files.exists(requireNonNull(file, "file")) ? Io.regular(file) : file;
    this.codec = requireNonNull(codec, "codec");
    recordSize = requirePositive(codec.size(), "the codec's size");
    writable = options.contains(WRITE);
    channel = FileChannel.open(file, options);
    try {
      countRecords();
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Opens an existing file for reading. */
  public static <T> RecordFile<T> open(Path file, RecordCodec<T> codec) throws IOException {
    return new RecordFile<>(file, codec, Set.of(READ));
  }

  /** Opens a file for reading and writing, and creates it if it is missing. */
  public static <T> RecordFile<T> openForUpdate(Path file, RecordCodec<T> codec)
      throws IOException {
    return new RecordFile<>(file, codec, Set.of(READ, WRITE, CREATE));
  }

  /** Returns the number of records. */
  public synchronized long size() throws IOException {
    return countRecords();
  }

  /** Returns a record, or throws {@link IndexOutOfBoundsException}. */
  public synchronized T read(long index) throws IOException {
    return decode(readBlock(Objects.checkIndex(index, size()), 1));
  }

  /** Overwrites an existing record. */
  public synchronized void write(long index, T value) throws IOException {
    store(Objects.checkIndex(index, size()), encode(value));
  }

  /** Replaces a record with what {@code change} makes of it, and returns the new value. */
  public synchronized T update(long index, UnaryOperator<T> change) throws IOException {
    T value = requireNonNull(change, "change").apply(read(index));
    write(index, value);
    return value;
  }

  /** Adds a record at the end, and returns its index. */
  public synchronized long append(T value) throws IOException {
    ByteBuffer record = encode(value);
    long index = size();
    try {
      store(index, record);
    } catch (IOException e) {
      if (channel.isOpen()) {
        channel.truncate(index * recordSize); // A full disk must not leave part of a record.
      }
      throw e;
    }
    return index;
  }

  /** Returns the records that are there now, read lazily in blocks while this file stays open. */
  public Stream<T> stream() throws IOException {
    long size = size();
    int perBlock = Math.max(1, Io.BUFFER_SIZE / recordSize);
    Io.Source<T> records =
        new Io.Source<>() {
          private ByteBuffer block = ByteBuffer.allocate(0);
          private long index;

          @Override
          public @Nullable T next() throws IOException {
            if (index == size) {
              return null;
            }
            int slot = (int) (index % perBlock);
            if (slot == 0) {
              block = readBlock(index, (int) Math.min(perBlock, size - index));
            }
            index++;
            return decode(block.slice(slot * recordSize, recordSize));
          }
        };
    return Io.stream(records, () -> {});
  }

  /** Waits until all changes are on the storage device. */
  public void sync() throws IOException {
    channel.force(true);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private long countRecords() throws IOException {
    long bytes = channel.size();
    if (bytes % recordSize != 0) {
      throw new IOException(
          file
              + ": the last record is cut off after "
              + bytes % recordSize
              + " of "
              + recordSize
              + " bytes");
    }
    return bytes / recordSize;
  }

  private synchronized ByteBuffer readBlock(long index, int count) throws IOException {
    return Io.readFully(channel, ByteBuffer.allocate(count * recordSize), index * recordSize);
  }

  private T decode(ByteBuffer record) {
    return requireNonNull(codec.decode(record), "decoded value");
  }

  private ByteBuffer encode(T value) {
    if (!writable) {
      throw new IllegalStateException(file + " is open for reading only: use openForUpdate");
    }
    ByteBuffer record = ByteBuffer.allocate(recordSize);
    try {
      codec.encode(requireNonNull(value, "value"), record);
    } catch (BufferOverflowException e) {
      throw new IllegalArgumentException(
          quote(value.toString()) + " does not fit in " + recordSize + " bytes", e);
    }
    return record.clear();
  }

  private void store(long index, ByteBuffer record) throws IOException {
    try {
      while (record.hasRemaining()) {
        channel.write(record, index * recordSize + record.position());
      }
    } catch (IOException e) {
      throw FileFailures.ofWrite(file.toString(), e);
    }
  }
}
