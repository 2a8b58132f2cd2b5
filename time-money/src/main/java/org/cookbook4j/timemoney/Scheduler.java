package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cookbook4j.timemoney.schedule.Crew;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs at a time, after a delay or on a {@link Recurrence}, by a clock that you give it.
 *
 * <pre>{@code
 * jshell> import java.time.*
 * jshell> var scheduler = Scheduler.manual(Clock.systemUTC(), Exception::printStackTrace)
 * jshell> var entry = scheduler.after(Duration.ZERO, () -> System.out.println("now"))
 * jshell> scheduler.runDue()
 * now
 * 1
 * }</pre>
 *
 * <p>Jobs run one at a time, in order of time and then of scheduling. A failure is reported and
 * stops nothing; an {@code Error} is reported as the cause of an {@code ExecutionException}. A
 * recurring job that has missed several occurrences, as when the machine slept, runs once for them
 * all. A scheduler is thread-safe, and jobs may schedule, cancel and close.
 */
public final class Scheduler implements AutoCloseable {
  /** The clock can be set, or the machine sleep, while the thread waits. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

  /** How often {@link #close} looks whether the job that it waits for has called exit. */
  private static final long CLOSE_CHECK_MILLIS = 100;

  private final Clock clock;
  private final Consumer<? super Exception> onFailure;
  private final ReentrantLock running = new ReentrantLock();
  private final Crew crew = new Crew();

  /** It guards itself, the fields below and those of the entries. */
  private final NavigableSet<Entry> queue =
      new TreeSet<>(
          Comparator.<Entry, Instant>comparing(entry -> entry.due)
              .thenComparingLong(entry -> entry.sequence));

  private long scheduled;
  private boolean closed;

  private Scheduler(Clock clock, Consumer<? super Exception> onFailure) {
    this.clock = requireNonNull(clock, "clock");
    this.onFailure = requireNonNull(onFailure, "onFailure");
  }

  /** Returns a scheduler with a thread of its own, which keeps the JVM alive until it is closed. */
  public static Scheduler start(Clock clock, Consumer<? super Exception> onFailure) {
    Scheduler scheduler = new Scheduler(clock, onFailure);
    Thread thread = new Thread(scheduler::serve, "cookbook-scheduler");
    thread.setDaemon(false);
    thread.start();
    return scheduler;
  }

  /** Returns a scheduler with no thread, for a test or an event loop that calls {@link #runDue}. */
  public static Scheduler manual(Clock clock, Consumer<? super Exception> onFailure) {
    return new Scheduler(clock, onFailure);
  }

  /** Runs a job once; a time in the past is due now. */
  public Entry at(Instant time, Job job) {
    return add(Optional.of(requireNonNull(time, "time")), now -> Optional.empty(), job);
  }

  /** Runs a job once, after a delay. */
  public Entry after(Duration delay, Job job) {
    return at(clock.instant().plus(requireNonNull(delay, "delay")), job);
  }

  /** Runs a job at each occurrence from now on, as the wall time of a zone. */
  public Entry on(Recurrence recurrence, ZoneId zone, Job job) {
    requireNonNull(recurrence, "recurrence");
    requireNonNull(zone, "zone");
    Function<Instant, Optional<Instant>> following =
        now -> recurrence.nextAfter(now.atZone(zone)).map(ZonedDateTime::toInstant);
    return add(following.apply(clock.instant().minusNanos(1)), following, job);
  }

  /**
   * Runs a job by a cron expression from now on, as the wall time of a zone.
   *
   * @throws IllegalArgumentException if {@link Recurrence#ofCron} cannot read it
   * @since 0.3.0
   */
  public Entry onCron(String expression, ZoneId zone, Job job) {
    return on(Recurrence.ofCron(expression, LocalDateTime.of(0, 1, 1, 0, 0)), zone, job);
  }

  private Entry add(
      Optional<Instant> first, Function<Instant, Optional<Instant>> following, Job job) {
    requireNonNull(job, "job");
    synchronized (queue) {
      if (closed) {
        throw new IllegalStateException("the scheduler is closed");
      }
      Entry entry = new Entry(job, following, scheduled++);
      first.ifPresent(entry::enqueue);
      queue.notifyAll();
      return entry;
    }
  }

  /**
   * Runs the jobs that are due on the calling thread, and returns how many ran.
   *
   * @throws InterruptedException if a job was interrupted; the others stay due
   */
  public int runDue() throws InterruptedException {
    return runDue(this::attempt);
  }

  private interface Runner {
    void run(Job job) throws InterruptedException;
  }

  private int runDue(Runner runner) throws InterruptedException {
    running.lockInterruptibly();
    Crew.Membership membership = crew.join();
    try (membership) {
      Instant now = clock.instant();
      int runs = 0;
      for (Entry entry = takeDue(now); entry != null; entry = takeDue(now)) {
        runs++;
        runner.run(entry.job);
      }
      return runs;
    } finally {
      running.unlock();
    }
  }

  private void attempt(Job job) throws InterruptedException {
    try {
      job.run();
    } catch (InterruptedException stop) {
      throw stop;
    } catch (Exception failure) {
      onFailure.accept(failure);
    } catch (Error error) {
      onFailure.accept(new ExecutionException(error));
    }
  }

  /** On the scheduler's own thread, neither a job's interrupt nor a failed report ends the rest. */
  private void attemptAndCarryOn(Job job) {
    try {
      try {
        attempt(job);
      } catch (InterruptedException failure) {
        onFailure.accept(failure);
      }
    } catch (RuntimeException | Error unreported) {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, unreported);
    }
    Thread.interrupted();
  }

  private @Nullable Entry takeDue(Instant now) {
    synchronized (queue) {
      if (closed || queue.isEmpty() || queue.first().due.isAfter(now)) {
        return null;
      }
      Entry entry = queue.first();
      queue.remove(entry);
      entry.following.apply(now).ifPresent(entry::enqueue);
      return entry;
    }
  }

  private void serve() {
    // If an error ends the thread, callers are refused instead of waiting for jobs that never run.
    try (this) {
      while (awaitDue()) {
        runDue(this::attemptAndCarryOn);
      }
    } catch (InterruptedException stop) {
      onFailure.accept(stop);
    }
  }

  private boolean awaitDue() throws InterruptedException {
    synchronized (queue) {
      while (!closed) {
        Duration left =
            queue.isEmpty() ? LONGEST_WAIT : Duration.between(clock.instant(), queue.first().due);
        if (left.isNegative() || left.isZero()) {
          return true;
        }
        TimeUnit.NANOSECONDS.timedWait(
            queue, (left.compareTo(LONGEST_WAIT) < 0 ? left : LONGEST_WAIT).toNanos());
      }
      return false;
    }
  }

  /**
   * Cancels what is waiting, and waits for a job that another thread is running to end. An
   * interrupt ends the wait and stays set. There is no wait for a job that has called {@code
   * System.exit}.
   */
  @Override
  public void close() {
    synchronized (queue) {
      closed = true;
      queue.clear();
      queue.notifyAll();
    }
    try {
      while (!crew.waitsForCaller()) {
        if (running.tryLock(CLOSE_CHECK_MILLIS, TimeUnit.MILLISECONDS)) {
          running.unlock();
          return;
        }
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
  }

  /** A scheduled job. */
  public final class Entry {
    private final Job job;
    private final Function<Instant, Optional<Instant>> following;
    private final long sequence;
    private Instant due = Instant.MAX;

    private Entry(Job job, Function<Instant, Optional<Instant>> following, long sequence) {
      this.job = job;
      this.following = following;
      this.sequence = sequence;
    }

    private void enqueue(Instant time) {
      due = time;
      queue.add(this);
    }

    /** Returns when the job runs next, if it will. */
    public Optional<Instant> nextRun() {
      synchronized (queue) {
        return queue.contains(this) ? Optional.of(due) : Optional.empty();
      }
    }

    /** Cancels the runs to come, and tells whether there were any. A run under way goes on. */
    public boolean cancel() {
      synchronized (queue) {
        return queue.remove(this);
      }
    }
  }
}
