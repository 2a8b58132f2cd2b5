package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;

@org.junit.jupiter.api.Timeout(60)
class TimeLimitTest {
  private static final TimeLimit BRIEF = TimeLimit.of(Duration.ofMillis(5));
  private static final TimeLimit AMPLE = TimeLimit.of(Duration.ofHours(1));

  private static String hang() throws InterruptedException {
    new CountDownLatch(1).await();
    return "never";
  }

  private static void spinUntilInterrupted() {
    while (!Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
  }

  static class Remote {
    int runs;

    @Timeout(millis = 5)
    @Retry(delayMillis = 0)
    String fetch() throws InterruptedException {
      runs++;
      return hang();
    }
  }

  @Test
  void interruptsEachAttemptAndLeavesNoFlag() {
    Remote remote = Decorators.create(Remote.class);
    assertThatThrownBy(remote::fetch)
        .isInstanceOf(CallTimeoutException.class)
        .hasMessage("Remote.fetch() took longer than PT0.005S")
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(remote.runs).isEqualTo(3);
    assertThatThrownBy(Decorators.runnable(TimeLimitTest::spinUntilInterrupted, BRIEF)::run)
        .isInstanceOf(CallTimeoutException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void changesNothingInTime() throws Exception {
    assertThat(Decorators.callable(() -> "soon", AMPLE).call()).isEqualTo("soon");
    Thread.currentThread().interrupt();
    assertThatThrownBy(Decorators.callable(TimeLimitTest::hang, AMPLE)::call)
        .isInstanceOf(InterruptedException.class);
    CompletableFuture<String> pending = new CompletableFuture<>();
    CompletableFuture<String> result = Decorators.supplier(() -> pending, AMPLE).get();
    assertThat(result.cancel(true)).isTrue();
    assertThat(pending).isCancelled();
  }

  @Test
  void anOuterLimitInterruptsThroughAnInnerOne() {
    Callable<String> inner = Decorators.callable(TimeLimitTest::hang, AMPLE);
    assertThatThrownBy(Decorators.callable(inner::call, BRIEF)::call)
        .hasMessageEndingWith("PT0.005S");
    Callable<String> goesOn =
        () -> {
          catchThrowable(Decorators.runnable(TimeLimitTest::spinUntilInterrupted, BRIEF)::run);
          return hang();
        };
    assertThatThrownBy(Decorators.callable(goesOn, BRIEF)::call)
        .isInstanceOf(CallTimeoutException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void failsAFutureAndCancelsTheWorkBehindIt() {
    CompletableFuture<String> pending = new CompletableFuture<>();
    assertThatThrownBy(Decorators.supplier(() -> pending, BRIEF).get()::get)
        .hasCauseInstanceOf(CallTimeoutException.class);
    assertThatThrownBy(pending::get).isInstanceOf(CancellationException.class);
    CompletionStage<String> uncancellable =
        new CompletableFuture<String>().minimalCompletionStage();
    assertThatThrownBy(
            Decorators.supplier(() -> uncancellable, BRIEF).get().toCompletableFuture()::get)
        .hasCauseInstanceOf(CallTimeoutException.class);
  }

  @Test
  void failsAFutureThatCameTooLate() {
    Supplier<CompletableFuture<String>> slow =
        () -> {
          spinUntilInterrupted();
          return CompletableFuture.completedFuture("late");
        };
    assertThatThrownBy(Decorators.supplier(slow, BRIEF).get()::get)
        .hasCauseInstanceOf(CallTimeoutException.class);
  }

  @Test
  void keepsAnInterruptFromElsewhereAndAnError() throws Exception {
    assertThatThrownBy(
            Decorators.runnable(
                    () -> {
                      spinUntilInterrupted();
                      throw new StackOverflowError();
                    },
                    BRIEF)
                ::run)
        .isInstanceOf(StackOverflowError.class);
    assertThat(Thread.interrupted()).isFalse();
    Thread.currentThread().interrupt();
    // Timers fire in order, so the limit's has fired when this later one does.
    Runnable outlasting =
        () -> new CompletableFuture<>().completeOnTimeout(null, 10, TimeUnit.MILLISECONDS).join();
    assertThatThrownBy(Decorators.runnable(outlasting, BRIEF)::run)
        .isInstanceOf(CallTimeoutException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Its attempts hang in the common pool, until that has no free thread. */
  static class Congested {
    @Fallback("stale")
    @Retry(delayMillis = 0, attempts = 4)
    @Timeout(millis = 5)
    CompletableFuture<String> fetch() {
      return CompletableFuture.supplyAsync(
          () -> {
            new Semaphore(0).acquireUninterruptibly();
            return "never";
          });
    }

    String stale() {
      return "stale";
    }

    public static void main(String[] arguments) throws Exception {
      System.out.print(Decorators.create(Congested.class).fetch().get(30, TimeUnit.SECONDS));
    }
  }

  @Test
  void worksWhenTheCommonPoolIsFullOfCallsThatHang() throws Exception {
    ChildJvm.Result result =
        ChildJvm.of(Congested.class)
            .withFlags("-Djava.util.concurrent.ForkJoinPool.common.parallelism=2")
            .run();
    assertThat(result.out()).as(result.err()).isEqualTo("stale");
  }
}
