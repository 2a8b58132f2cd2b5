package org.cookbook4j.files.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.common.MemoryUse;
import org.jspecify.annotations.Nullable;

/** The plumbing that the chapter's readers share. */
public final class Io {
  /** Stands for the file name in errors about a stream. */
  public static final String STREAM_NAME = "input";

  public static final int BUFFER_SIZE = 64 * 1024;

  private Io() {}

  /** Produces the next item, or null at the end. */
  public interface Source<T> {
    /** Returns the item. */
    @Nullable T next() throws IOException;
  }

  /** Returns a lazy stream that pulls one item at a time and closes {@code resource}. */
  public static <T> Stream<T> stream(Source<T> source, Closeable resource) {
    Spliterator<T> items =
        new Spliterators.AbstractSpliterator<T>(
            Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            T item;
            try {
              item = source.next();
            } catch (IOException e) {
              throw new UncheckedIOException(e.getMessage(), e);
            }
            if (item != null) {
              action.accept(item);
            }
            return item != null;
          }
        };
    return StreamSupport.stream(items, false).onClose(() -> closeUnchecked(resource));
  }

  private static void closeUnchecked(Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Closes what a failure leaves open, and keeps that failure the one that is reported. */
  public static void closeAfter(Throwable failure, Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  /** Refuses a folder by name; the JDK opens one and then fails without saying which. */
  public static Path notFolder(Path file) throws IOException {
    if (Files.isDirectory(requireNonNull(file, "file"))) {
      throw new FileSystemException(file.toString(), null, "is a folder, not a file");
    }
    return file;
  }

  /** Refuses a path that is no folder. */
  public static Path folder(Path folder) throws IOException {
    if (!Files.readAttributes(requireNonNull(folder, "folder"), BasicFileAttributes.class)
        .isDirectory()) {
      throw new FileSystemException(folder.toString(), null, "is not a folder");
    }
    return folder;
  }

  /** Refuses what cannot be read twice or from the middle. */
  public static Path regular(Path file) throws IOException {
    if (!Files.readAttributes(requireNonNull(file, "file"), BasicFileAttributes.class)
        .isRegularFile()) {
      notFolder(file);
      throw new FileSystemException(
          file.toString(), null, "is a pipe or a device, not a regular file; copy it to one first");
    }
    return file;
  }

  /** Opens a file or a pipe, and refuses a folder. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isRegularFile(requireNonNull(file, "file"))) {
      return Files.newInputStream(file);
    }
    InputStream in = Files.newInputStream(notFolder(file));
    return sequential(in, in);
  }

  /** Returns a view of the caller's stream that survives being closed. */
  public static InputStream leftOpen(InputStream in) {
    return sequential(requireNonNull(in, "in"), () -> {});
  }

  /** The JDK's stream over a pipe fails when it is asked to skip, or how much is available. */
  private static InputStream sequential(InputStream in, Closeable onClose) {
    return new BlockInputStream() {
      @Override
      protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
        return in.read(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        onClose.close();
      }
    };
  }

  /** Returns a view of the caller's stream that is only flushed when closed. */
  public static OutputStream leftOpen(OutputStream out) {
    return new FilterOutputStream(requireNonNull(out, "out")) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }

  /** Fills {@code buffer} from {@code position} on, and flips it. */
  public static ByteBuffer readFully(FileChannel channel, ByteBuffer buffer, long position)
      throws IOException {
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("the file ends before byte " + (position + buffer.limit()));
      }
    }
    return buffer.flip();
  }

  /** Returns a failure that names the file; the file system's own already do. */
  public static IOException naming(String name, Exception cause) {
    if (cause instanceof FileSystemException named) {
      return named;
    }
    Optional<IOException> outside = FileFailures.behind(cause, name);
    if (outside.isPresent()) {
      return outside.get();
    }
    String message = cause.getMessage();
    if (cause instanceof IOException named && message != null && message.startsWith(name + ": ")) {
      return named;
    }
    return new IOException(name + ": " + reasonOf(cause).replaceAll("\\p{Cc}+", " "), cause);
  }

  private static String reasonOf(Exception cause) {
    if (cause instanceof EOFException) {
      return "is cut short";
    } else if (cause instanceof ClosedChannelException) {
      return "has been closed";
    }
    String message = cause.getMessage();
    return cause instanceof IOException && message != null ? message : "is damaged (" + cause + ")";
  }

  /** Returns the rest of a reader's text, and closes it. */
  public static String drain(Reader reader, String name) throws IOException {
    try (reader) {
      Allowance heap = MemoryUse.WHOLE_TEXT.allowance();
      List<String> pieces = new ArrayList<>();
      char[] block = new char[8192];
      long length = 0;
      int examined = 0;
      boolean isWide = false;
      for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
        pieces.add(new String(block, 0, count));
        length += count;
        // Whether a character takes one byte or two matters only near the limit.
        for (; 2 * length > heap.most() && examined < pieces.size(); examined++) {
          isWide |= pieces.get(examined).chars().anyMatch(c -> c > 0xFF);
        }
        if (length * (isWide ? 2 : 1) > heap.most()) {
          throw new IOException(name + ": " + heap.refusal());
        }
      }
      return String.join("", pieces);
    }
  }

  /** Returns the rest of a stream, which stays open, unless there is no room for this use of it. */
  public static byte[] drain(InputStream in, String name, MemoryUse use) throws IOException {
    return use.allowance().readAll(in, name + ": ");
  }

  /** Refuses {@code what}, such as a line, in an input that errors call {@code name}. */
  public static void requireRoom(Allowance heap, long units, String name, String what)
      throws IOException {
    try {
      heap.require(units, what);
    } catch (IOException e) {
      throw naming(name, e);
    }
  }
}
