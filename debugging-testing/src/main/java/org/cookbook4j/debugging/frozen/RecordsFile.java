package org.cookbook4j.debugging.frozen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.cookbook4j.common.PendingFile;

/** A file of records that threads and processes may read and change at the same time. */
public final class RecordsFile {
  /**
   * File locks belong to the process, so its threads must take turns before they ask for one.
   * Readers take turns too, since Windows cannot replace a file that is open.
   */
  private static final Object TURN = new Object();

  private static final ParsedFiles PARSED = new ParsedFiles();

  /** How long another process, such as a test or a virus scanner, may hold the file on Windows. */
  private static final Duration PATIENCE = Duration.ofSeconds(File.separatorChar == '\\' ? 10 : 0);

  private static final Duration PAUSE = Duration.ofMillis(5);

  private interface Access {
    Records run() throws IOException;
  }

  private RecordsFile() {}

  /** Returns each call's result; there are none if the file does not exist. */
  public static Records read(Path file) {
    return inTurn(() -> PARSED.read(file));
  }

  /** Reads the file, replaces it with what {@code change} makes of it, and returns that. */
  public static Records edit(Path file, UnaryOperator<Records> change) {
    return inTurn(
        () -> {
          Path folder = requireNonNull(file.toAbsolutePath().getParent());
          if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
          }
          try (FileChannel lock =
              FileChannel.open(lockFor(folder), CREATE, WRITE, LinkOption.NOFOLLOW_LINKS)) {
            lock.lock();
            return write(file, change.apply(PARSED.readAfresh(file)));
          }
        });
  }

  private static Records write(Path file, Records records) throws IOException {
    byte[] bytes = RecordsFormat.write(records).getBytes(UTF_8);
    try (PendingFile pending = PendingFile.replacing(file)) {
      pending.stream().write(bytes);
      pending.commit();
    }
    PARSED.noteWritten(file, bytes, records);
    return records;
  }

  private static Records inTurn(Access access) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        synchronized (TURN) {
          return access.run();
        }
      } catch (IOException e) {
        if (!(e instanceof FileSystemException) || System.nanoTime() - deadline >= 0) {
          throw new UncheckedIOException(e.getMessage(), e);
        }
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** A lock file must never be deleted, so it stays out of the user's source tree. */
  private static Path lockFor(Path folder) throws IOException {
    int key = Objects.hash(System.getProperty("user.name"), folder.toRealPath().toString());
    return Path.of(
        System.getProperty("java.io.tmpdir"),
        "cookbook-frozen-" + Integer.toHexString(key) + ".lock");
  }
}
