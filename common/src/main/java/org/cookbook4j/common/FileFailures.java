package org.cookbook4j.common;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.FileSystemException;
import java.util.Optional;

/**
 * Names the failures that are no fault of a file's content: an interrupt, and a write that the
 * system refuses, as on a full disk. Java reports them with no file name.
 */
public final class FileFailures {
  private FileFailures() {}

  private static final class WriteFailedException extends FileSystemException {
    private static final long serialVersionUID = 1;

    WriteFailedException(String file, IOException cause) {
      super(file, null, "cannot be written: " + cause.getMessage());
      initCause(cause);
    }
  }

  /** Finds such a failure among the causes of one that arose while {@code name} was in use. */
  public static Optional<IOException> behind(Throwable failure, String name) {
    if (Causes.of(failure).anyMatch(FileFailures::isInterrupt)) {
      IOException named = new InterruptedIOException(name + ": the thread was interrupted");
      named.initCause(failure);
      return Optional.of(named);
    }
    return Causes.of(failure)
        .filter(WriteFailedException.class::isInstance)
        .map(IOException.class::cast)
        .findFirst();
  }

  private static boolean isInterrupt(Throwable failure) {
    return failure instanceof ClosedByInterruptException
        || (failure instanceof InterruptedIOException
            && !(failure instanceof SocketTimeoutException));
  }

  /** Throws such a failure, so that a reader which can do without a part does not swallow it. */
  public static void rethrowBehind(Throwable failure) throws IOException {
    Optional<IOException> found = behind(failure, "input");
    if (found.isPresent()) {
      throw found.get();
    }
  }

  /** Names the file to which a write failed. */
  public static IOException ofWrite(String file, IOException failure) {
    return behind(failure, file).orElseGet(() -> new WriteFailedException(file, failure));
  }

  /** Returns a view of a file's stream whose failures name {@code file}. */
  public static OutputStream naming(String file, OutputStream out) {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          out.write(bytes, offset, length);
        } catch (IOException e) {
          throw ofWrite(file, e);
        }
      }

      @Override
      public void close() throws IOException {
        try {
          out.close();
        } catch (IOException e) {
          throw ofWrite(file, e);
        }
      }
    };
  }
}
