package org.cookbook4j.files;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/**
 * A held lock on a file, which excludes other processes and other threads of this JVM alike.
 *
 * <pre>{@code
 * jshell> Path file = Files.createTempFile("job", ".lock")
 * jshell> LockFile lock = LockFile.exclusive(file)
 * jshell> LockFile.shared(file, java.time.Duration.ZERO)
 * throws LockTimeoutException: ...
 * jshell> lock.close(); Files.delete(file)
 * }</pre>
 *
 * <p>The file is created if it is missing, and is never changed or deleted: deleting it would let
 * two holders lock two different files. The system frees the lock when the process dies. Locks are
 * advisory, not reentrant and not fair, and any thread may close one. An interrupt ends the wait
 * with {@link InterruptedIOException} and leaves the thread's flag set.
 *
 * <p>Lock a file that serves no other purpose. On POSIX, closing any other stream on it in this
 * process frees the lock.
 */
public final class LockFile implements Closeable {
  private static final Duration FOREVER = Duration.ofSeconds(Long.MAX_VALUE);
  private static final long POLL_MILLIS = 10;

  /** The system keeps one lock for each process and file, so holders here must share it. */
  private static final Map<Object, SystemLock> HELD = new HashMap<>();

  private enum Mode {
    SHARED,
    EXCLUSIVE
  }

  private static final class SystemLock {
    final Object key;
    final FileChannel channel;
    final Mode mode;
    int holders;

    SystemLock(Object key, FileChannel channel, Mode mode) {
      this.key = key;
      this.channel = channel;
      this.mode = mode;
    }
  }

  private final SystemLock lock;
  private boolean closed;

  private LockFile(SystemLock lock) {
    this.lock = lock;
    lock.holders++;
  }

  /** Waits until no one else holds the lock, and takes it. */
  public static LockFile exclusive(Path file) throws IOException {
    return acquire(file, Mode.EXCLUSIVE, FOREVER);
  }

  /** Takes the lock alone, or throws {@link LockTimeoutException}. A zero timeout tries once. */
  public static LockFile exclusive(Path file, Duration timeout) throws IOException {
    return acquire(file, Mode.EXCLUSIVE, timeout);
  }

  /** Waits until no one holds the lock exclusively, and shares it. */
  public static LockFile shared(Path file) throws IOException {
    return acquire(file, Mode.SHARED, FOREVER);
  }

  /** Shares the lock, or throws {@link LockTimeoutException}. A zero timeout tries once. */
  public static LockFile shared(Path file, Duration timeout) throws IOException {
    return acquire(file, Mode.SHARED, timeout);
  }

  /** Gives up this hold on the lock; a second call does nothing. */
  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      if (closed) {
        return;
      }
      closed = true;
      if (--lock.holders == 0) {
        HELD.remove(lock.key);
        HELD.notifyAll();
        lock.channel.close();
      }
    }
  }

  /** Polls, because the system's blocking call has no timeout. */
  private static LockFile acquire(Path file, Mode mode, Duration timeout) throws IOException {
    if (requireNonNull(timeout, "timeout").isNegative()) {
      throw new IllegalArgumentException("timeout must not be negative: " + timeout);
    }
    Io.notFolder(file);
    long start = System.nanoTime();
    synchronized (HELD) {
      while (true) {
        SystemLock lock = tryLock(file, mode);
        if (lock != null) {
          return new LockFile(lock);
        }
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) >= 0) {
          throw new LockTimeoutException(file, timeout);
        }
        try {
          HELD.wait(POLL_MILLIS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new InterruptedIOException(file + ": interrupted while waiting for the lock");
        }
      }
    }
  }

  private static @Nullable SystemLock tryLock(Path file, Mode mode) throws IOException {
    if (!Files.exists(file)) {
      FileChannel.open(file, CREATE, WRITE).close();
    }
    Object key =
        requireNonNullElse(
            Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file.toRealPath());
    SystemLock held = HELD.get(key);
    if (held != null) {
      return mode == Mode.SHARED && held.mode == Mode.SHARED ? held : null;
    }
    FileChannel channel = FileChannel.open(file, mode == Mode.SHARED ? READ : WRITE);
    try {
      if (channel.tryLock(0, Long.MAX_VALUE, mode == Mode.SHARED) != null) {
        HELD.put(key, new SystemLock(key, channel, mode));
      }
    } catch (OverlappingFileLockException e) {
      throw new IOException(file + ": this JVM has locked it by other means", e);
    } finally {
      if (!HELD.containsKey(key)) {
        channel.close();
      }
    }
    return HELD.get(key);
  }
}
