package org.cookbook4j.cli;

import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cookbook4j.timemoney.CommandFailedException;
import org.cookbook4j.timemoney.Job;
import org.cookbook4j.timemoney.Repeater;
import org.cookbook4j.timemoney.Scheduler;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "every",
    description = "Run a command again and again, without drift; a failure does not stop it.")
final class EveryCommand extends Subcommand {
  private static final int ENDED_BY_SIGPIPE = 141;

  /** The clock can be set, or the machine sleep, while the command waits. */
  private static final long LONGEST_WAIT_MILLIS = 1_000;

  /** No duration has a star or an at sign, or starts with three numbers. */
  private static final Pattern CRON = Pattern.compile("[*@]|^\\s*([\\d,/-]+\\s+){3}");

  @Parameters(
      index = "0",
      paramLabel = "PERIOD",
      description =
          "Seconds, a duration such as 1h30m, or a quoted cron expression such as '0 9 * * mon'.")
  private String period = "";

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

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The zone of a cron expression (default: this machine's).")
  private @Nullable ZoneId zone;

  private boolean anyFailed;

  @Override
  public Integer call() throws InterruptedException {
    if (times <= 0) {
      throw usageError("--times must be positive: " + times);
    }
    if (timeout != null && isNotPositive(timeout)) {
      throw usageError("--timeout must be longer than zero");
    }
    Job job =
        timeout == null ? Job.ofCommand(command) : Job.ofCommand(command).withTimeout(timeout);
    if (CRON.matcher(period).find()) {
      followCron(job);
    } else {
      repeat(job);
    }
    return anyFailed ? FAILURE : SUCCESS;
  }

  private void repeat(Job job) throws InterruptedException {
    Duration length = readPeriod(Converters::duration);
    if (isNotPositive(length)) {
      throw usageError("PERIOD must be longer than zero");
    }
    if (zone != null) {
      throw usageError("--zone needs a cron expression, not a duration");
    }
    Repeater repeater = fixedDelay ? Repeater.atFixedDelay(length) : Repeater.atFixedRate(length);
    repeater.withRuns(times).run(job, this::carryOn);
  }

  private void followCron(Job job) throws InterruptedException {
    if (fixedDelay) {
      throw usageError("--fixed-delay needs a duration, not a cron expression");
    }
    Clock clock = Clock.system(zone == null ? ZoneId.systemDefault() : zone);
    try (Scheduler scheduler = Scheduler.manual(clock, this::carryOn)) {
      Scheduler.Entry entry = readPeriod(text -> scheduler.onCron(text, clock.getZone(), job));
      for (long runs = 0; runs < times; runs += scheduler.runDue()) {
        Instant next =
            entry.nextRun().orElseThrow(() -> usageError("PERIOD never comes: " + period));
        long left = Duration.between(clock.instant(), next).toMillis() + 1;
        TimeUnit.MILLISECONDS.sleep(Math.min(left, LONGEST_WAIT_MILLIS));
      }
    }
  }

  private <T> T readPeriod(Function<String, T> reader) {
    try {
      return reader.apply(period);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw usageError("PERIOD: " + e.getMessage());
    }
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
    anyFailed = true;
    warn(Failures.describe(failure));
  }
}
