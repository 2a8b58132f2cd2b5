package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;

/**
 * Work for a {@link Repeater} or a {@link Scheduler}: a lambda, or another program.
 *
 * <pre>{@code
 * jshell> import java.time.Duration
 * jshell> Job slow = () -> Thread.sleep(60_000)
 * jshell> slow.withTimeout(Duration.ofMillis(10)).run()
 * throws TimeoutException: timed out after 0.01s
 * }</pre>
 */
@FunctionalInterface
public interface Job {
  /** Does the work once; any exception is a failure. */
  void run() throws Exception;

  /**
   * Returns a job that runs a program with this process's input and output. No shell reads the
   * arguments. An exit status other than 0 is a {@link CommandFailedException}. A timeout or an
   * interrupt kills the program and its descendants.
   */
  static Job ofCommand(List<String> command) {
    if (requireNonNull(command, "command").isEmpty()) {
      throw new IllegalArgumentException("command must name a program: []");
    }
    return ofProcess(new ProcessBuilder(List.copyOf(command)).inheritIO());
  }

  /**
   * Works as {@link #ofCommand} does, with the builder's folder, environment and redirections.
   * Output that is left as a pipe is read and dropped, so that the program cannot block on it.
   */
  static Job ofProcess(ProcessBuilder builder) {
    return new ProcessJob(requireNonNull(builder, "builder"));
  }

  /**
   * Returns a job that runs this one on another thread, interrupts it at the limit, and throws
   * {@link TimeoutException}. It waits for the work to stop, so that two runs never overlap: a
   * lambda that ignores interrupts overruns the limit.
   */
  default Job withTimeout(Duration limit) {
    return new TimedJob(this, requirePositive(limit, "limit"));
  }
}
