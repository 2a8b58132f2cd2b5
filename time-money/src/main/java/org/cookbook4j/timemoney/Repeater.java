package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Runs a job again and again on the calling thread, and carries on after a failure.
 *
 * <pre>{@code
 * jshell> import java.time.Duration
 * jshell> var twice = Repeater.atFixedRate(Duration.ofMillis(10)).withRuns(2)
 * jshell> twice.run(() -> System.out.println("tick"), Exception::printStackTrace)
 * tick
 * tick
 * 0
 * }</pre>
 *
 * <p>The first run is at once, and runs never overlap. For a time limit see {@link
 * Job#withTimeout}. A repeater is immutable.
 */
public final class Repeater implements Serializable {
  private static final long serialVersionUID = 1;

  private final long intervalNanos;
  private final boolean fixedRate;
  private final long runs;

  @SuppressWarnings("serial") // The caller's own timekeeper may or may not travel.
  private final Timekeeper time;

  /** The source of time and of waiting, which a test can replace. */
  public interface Timekeeper {
    /** Returns nanoseconds from any origin, as {@link System#nanoTime} does. */
    long nanoTime();

    /** Waits for a duration. */
    void sleep(Duration duration) throws InterruptedException;
  }

  private enum SystemTime implements Timekeeper {
    INSTANCE;

    @Override
    public long nanoTime() {
      return System.nanoTime();
    }

    @Override
    public void sleep(Duration duration) throws InterruptedException {
      TimeUnit.NANOSECONDS.sleep(duration.toNanos());
    }
  }

  private Repeater(long intervalNanos, boolean fixedRate, long runs, Timekeeper time) {
    this.intervalNanos = intervalNanos;
    this.fixedRate = fixedRate;
    this.runs = runs;
    this.time = time;
  }

  /**
   * Starts runs at whole periods from the first, so that they do not drift. A start that a long run
   * has missed is dropped, not made up for.
   */
  public static Repeater atFixedRate(Duration period) {
    long nanos = TimeUnit.NANOSECONDS.convert(requirePositive(period, "period"));
    return new Repeater(nanos, true, Long.MAX_VALUE, SystemTime.INSTANCE);
  }

  /** Waits this long from the end of each run to the start of the next. */
  public static Repeater atFixedDelay(Duration delay) {
    long nanos = TimeUnit.NANOSECONDS.convert(requirePositive(delay, "delay"));
    return new Repeater(nanos, false, Long.MAX_VALUE, SystemTime.INSTANCE);
  }

  /**
   * Returns a new repeater, as {@link #atFixedDelay} does.
   *
   * @deprecated It looks like an option, but called on a repeater it drops the number of runs and
   *     the timekeeper. Use {@link #atFixedDelay}.
   */
  @Deprecated(since = "0.2.0")
  @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency.
  public static Repeater withFixedDelay(Duration delay) {
    return atFixedDelay(delay);
  }

  /** Stops after the given number of runs. Without this, only an interrupt stops the repeater. */
  public Repeater withRuns(long runs) {
    return new Repeater(intervalNanos, fixedRate, requirePositive(runs, "runs"), time);
  }

  /** Returns a copy that reads the time and waits through this timekeeper. */
  public Repeater withTimekeeper(Timekeeper time) {
    return new Repeater(intervalNanos, fixedRate, runs, requireNonNull(time, "time"));
  }

  /**
   * Runs the job, and gives each failure to {@code onFailure}, which may throw to stop the runs.
   *
   * @return the number of runs that failed
   * @throws InterruptedException if the thread is interrupted
   */
  public long run(Job job, Consumer<? super Exception> onFailure) throws InterruptedException {
    requireNonNull(job, "job");
    requireNonNull(onFailure, "onFailure");
    long origin = time.nanoTime();
    long failures = 0;
    for (long run = 0; run < runs; run++) {
      if (run > 0) {
        sleep(intervalNanos - (fixedRate ? (time.nanoTime() - origin) % intervalNanos : 0));
      }
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      try {
        job.run();
      } catch (InterruptedException stop) {
        throw stop;
      } catch (Exception failure) {
        failures++;
        onFailure.accept(failure);
      }
    }
    return failures;
  }

  /** A sleep that ends early would let a quick job run twice in one period. */
  private void sleep(long nanos) throws InterruptedException {
    long start = time.nanoTime();
    for (long left = nanos; left > 0; left = nanos - (time.nanoTime() - start)) {
      time.sleep(Duration.ofNanos(left));
    }
  }
}
