package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.cookbook4j.common.Timers;
import org.jspecify.annotations.Nullable;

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

  @SuppressWarnings("serial") // The caller's own clock may or may not travel.
  private final @Nullable InstantSource clock;

  @SuppressWarnings("serial") // Nor may the caller's sleeper.
  private final Sleeper sleeper;

  /**
   * Waits between runs. A test replaces it with one that moves its clock on.
   *
   * @since 0.3.0
   */
  @FunctionalInterface
  public interface Sleeper {
    /** Waits for {@code pause}. */
    void sleep(Duration pause) throws InterruptedException;
  }

  /**
   * The source of time and of waiting, which a test can replace.
   *
   * @deprecated Give a clock to {@link #withClock} and a {@link Sleeper} to {@link #withSleeper}.
   */
  @Deprecated(since = "0.3.0")
  public interface Timekeeper {
    /** Returns nanoseconds from any origin, as {@link System#nanoTime} does. */
    long nanoTime();

    /** Waits for a duration. */
    void sleep(Duration duration) throws InterruptedException;
  }

  private enum ThreadSleeper implements Sleeper {
    INSTANCE;

    @Override
    public void sleep(Duration pause) throws InterruptedException {
      TimeUnit.NANOSECONDS.sleep(pause.toNanos());
    }
  }

  /** A class, where two lambdas would keep a serializable timekeeper from travelling. */
  private record KeptTime(Timekeeper time, long origin)
      implements InstantSource, Sleeper, Serializable {
    @Override
    public Instant instant() {
      return Instant.EPOCH.plusNanos(time.nanoTime() - origin);
    }

    @Override
    public void sleep(Duration pause) throws InterruptedException {
      time.sleep(pause);
    }
  }

  private Repeater(
      long intervalNanos,
      boolean fixedRate,
      long runs,
      @Nullable InstantSource clock,
      Sleeper sleeper) {
    this.intervalNanos = intervalNanos;
    this.fixedRate = fixedRate;
    this.runs = runs;
    this.clock = clock;
    this.sleeper = sleeper;
  }

  /**
   * Starts runs at whole periods from the first, so that they do not drift. A start that a long run
   * has missed is dropped, not made up for.
   */
  public static Repeater atFixedRate(Duration period) {
    long nanos = TimeUnit.NANOSECONDS.convert(requirePositive(period, "period"));
    return new Repeater(nanos, true, Long.MAX_VALUE, null, ThreadSleeper.INSTANCE);
  }

  /**
   * Waits this long from the end of each run to the start of the next.
   *
   * @since 0.2.0
   */
  public static Repeater atFixedDelay(Duration delay) {
    long nanos = TimeUnit.NANOSECONDS.convert(requirePositive(delay, "delay"));
    return new Repeater(nanos, false, Long.MAX_VALUE, null, ThreadSleeper.INSTANCE);
  }

  /**
   * Returns a new repeater, as {@link #atFixedDelay} does.
   *
   * @deprecated It looks like an option, but called on a repeater it drops the number of runs and
   *     the clock. Use {@link #atFixedDelay}.
   */
  @Deprecated(since = "0.2.0")
  @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency.
  public static Repeater withFixedDelay(Duration delay) {
    return atFixedDelay(delay);
  }

  /** Stops after the given number of runs. Without this, only an interrupt stops the repeater. */
  public Repeater withRuns(long runs) {
    return new Repeater(intervalNanos, fixedRate, requirePositive(runs, "runs"), clock, sleeper);
  }

  /**
   * Returns a copy that measures the pauses by {@code clock}, and not by the JVM's own timer.
   *
   * @since 0.3.0
   */
  public Repeater withClock(InstantSource clock) {
    return new Repeater(intervalNanos, fixedRate, runs, requireNonNull(clock, "clock"), sleeper);
  }

  /**
   * Returns a copy that waits through {@code sleeper}. It is called again until the whole pause has
   * passed, so one that does not wait must move the {@linkplain #withClock clock} on.
   *
   * @since 0.3.0
   */
  public Repeater withSleeper(Sleeper sleeper) {
    return new Repeater(intervalNanos, fixedRate, runs, clock, requireNonNull(sleeper, "sleeper"));
  }

  /**
   * Returns a copy that reads the time and waits through this timekeeper.
   *
   * @deprecated Use {@link #withClock} and {@link #withSleeper}, as with the other tools.
   */
  @Deprecated(since = "0.3.0")
  public Repeater withTimekeeper(Timekeeper time) {
    KeptTime kept = new KeptTime(time, requireNonNull(time, "time").nanoTime());
    return withClock(kept).withSleeper(kept);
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
    LongSupplier timer = Timers.of(clock);
    long origin = timer.getAsLong();
    long failures = 0;
    for (long run = 0; run < runs; run++) {
      if (run > 0) {
        long late = fixedRate ? Math.floorMod(timer.getAsLong() - origin, intervalNanos) : 0;
        sleep(intervalNanos - late, timer);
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
  private void sleep(long nanos, LongSupplier timer) throws InterruptedException {
    long start = timer.getAsLong();
    for (long left = nanos; left > 0; left = nanos - (timer.getAsLong() - start)) {
      sleeper.sleep(Duration.ofNanos(left));
    }
  }
}
