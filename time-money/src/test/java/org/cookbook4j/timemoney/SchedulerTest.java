package org.cookbook4j.timemoney;

import static java.util.concurrent.ForkJoinPool.commonPool;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class SchedulerTest {
  private final FakeTime time = new FakeTime();
  private final List<Exception> failures = new CopyOnWriteArrayList<>();
  private final List<String> log = new CopyOnWriteArrayList<>();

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

  @Test
  void nothingThatAJobOrTheReportDoesStopsLaterJobs() throws Exception {
    CompletableFuture<Boolean> isDaemon = new CompletableFuture<>();
    Job job = mock(Job.class);
    Consumer<Exception> onFailure = mock();
    AssertionError error = new AssertionError("totals differ");
    InterruptedException interrupt = new InterruptedException();
    doThrow(error).doThrow(interrupt).when(job).run();
    doThrow(new IllegalStateException("no log")).when(onFailure).accept(interrupt);
    // The common pool's threads are daemons, and a thread inherits that.
    try (Scheduler scheduler =
        CompletableFuture.supplyAsync(() -> Scheduler.start(time, onFailure), commonPool()).get()) {
      scheduler.at(
          Instant.EPOCH,
          () ->
              Thread.currentThread()
                  .setUncaughtExceptionHandler((t, e) -> log.add(e.getMessage())));
      scheduler.at(Instant.EPOCH, job);
      scheduler.at(Instant.EPOCH, job);
      scheduler.at(Instant.EPOCH, () -> Thread.currentThread().interrupt());
      scheduler.at(
          Instant.EPOCH,
          () -> isDaemon.complete(Thread.interrupted() || Thread.currentThread().isDaemon()));
      assertThat(isDaemon.get(5, TimeUnit.MINUTES)).isFalse();
    }
    InOrder order = inOrder(job, onFailure);
    order.verify(job).run();
    order.verify(onFailure).accept(argThat(failure -> failure.getCause() == error));
    order.verify(job).run();
    order.verify(onFailure).accept(interrupt);
    assertThat(log).containsExactly("no log");
  }

  @Test
  void aJobWithATimeLimitMayClose() throws Exception {
    Scheduler scheduler = Scheduler.manual(time, failures::add);
    Job closing = scheduler::close;
    scheduler.after(Duration.ZERO, closing.withTimeout(Duration.ofMinutes(5)));
    scheduler.after(Duration.ZERO, () -> log.add("never"));
    assertThat(scheduler.runDue()).isEqualTo(1);
    assertThat(failures).isEmpty();
  }

  @Test
  void closeWaitsForAJobUnlessItIsInterrupted() throws Exception {
    CountDownLatch entered = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    Scheduler scheduler = Scheduler.start(time, failures::add);
    scheduler.after(
        Duration.ZERO,
        () -> {
          entered.countDown();
          release.await();
          log.add("ended");
        });
    entered.await();
    Thread.currentThread().interrupt();
    scheduler.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(log).isEmpty();
    release.countDown();
    scheduler.close();
    assertThat(log).containsExactly("ended");
  }

  @Test
  void aShutdownHookMayCloseAfterAJobExits() {
    Job program = Job.ofProcess(ChildJvm.of(Exits.class).command());
    assertThatThrownBy(program.withTimeout(Duration.ofMinutes(5))::run)
        .hasMessageContaining("status 3");
  }

  static final class Exits {
    public static void main(String[] arguments) {
      Scheduler scheduler = Scheduler.start(Clock.systemUTC(), Exception::printStackTrace);
      Runtime.getRuntime().addShutdownHook(new Thread(scheduler::close));
      Job exit = () -> System.exit(3);
      scheduler.after(Duration.ZERO, exit.withTimeout(Duration.ofDays(1)));
    }
  }
}
