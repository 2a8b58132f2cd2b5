package org.cookbook4j.files.io;

import java.io.IOException;
import java.nio.file.Path;
import org.cookbook4j.common.PendingFile;

/** Replaces a file atomically, and leaves no temporary file behind on SIGINT or SIGTERM. */
public final class Replacement {
  private Replacement() {}

  /** Produces the new content. */
  public interface Content<T> {
    /** Writes all of it to the pending file's stream. */
    T writeTo(PendingFile pending) throws IOException;
  }

  /** Commits what {@code content} writes, unless it throws, and returns its result. */
  public static <T> T of(Path file, Content<T> content) throws IOException {
    try (ExitCleanup cleanup = new ExitCleanup();
        PendingFile pending = cleanup.whole(() -> begin(file, cleanup))) {
      T result = content.writeTo(pending);
      pending.commit();
      return result;
    }
  }

  private static PendingFile begin(Path file, ExitCleanup cleanup) throws IOException {
    PendingFile pending = PendingFile.replacing(file);
    cleanup.add(pending.temporary());
    return pending;
  }
}
