package org.cookbook4j.cli;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.timemoney.CommandFailedException;
import org.cookbook4j.timemoney.Job;
import org.cookbook4j.timemoney.Repeater;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "every",
    description = "Run a command again and again, without drift; a failure does not stop it.")
final class EveryCommand extends Subcommand {
  private static final int ENDED_BY_SIGPIPE = 141;

  @Parameters(
      index = "0",
      paramLabel = "PERIOD",
      description = "Seconds, or a duration such as 5m or 1h30m.")
  private Duration period = Duration.ZERO;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "COMMAND",
      parameterConsumer = RestOfLine.class,
      description = "The program and its arguments. No shell reads them.")
  private List<String> command = new ArrayList<>();

  @Option(
      names = {"-n", "--times"},
      paramLabel = "N",
      description = "Stop after N runs.")
  private long times = Long.MAX_VALUE;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "Kill a run that takes longer.")
  private @Nullable Duration timeout;

  @Option(names = "--fixed-delay", description = "Count the period from the end of each run.")
  private boolean fixedDelay;

  @Override
  public Integer call() throws InterruptedException {
    CommandLine every = root().subcommands().get("every");
    if (times <= 0) {
      throw new ParameterException(every, "--times must be positive: " + times);
    }
    if (isNotPositive(period) || (timeout != null && isNotPositive(timeout))) {
      throw new ParameterException(every, "PERIOD and --timeout must be longer than zero");
    }
    Job job =
        timeout == null ? Job.ofCommand(command) : Job.ofCommand(command).withTimeout(timeout);
    Repeater repeater = fixedDelay ? Repeater.atFixedDelay(period) : Repeater.atFixedRate(period);
    return repeater.withRuns(times).run(job, this::carryOn) == 0 ? SUCCESS : FAILURE;
  }

  static boolean isNotPositive(Duration duration) {
    return duration.isNegative() || duration.isZero();
  }

  /** The program writes to our output, so its death by SIGPIPE means that our reader has gone. */
  private void carryOn(Exception failure) {
    if (failure instanceof CommandFailedException failed
        && failed.status() == ENDED_BY_SIGPIPE
        && !streams().outIsTerminal()
        && !Terminals.target(1).startsWith("/")) {
      throw new UncheckedIOException(new ClosedPipeException(failed));
    }
    warn(Failures.describe(failure));
  }
}
