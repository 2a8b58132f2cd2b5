package org.cookbook4j.common;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that one call may fill: the largest heap, or less if its caller says so. Free memory
 * does not count, so that the same input always gets the same answer.
 */
public record MemoryBudget(long bytes) {
  private static final MemoryBudget HEAP = new MemoryBudget(Runtime.getRuntime().maxMemory());
  private static final ThreadLocal<@Nullable MemoryBudget> CHOSEN = new ThreadLocal<>();

  /** Work that runs within a budget. */
  public interface Task<T extends @Nullable Object> {
    /** Does the work. */
    T run() throws IOException;
  }

  /** Returns the budget of the running thread. */
  public static MemoryBudget current() {
    MemoryBudget chosen = CHOSEN.get();
    return chosen == null ? HEAP : chosen;
  }

  /** Runs a task within this budget, or within the current one if that is smaller. */
  public <T extends @Nullable Object> T call(Task<T> task) throws IOException {
    MemoryBudget outer = CHOSEN.get();
    CHOSEN.set(bytes < current().bytes ? this : outer);
    try {
      return task.run();
    } finally {
      CHOSEN.set(outer);
    }
  }

  /** Says why an input is refused, in words that follow its name. */
  public String refusal() {
    return equals(HEAP)
        ? "is too large for the heap of " + (bytes >> 20) + " MiB; give Java more with -Xmx"
        : "is too large for the MemoryLimit of " + bytes + " bytes";
  }
}
