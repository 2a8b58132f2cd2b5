package org.cookbook4j.debugging;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cookbook4j.common.Timers;
import org.cookbook4j.debugging.launch.Jvms;
import org.cookbook4j.debugging.timing.SnippetTimer;
import org.cookbook4j.debugging.timing.TimingLoop;

/**
 * Times small pieces of code.
 *
 * <pre>{@code
 * jshell> int[] numbers = new Random(1).ints(1_000).toArray();
 * jshell> Timeit.standard().withBudget(java.time.Duration.ofMillis(50)).time(() -> IntStream.of(numbers).max())
 * best ..., median ..., spread ...% (15 samples of ... loops)
 * }</pre>
 *
 * <p>A third of the budget warms the code up and picks the loop count, and the rest is shared among
 * the samples. The loop's own cost is measured and subtracted. Return what the code computes, or
 * the compiler may remove it, and read inputs from variables, or it may compute the answer once.
 *
 * <p>Each task is called through an interface and its result is boxed, which blurs times below some
 * tens of nanoseconds. For those, for threads, and for figures to publish, use JMH. Instances are
 * immutable.
 */
public final class Timeit {
  private static final Duration USUAL_BUDGET = Duration.ofSeconds(3);
  private static final int USUAL_SAMPLES = 15;
  private static final int WARM_UP_SHARE = 3;

  private final Duration budget;
  private final int samples;
  private final LongSupplier ticker;

  private Timeit(Duration budget, int samples, LongSupplier ticker) {
    this.budget = budget;
    this.samples = samples;
    this.ticker = ticker;
  }

  /**
   * Returns a timer that takes 15 samples of wall-clock time in about three seconds for each task.
   */
  public static Timeit standard() {
    return new Timeit(USUAL_BUDGET, USUAL_SAMPLES, System::nanoTime);
  }

  /**
   * Returns a copy that spends about this long on each task. A slow task still runs once for each
   * sample.
   */
  public Timeit withBudget(Duration budget) {
    return new Timeit(requirePositive(budget, "budget"), samples, ticker);
  }

  /** Returns a copy that takes this many samples. */
  public Timeit withSamples(int samples) {
    return new Timeit(budget, requirePositive(samples, "samples"), ticker);
  }

  /**
   * Returns a copy that measures by {@code clock}, and not by the JVM's own timer. For a thread's
   * CPU time, give {@code () -> Instant.EPOCH.plusNanos(threads.getCurrentThreadCpuTime())}.
   *
   * @since 0.3.0
   */
  public Timeit withClock(InstantSource clock) {
    return new Timeit(budget, samples, Timers.of(requireNonNull(clock, "clock")));
  }

  /**
   * Returns a copy that reads nanoseconds from {@code ticker}.
   *
   * @deprecated Use {@link #withClock}, which is how every tool takes its source of time.
   */
  @Deprecated(since = "0.3.0")
  public Timeit withTicker(LongSupplier ticker) {
    return new Timeit(budget, samples, requireNonNull(ticker, "ticker"));
  }

  /** Times one task. What it throws comes through. */
  public Timing time(Supplier<?> task) {
    return compare(task).get(0);
  }

  /**
   * Times the tasks in turn, sample by sample, so that a change in the machine's speed falls on all
   * alike.
   */
  public List<Timing> compare(Supplier<?>... tasks) {
    TimingLoop loop = new TimingLoop(ticker);
    long warmUp = budget.toNanos() / WARM_UP_SHARE;
    long perSample = Math.max(1, (budget.toNanos() - warmUp) / samples);
    long[] loops =
        List.of(tasks).stream().mapToLong(task -> loop.warmUp(task, warmUp, perSample)).toArray();
    double overhead = loop.overhead();
    double[][] times = new double[tasks.length][samples];
    for (int sample = 0; sample < samples; sample++) {
      for (int task = 0; task < tasks.length; task++) {
        times[task][sample] =
            Math.max(0, (double) loop.run(tasks[task], loops[task]) / loops[task] - overhead);
      }
    }
    return IntStream.range(0, tasks.length)
        .mapToObj(task -> new Timing(loops[task], Arrays.stream(times[task]).boxed().toList()))
        .toList();
  }

  /**
   * Compiles Java snippets and compares them by wall-clock time, in a JVM of their own.
   *
   * @param classPath the jars and class folders that they use
   * @param setup imports, declarations and statements to run first, as in JShell
   * @param snippets each an expression, or statements that should end in the expression to keep
   * @throws IllegalArgumentException with the cause, if any code fails to compile, throws, exits or
   *     hangs
   */
  public List<Timing> compareSource(List<Path> classPath, String setup, List<String> snippets)
      throws IOException {
    return new SnippetTimer(Timeit.class.getName(), budget, samples)
        .compare(Jvms.classPath(classPath), requireNonNull(setup, "setup"), List.copyOf(snippets));
  }
}
