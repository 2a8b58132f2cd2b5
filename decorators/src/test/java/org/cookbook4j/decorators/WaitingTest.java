package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Threads that want a result which another is computing, and results that are forgotten. */
@Timeout(60)
class WaitingTest {
  private final AtomicInteger runs = new AtomicInteger();
  private final CompletableFuture<Void> go = new CompletableFuture<>();

  private int failOnRelease() {
    runs.incrementAndGet();
    go.join();
    throw new ArithmeticException();
  }

  @Test
  void thoseWhoWaitedShareTheFailureAndALaterCallTriesAgain() {
    Lazy<Integer> lazy = Lazy.of(this::failOnRelease);
    List<Supplier<Integer>> caches =
        List.of(Decorators.supplier(this::failOnRelease, Interceptors.memoized()), lazy);
    var callers =
        caches.stream()
            .flatMap(cache -> Stream.generate(() -> Fixtures.startedUntilIdle(cache::get)).limit(5))
            .toList();
    go.complete(null);
    callers.forEach(
        caller -> assertThatThrownBy(caller::get).hasCauseInstanceOf(ArithmeticException.class));
    assertThat(runs).hasValue(2);
    caches.forEach(cache -> catchThrowable(cache::get));
    assertThat(runs).hasValue(4);
  }

  @Test
  void theMethodsOwnTimeoutIsSharedToo() {
    Callable<Object> hung =
        Decorators.callable(
            () -> {
              runs.incrementAndGet();
              go.join();
              new CountDownLatch(1).await();
              return null;
            },
            Interceptors.memoized(),
            TimeLimit.of(Duration.ofMillis(10)));
    var callers = Stream.generate(() -> Fixtures.startedUntilIdle(hung)).limit(5).toList();
    go.complete(null);
    callers.forEach(
        caller -> assertThatThrownBy(caller::get).hasCauseInstanceOf(CallTimeoutException.class));
    assertThat(runs).hasValue(1);
  }

  @Test
  void oneCallersInterruptIsNotShared() throws Exception {
    Callable<Integer> slow =
        Decorators.callable(
            () -> {
              try {
                return runs.incrementAndGet() == 1 ? go.thenApply(never -> 1).get() : 2;
              } catch (InterruptedException e) {
                throw new IOException(e);
              }
            },
            Interceptors.memoized());
    FutureTask<Integer> first = Fixtures.startedUntilIdle(slow);
    FutureTask<Integer> second = Fixtures.startedUntilIdle(slow);
    first.cancel(true);
    assertThat(second.get()).isEqualTo(2);
  }

  @Test
  void anInterruptOrATimeLimitEndsAWait() {
    Callable<Void> declaring = Decorators.callable(go::join, Interceptors.memoized());
    Supplier<Void> silent = Decorators.supplier(go::join, Interceptors.memoized());
    Lazy<Void> lazy = Lazy.of(go::join);
    Stream.<Callable<Void>>of(declaring, silent::get, lazy::get)
        .forEach(Fixtures::startedUntilIdle);
    Thread.currentThread().interrupt();
    assertThatThrownBy(silent::get).isInstanceOf(CancellationException.class);
    assertThatThrownBy(lazy::get).isInstanceOf(CancellationException.class);
    assertThatThrownBy(declaring::call).isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isFalse();
    assertThatThrownBy(Decorators.supplier(silent::get, TimeLimit.of(Duration.ofMillis(10)))::get)
        .isInstanceOf(CallTimeoutException.class);
    go.complete(null);
  }

  private void holdsWhatTheComputationNeeds(boolean virtual, Lock held, Lock needed)
      throws Exception {
    Callable<Integer> value =
        Decorators.callable(
            () -> {
              if (runs.incrementAndGet() == 1) {
                go.complete(null);
                needed.lock();
                needed.unlock();
              }
              return 1;
            },
            Interceptors.memoized());
    FutureTask<Integer> first = new FutureTask<>(value);
    held.lock();
    Fixtures.newThread(virtual, first).start();
    go.join();
    assertThat(value.call()).isEqualTo(1);
    held.unlock();
    assertThat(first.get()).isEqualTo(1);
  }

  @Test
  void aReadLockThatTheComputationWaitsForEndsTheWait() throws Exception {
    ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    holdsWhatTheComputationNeeds(false, lock.readLock(), lock.writeLock());
  }

  @Test
  void soDoesALockThatAVirtualThreadWaitsFor() throws Exception {
    assumeTrue(Fixtures.HAS_VIRTUAL_THREADS);
    Lock lock = new ReentrantLock();
    holdsWhatTheComputationNeeds(true, lock, lock);
  }

  class Catalogue {
    @Memoize
    int find(long id) {
      return runs.incrementAndGet();
    }

    @Memoize
    int find(String name, List<Integer> sizes) {
      return runs.incrementAndGet();
    }

    @Memoize
    int tagged(String... tags) {
      return runs.incrementAndGet();
    }

    @Memoize
    int slow() {
      int run = runs.incrementAndGet();
      return run == 1 ? go.thenApply(never -> run).join() : run;
    }
  }

  private final Catalogue catalogue = Decorators.create(Catalogue.class, this);

  @Test
  void forgetsOneResultAndCountsHitsAndMisses() {
    Supplier<List<Integer>> all =
        () ->
            List.of(
                catalogue.find(1),
                catalogue.find(2),
                catalogue.find(null, List.of(3)),
                catalogue.tagged("a"));
    assertThat(all.get()).containsExactly(1, 2, 3, 4);
    Decorators.forget(catalogue, "find", 2L);
    Decorators.forget(catalogue, "find", null, List.of(3));
    Decorators.forget(catalogue, "tagged", (Object) new String[] {"a"});
    assertThat(all.get()).containsExactly(1, 5, 6, 7);
    assertThat(all.get()).containsExactly(1, 5, 6, 7);
    assertThat(Decorators.statistics(catalogue, "find"))
        .isEqualTo(new Memoizing.Statistics(4, 5, 3));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.forget(catalogue, "find", 2))
        .withMessageContaining("(java.lang.Integer)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.statistics(catalogue, "fnid"))
        .withMessageContaining("\"fnid\"");
  }

  @Test
  void aForgottenComputationNeitherHoldsUpNorReplacesTheNext() throws Exception {
    FutureTask<Integer> stale = Fixtures.startedUntilIdle(catalogue::slow);
    Decorators.forget(catalogue, "slow");
    assertThat(catalogue.slow()).isEqualTo(2);
    go.complete(null);
    assertThat(List.of(stale.get(), catalogue.slow())).containsExactly(1, 2);
  }
}
