package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.cookbook4j.common.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * Gives the readers less than the whole heap, so that a server can read several uploads at once.
 *
 * <pre>{@code
 * jshell> var upload = new ByteArrayInputStream("word ".repeat(1_000_000).getBytes("UTF-8"))
 * jshell> MemoryLimit.within(4_000_000, () -> TextFiles.read(upload))
 * throws IOException: input: is too large for the MemoryLimit of 4000000 bytes
 * }</pre>
 *
 * <p>The limit holds for each reader that the task starts on its own thread, in any chapter. A
 * table or a lazy stream that is opened there keeps it. A limit never raises the one around it, or
 * that of the heap. A reader's buffers of a fixed size are not counted, nor is what PDFBox and
 * Apache POI allocate for themselves.
 *
 * @since 0.3.0
 */
public final class MemoryLimit {
  /** With less, a reader would refuse its own first block. */
  private static final long LEAST_BYTES = 1_000_000;

  private MemoryLimit() {}

  /**
   * Work that reads files.
   *
   * @param <T> the type of its result
   */
  @FunctionalInterface
  public interface Task<T extends @Nullable Object> {
    /** Does the work. */
    T run() throws IOException;
  }

  /**
   * Runs a task whose readers each refuse an input that needs more than {@code bytes} of memory.
   *
   * @throws IllegalArgumentException if the limit is less than 1,000,000 bytes
   */
  public static <T extends @Nullable Object> T within(long bytes, Task<T> task) throws IOException {
    if (bytes < LEAST_BYTES) {
      throw new IllegalArgumentException("bytes must be at least " + LEAST_BYTES + ": " + bytes);
    }
    requireNonNull(task, "task");
    return new MemoryBudget(bytes).call(task::run);
  }
}
