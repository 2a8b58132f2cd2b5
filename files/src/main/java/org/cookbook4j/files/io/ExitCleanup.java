package org.cookbook4j.files.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Removes temporary files if the JVM exits, as on SIGINT or SIGTERM, before their owner is done.
 * The removal is left to {@code File.deleteOnExit}, which runs after all shutdown hooks, so a
 * program that finishes its work in a hook of its own is not disturbed.
 */
public final class ExitCleanup implements AutoCloseable {
  /** Time enough for a JVM with no slow hook to reach its deletions. */
  private static final long PAUSE_MILLIS = 1000;

  private final Thread hook = new Thread(this::beginExit, "cookbook-cleanup");
  private final List<Path> paths = new ArrayList<>();
  private final List<Path> trees = new ArrayList<>();
  private @Nullable OutputStream openFile;
  private boolean exiting;
  private boolean paused;

  /** Work on files. */
  public interface Step<T> {
    /** Does the work. */
    T take() throws IOException;
  }

  /** Starts to watch for the JVM's exit. */
  public ExitCleanup() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException alreadyExiting) {
      exiting = true;
      paused = true;
    }
  }

  /** Takes a step that the exit waits for, so that it neither cuts it short nor overlooks it. */
  public synchronized <T> T whole(Step<T> step) throws IOException {
    if (exiting && !paused) {
      paused = true;
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
    }
    return step.take();
  }

  /** Marks a file, or a folder that goes only if it is empty, and returns it. */
  public synchronized Path add(Path path) {
    paths.add(path);
    if (exiting) {
      deleteOnExit(path);
    }
    return path;
  }

  /** Marks a folder with all that it holds when the exit begins, and returns it. */
  public synchronized Path addTree(Path folder) {
    trees.add(folder);
    return folder;
  }

  /**
   * Creates a file in a marked tree; only one may be open at a time. Windows cannot delete a folder
   * while a file in it is open, so the exit closes the file, and each later write opens it briefly.
   */
  public OutputStream create(Path file) throws IOException {
    OutputStream out = whole(() -> openFile = Files.newOutputStream(file, CREATE_NEW));
    return new FilterOutputStream(out) {
      @Override
      public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte});
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        whole(
            () -> {
              if (exiting) {
                return Files.write(
                    file, Arrays.copyOfRange(bytes, offset, offset + length), APPEND);
              }
              out.write(bytes, offset, length);
              return file;
            });
      }
    };
  }

  private synchronized void beginExit() {
    exiting = true;
    closeOpenFile();
    paths.forEach(ExitCleanup::deleteOnExit);
    for (Path tree : trees) {
      try (Stream<Path> content = Files.walk(tree)) {
        content.forEach(ExitCleanup::deleteOnExit);
      } catch (IOException | UncheckedIOException gone) {
        // The owner is removing it already.
      }
    }
  }

  private void closeOpenFile() {
    try {
      if (openFile != null) {
        openFile.close();
      }
    } catch (IOException ignored) {
      // The file is about to be deleted.
    }
  }

  private static void deleteOnExit(Path path) {
    try {
      path.toFile().deleteOnExit();
    } catch (UnsupportedOperationException | IllegalStateException notOnDiskOrTooLate) {
      // Only the owner can remove it.
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyExiting) {
      // The hook finds nothing left to remove.
    }
  }
}
