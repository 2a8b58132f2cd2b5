package org.cookbook4j.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one side of a race with JMH, in this process. */
@State(Scope.Benchmark)
public class Timer {
  private static final long QUIET_NANOS = 300_000_000;
  private static final long LONGEST_WARM_UP_NANOS = 4_000_000_000L;

  /** The heaviest calls get fewer iterations, since each is longer than an iteration. */
  private static final long HEAVY_NANOS = 500_000_000;

  private static Callable<?> task = () -> "";

  @Benchmark
  public Object run() throws Exception {
    return task.call();
  }

  /** Returns the median time of a call, in nanoseconds. */
  static double nanos(Callable<?> side) throws Exception {
    task = side;
    Options options =
        new OptionsBuilder()
            .include(Timer.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(warmUp(side) ? 3 : 5)
            .measurementTime(TimeValue.milliseconds(50))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
  }

  /** Repeats a call until the compiler has been idle for a while, and tells whether it is heavy. */
  private static boolean warmUp(Callable<?> side) throws Exception {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long start = System.nanoTime();
    long quietSince = start;
    long compiled = compiler.getTotalCompilationTime();
    long calls = 0;
    long now;
    do {
      side.call();
      calls++;
      now = System.nanoTime();
      if (compiler.getTotalCompilationTime() > compiled + 2) {
        compiled = compiler.getTotalCompilationTime();
        quietSince = now;
      }
      // The compiler reports its time only when it finishes a method, which may take long.
    } while (now - quietSince < Math.max(QUIET_NANOS, (quietSince - start) / 2)
        && now - start < LONGEST_WARM_UP_NANOS);
    return (now - start) / calls > HEAVY_NANOS;
  }
}
