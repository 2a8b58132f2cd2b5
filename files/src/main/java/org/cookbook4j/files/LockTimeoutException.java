package org.cookbook4j.files;

import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;

/** Thrown when someone else held a {@link LockFile} for the whole of the timeout. */
public final class LockTimeoutException extends FileSystemException {
  private static final long serialVersionUID = 1;

  LockTimeoutException(Path file, Duration timeout) {
    super(file.toString(), null, "is still locked after " + timeout.toMillis() + " ms");
  }
}
