package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.files.io.Spool;

/**
 * A temporary file that only its owner can read, for code that insists on a path.
 *
 * <pre>{@code
 * jshell> TempFile file = TempFile.copyOf(new ByteArrayInputStream(new byte[3]), ".bin")
 * jshell> Files.size(file.path())
 * 3
 * jshell> file.close()
 * jshell> Files.exists(file.path())
 * false
 * }</pre>
 */
public final class TempFile implements Closeable {
  private final Path path;

  private TempFile(Path path) {
    this.path = path;
  }

  /** Copies the rest of {@code in}, which stays open. A failure leaves no file. */
  public static TempFile copyOf(InputStream in) throws IOException {
    return copyOf(in, ".tmp");
  }

  /** Copies the rest of {@code in} to a file whose name ends with {@code suffix}. */
  public static TempFile copyOf(InputStream in, String suffix) throws IOException {
    return new TempFile(Spool.of(in, requireNonNull(suffix, "suffix")).release());
  }

  /** Returns where the file is. */
  public Path path() {
    return path;
  }

  /** Deletes the file, if it is still there. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
