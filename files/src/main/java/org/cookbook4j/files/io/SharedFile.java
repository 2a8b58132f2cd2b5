package org.cookbook4j.files.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A file that threads read together. An interrupt fails the read of its own thread only, whereas it
 * would close a plain channel for all of them.
 */
abstract class SharedFile implements ByteSource {
  private final long size;
  private boolean isClosed;

  private SharedFile(long size) {
    this.size = size;
  }

  static SharedFile of(Path file) throws IOException {
    long size = Files.size(Io.regular(file));
    return isOpenToJavaIo(file) ? new Uninterruptible(file, size) : new Reopening(file, size);
  }

  /** An unreadable file goes the other way too, where its failure has a type of its own. */
  private static boolean isOpenToJavaIo(Path file) {
    try {
      return file.getFileSystem().equals(FileSystems.getDefault())
          && Path.of(file.toString()).equals(file)
          && Files.isReadable(file);
    } catch (InvalidPathException notValidText) {
      return false;
    }
  }

  abstract void readAt(long position, ByteBuffer buffer) throws IOException;

  abstract void release() throws IOException;

  @Override
  public final long size() {
    return size;
  }

  @Override
  public final synchronized void fill(ByteBuffer buffer, long position) throws IOException {
    if (isClosed) {
      throw new ClosedChannelException();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    readAt(position, buffer);
  }

  @Override
  public final synchronized void close() throws IOException {
    isClosed = true;
    release();
  }

  /** Stays on the same file even if that is deleted or replaced meanwhile. */
  private static final class Uninterruptible extends SharedFile {
    private final RandomAccessFile file;

    Uninterruptible(Path path, long size) throws IOException {
      super(size);
      file = new RandomAccessFile(path.toFile(), "r");
    }

    @Override
    void readAt(long position, ByteBuffer buffer) throws IOException {
      file.seek(position);
      file.readFully(buffer.array(), buffer.arrayOffset(), buffer.limit());
    }

    @Override
    void release() throws IOException {
      file.close();
    }
  }

  /** For other file systems, and for names that are not valid text. */
  private static final class Reopening extends SharedFile {
    private final Path path;
    private FileChannel channel;

    Reopening(Path path, long size) throws IOException {
      super(size);
      this.path = path;
      channel = FileChannel.open(path);
    }

    @Override
    void readAt(long position, ByteBuffer buffer) throws IOException {
      if (!channel.isOpen()) {
        channel = FileChannel.open(path);
      }
      Io.readFully(channel, buffer, position);
    }

    @Override
    void release() throws IOException {
      channel.close();
    }
  }
}
