package org.cookbook4j.debugging.timing;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * The loop that calls a task, arranged so that the JIT compiler can neither see into the task nor
 * drop it.
 */
public final class TimingLoop {
  private static final int OVERHEAD_LOOPS = 100_000;
  private static final int OVERHEAD_TRIES = 10;
  private static final long MOST_LOOPS = 1L << 32;

  /**
   * A call site that has met three kinds of task is not inlined, so every task gets the same
   * treatment.
   */
  private static final List<Supplier<?>> IDLE = List.of(() -> "a", () -> "b", () -> "c");

  private final LongSupplier ticker;

  /** No result is ever this, but the compiler cannot know that. */
  private volatile Object bait = new Object();

  /** Takes a clock that counts nanoseconds. */
  public TimingLoop(LongSupplier ticker) {
    this.ticker = ticker;
    overhead();
  }

  /** Returns the nanoseconds that {@code loops} calls took. */
  @SuppressWarnings("ReferenceEquality")
  public long run(Supplier<?> task, long loops) {
    long start = ticker.getAsLong();
    for (long i = 0; i < loops; i++) {
      if (task.get() == bait) {
        bait = task;
      }
    }
    return ticker.getAsLong() - start;
  }

  /** Returns the nanoseconds for one call of a task that does nothing. */
  public double overhead() {
    long best = Long.MAX_VALUE;
    for (int i = 0; i < OVERHEAD_TRIES; i++) {
      best = Math.min(best, run(IDLE.get(i % IDLE.size()), OVERHEAD_LOOPS));
    }
    return (double) best / OVERHEAD_LOOPS;
  }

  /**
   * Runs {@code task} for {@code nanos}, and returns the loop count that then fills {@code
   * perSample}.
   */
  public long warmUp(Supplier<?> task, long nanos, long perSample) {
    long loops = 1;
    long spent = 0;
    do {
      long took = Math.max(1, run(task, loops));
      spent += took;
      // Growing by steps keeps one lucky reading from committing to a very long run.
      loops = Math.max(1, (long) Math.min(loops * 10.0, (double) loops * perSample / took));
    } while (spent < nanos && loops < MOST_LOOPS);
    return Math.min(loops, MOST_LOOPS);
  }
}
