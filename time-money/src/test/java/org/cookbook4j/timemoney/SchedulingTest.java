package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchedulingTest {
  private final FakeTime time = new FakeTime();
  private final List<Exception> failures = new CopyOnWriteArrayList<>();
  private final List<String> log = new CopyOnWriteArrayList<>();

  private List<Long> startsOf(Repeater repeater, long... secondsOfWork)
      throws InterruptedException {
    List<Long> starts = new ArrayList<>();
    Job job =
        () -> {
          starts.add(time.instant().getEpochSecond());
          time.sleep(Duration.ofSeconds(secondsOfWork[starts.size() - 1]));
          throw new IOException("run " + starts.size());
        };
    assertThat(repeater.withRuns(secondsOfWork.length).withTimekeeper(time).run(job, failures::add))
        .isEqualTo(failures.size());
    return starts;
  }

  @Test
  void aFixedRateNeitherDriftsNorBursts() throws Exception {
    assertThat(startsOf(Repeater.atFixedRate(Duration.ofSeconds(10)), 3, 0, 25, 1, 1))
        .containsExactly(0L, 10L, 20L, 50L, 60L);
    assertThat(failures).hasSize(5);
  }

  @Test
  void aFixedDelayCountsFromTheEnd() throws Exception {
    assertThat(startsOf(Repeater.withFixedDelay(Duration.ofSeconds(10)), 3, 25, 1))
        .containsExactly(0L, 13L, 48L);
  }

  @Test
  void anInterruptStopsTheRuns() {
    Repeater endless = Repeater.atFixedRate(Duration.ofSeconds(1)).withTimekeeper(time);
    assertThatThrownBy(() -> endless.run(() -> Thread.currentThread().interrupt(), failures::add))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void aTimeoutIsAFailureAndPassesOtherFailuresOn() throws Exception {
    Job stuck = () -> new CountDownLatch(1).await();
    Repeater.atFixedRate(Duration.ofSeconds(1))
        .withRuns(2)
        .withTimekeeper(time)
        .run(stuck.withTimeout(Duration.ofMillis(1)), failures::add);
    assertThat(failures).hasSize(2).allMatch(TimeoutException.class::isInstance);
    Job missing = Job.ofCommand(List.of("no-such-program-here"));
    assertThatThrownBy(missing.withTimeout(Duration.ofDays(1))::run)
        .isInstanceOf(IOException.class);
  }

  @Test
  void argumentsReachAProgramAsTheyAre(@TempDir Path folder) {
    Path out = folder.resolve("out");
    Job job =
        Job.ofProcess(
            ChildJvm.of(Program.class).command("$HOME; echo *").redirectOutput(out.toFile()));
    assertThatThrownBy(job::run)
        .isInstanceOfSatisfying(
            CommandFailedException.class, e -> assertThat(e.status()).isEqualTo(3));
    assertThat(out).hasContent("$HOME; echo *");
  }

  @Test
  void aTimeoutKillsTheProgram() {
    Job job =
        Job.ofProcess(ChildJvm.of(Program.class).command()).withTimeout(Duration.ofMillis(200));
    assertThatThrownBy(job::run).isInstanceOf(TimeoutException.class);
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @Test
  void runsJobsInOrderWhenDue() throws Exception {
    try (Scheduler scheduler = Scheduler.manual(time, failures::add)) {
      scheduler.after(Duration.ofSeconds(20), () -> log.add("last"));
      scheduler.at(Instant.ofEpochSecond(10), () -> log.add("first"));
      scheduler.at(Instant.ofEpochSecond(10), () -> Integer.parseInt("fails"));
      scheduler.at(Instant.ofEpochSecond(10), () -> log.add("second"));
      Scheduler.Entry cancelled = scheduler.after(Duration.ZERO, () -> log.add("never"));
      assertThat(List.of(cancelled.cancel(), cancelled.cancel())).containsExactly(true, false);
      assertThat(scheduler.runDue()).isZero();
      time.sleep(Duration.ofSeconds(20));
      assertThat(scheduler.runDue()).isEqualTo(4);
    }
    assertThat(log).containsExactly("first", "second", "last");
    assertThat(failures).hasSize(1);
  }

  @Test
  void missedOccurrencesRunOnceAndCloseCancels() throws Exception {
    Scheduler scheduler = Scheduler.manual(time, failures::add);
    Scheduler.Entry hourly =
        scheduler.on(
            Recurrence.of("FREQ=HOURLY", LocalDateTime.parse("1960-01-01T00:30")),
            ZoneOffset.UTC,
            () -> log.add("tick"));
    time.sleep(Duration.ofHours(5));
    assertThat(scheduler.runDue()).isEqualTo(1);
    assertThat(hourly.nextRun()).contains(Instant.parse("1970-01-01T05:30:00Z"));
    scheduler.close();
    assertThat(hourly.nextRun()).isEmpty();
    assertThatThrownBy(() -> scheduler.after(Duration.ZERO, () -> {}))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void itsOwnThreadFollowsTheClock() throws Exception {
    CompletableFuture<Instant> ran = new CompletableFuture<>();
    try (Scheduler scheduler = Scheduler.start(time, failures::add)) {
      scheduler.after(Duration.ofDays(1), () -> ran.complete(time.instant()));
      scheduler.after(Duration.ZERO, () -> time.sleep(Duration.ofDays(1)));
      assertThat(ran.get(5, TimeUnit.MINUTES)).isEqualTo("1970-01-02T00:00:00Z");
    }
  }

  static final class Program {
    public static void main(String[] arguments) throws InterruptedException {
      if (arguments.length == 0) {
        new CountDownLatch(1).await();
      }
      System.out.print(arguments[0]);
      System.exit(3);
    }
  }

  private static final class FakeTime extends Clock implements Repeater.Timekeeper {
    private volatile Instant now = Instant.EPOCH;

    @Override
    public long nanoTime() {
      return Duration.between(Instant.EPOCH, now).toNanos();
    }

    @Override
    public void sleep(Duration duration) {
      now = now.plus(duration);
    }

    @Override
    public Instant instant() {
      return now;
    }

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      throw new UnsupportedOperationException();
    }
  }
}
