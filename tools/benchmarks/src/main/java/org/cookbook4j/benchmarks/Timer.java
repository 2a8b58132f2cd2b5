package org.cookbook4j.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import javax.management.JMException;
import javax.management.ObjectName;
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
  private static final long LONGEST_WARM_UP_NANOS = 10_000_000_000L;

  /** The harness itself keeps the compiler a little busy. */
  private static final long STRAY_MILLIS = 2;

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
    long calls = 0;
    long compiled;
    long now;
    do {
      compiled = compiler.getTotalCompilationTime();
      long roundEnd = System.nanoTime() + QUIET_NANOS;
      do {
        side.call();
        calls++;
        now = System.nanoTime();
      } while (now < roundEnd);
    } while (now - start < LONGEST_WARM_UP_NANOS
        && (isCompiling() || compiler.getTotalCompilationTime() > compiled + STRAY_MILLIS));
    return (now - start) / calls > HEAVY_NANOS;
  }

  /** The compiler's total time leaves out the method in hand, which may take seconds. */
  private static boolean isCompiling() throws JMException {
    ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
    Object queue =
        ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerQueue", null, null);
    return queue.toString().contains("C2 CompilerThread");
  }
}
