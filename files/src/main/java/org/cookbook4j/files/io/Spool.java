package org.cookbook4j.files.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.common.FileFailures;

/** A private temporary copy of a stream, which goes on closing or when the JVM exits. */
public final class Spool implements Closeable {
  private final ExitCleanup cleanup;
  private final Path path;

  private Spool(ExitCleanup cleanup, Path path) {
    this.cleanup = cleanup;
    this.path = path;
  }

  /** Copies the rest of {@code in}, which stays open. A failure leaves no file. */
  public static Spool of(InputStream in) throws IOException {
    return of(in, ".tmp");
  }

  /** Copies the rest of {@code in} to a file whose name ends with {@code suffix}. */
  public static Spool of(InputStream in, String suffix) throws IOException {
    requireNonNull(in, "in");
    ExitCleanup cleanup = new ExitCleanup();
    Path path = null;
    try {
      path = cleanup.whole(() -> cleanup.add(Files.createTempFile("cookbook-", suffix)));
      // Files.copy would make the file anew, and lose its private permissions.
      try (OutputStream out = FileFailures.naming(path.toString(), Files.newOutputStream(path))) {
        in.transferTo(out);
      }
      return new Spool(cleanup, path);
    } catch (IOException | RuntimeException | Error e) {
      try (cleanup) {
        if (path != null) {
          Files.deleteIfExists(path);
        }
      }
      throw e;
    }
  }

  /** Returns where the copy is. */
  public Path path() {
    return path;
  }

  /** Hands the file over to the caller, who must delete it. */
  public Path release() {
    cleanup.close();
    return path;
  }

  @Override
  public void close() throws IOException {
    try (cleanup) {
      Files.deleteIfExists(path);
    }
  }
}
