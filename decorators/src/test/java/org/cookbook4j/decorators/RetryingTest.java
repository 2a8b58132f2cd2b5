package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RetryingTest {
  private static final Retrying AT_ONCE = Retrying.ofAttempts(3).withDelay(Duration.ZERO);
  private final AtomicInteger runs = new AtomicInteger();

  static class Client {
    int sent;

    void report(int depth) {
      try {
        if (depth == 0) {
          send();
        } else {
          report(depth - 1);
        }
      } catch (IOException e) {
        throw new IllegalStateException("wrapped, with no cause");
      }
    }

    void send() throws IOException {
      sent++;
      throw new IOException();
    }

    CompletableFuture<Void> reportLater() {
      return sendLater().thenRun(() -> {});
    }

    CompletableFuture<Void> reportFromAnotherThread() {
      return CompletableFuture.completedFuture(0).thenComposeAsync(ready -> sendLater());
    }

    CompletableFuture<Void> sendLater() {
      sent++;
      throw new IllegalStateException("before any future");
    }
  }

  @Retry(delayMillis = 0, jitter = 0.5)
  static class Annotated extends Client {}

  @Test
  void oneRetryOnManyMethodsOfAnObjectSharesItsAttempts() {
    for (Client client :
        List.of(
            Decorators.create(Annotated.class),
            DecoratorSet.standard().around(AT_ONCE.named("mine")).create(Client.class))) {
      assertThatThrownBy(() -> client.report(3)).hasMessageContaining("wrapped");
      assertThat(client.sent).isEqualTo(3);
      assertThatThrownBy(client.reportLater()::join).hasRootCauseMessage("before any future");
      assertThat(client.sent).isEqualTo(6);
      assertThatThrownBy(client.reportFromAnotherThread()::join)
          .hasRootCauseMessage("before any future");
      assertThat(client.sent).isEqualTo(9);
    }
  }

  @Test
  void aFailureThatIsThrownAgainInALaterCallIsRetriedAgain() {
    IOException shared = new IOException();
    class Pair {
      void one() throws IOException {
        runs.incrementAndGet();
        throw shared;
      }

      void two() throws IOException {
        runs.incrementAndGet();
        throw shared;
      }
    }
    Pair pair = DecoratorSet.standard().around(AT_ONCE).create(Pair.class, this, shared);
    assertThatThrownBy(pair::one).isSameAs(shared);
    assertThatThrownBy(pair::two).isSameAs(shared);
    assertThat(runs).hasValue(6);
  }

  @Test
  void anotherObjectHasItsOwnAttempts() {
    Client client = DecoratorSet.standard().around(AT_ONCE).create(Client.class);
    assertThatThrownBy(Decorators.runnable(() -> client.report(0), AT_ONCE)::run)
        .hasMessageContaining("wrapped");
    assertThat(client.sent).isEqualTo(9);
  }

  static class Absent implements Predicate<String> {
    @Override
    public boolean test(String text) {
      return text == null;
    }
  }

  static class Poller {
    int polls;

    @Retry(
        delayMillis = 0,
        on = {},
        onResult = Absent.class)
    @Memoize
    String poll() {
      return ++polls < 5 ? null : "ready";
    }

    @Retry(delayMillis = 0)
    List<Integer> collect(@Fresh(ArrayList.class) List<Integer> into) {
      into.add(++polls);
      return polls < 3 ? List.of(into.get(5)) : into;
    }
  }

  @Test
  void anUnwantedResultIsAFailure() {
    Poller poller = Decorators.create(Poller.class);
    assertThatThrownBy(poller::poll)
        .isInstanceOf(RejectedResultException.class)
        .hasMessage("Poller.poll() gave the unwanted result null");
    assertThat(List.of(poller.poll(), poller.poll(), poller.polls))
        .containsExactly("ready", "ready", 5);
    Supplier<CompletionStage<Integer>> counting =
        Decorators.supplier(
            () -> CompletableFuture.completedStage(runs.incrementAndGet()),
            AT_ONCE.whenResult((Integer n) -> n < 5));
    var rejected =
        (RejectedResultException)
            catchThrowable(counting.get().toCompletableFuture()::join).getCause();
    assertThat(rejected.result()).isEqualTo(3);
    assertThat(counting.get().toCompletableFuture().join()).isEqualTo(5);
  }

  @Test
  void eachAttemptGetsAFreshDefault() {
    assertThat(Decorators.create(Poller.class).collect(null)).containsExactly(3);
    assertThat(Decorators.create(Poller.class).collect(new ArrayList<>())).containsExactly(1, 2, 3);
  }

  @Test
  void aFutureIsRetriedWhenItFailsLater() throws Exception {
    BlockingQueue<CompletableFuture<String>> attempts = new LinkedBlockingQueue<>();
    List<Duration> pauses = new CopyOnWriteArrayList<>();
    CompletableFuture<String> result =
        Decorators.supplier(
                () -> {
                  var attempt = new CompletableFuture<String>();
                  attempts.add(attempt);
                  return attempt.thenApply(String::strip);
                },
                Retrying.ofAttempts(9).withSleeper(pauses::add).when(IOException.class::isInstance))
            .get();
    attempts.take().completeExceptionally(new IOException());
    attempts.take().completeExceptionally(new IOException());
    SQLException other = new SQLException();
    attempts.take().completeExceptionally(other);
    assertThatThrownBy(result::get).cause().isSameAs(other);
    assertThat(pauses).extracting(Duration::toMillis).containsExactly(100L, 200L);
  }

  @Test
  void aPauseHoldsNoThreadAndEndsWhenTheResultIsCancelled() {
    int before = Thread.activeCount();
    Supplier<CompletableFuture<String>> down =
        Decorators.supplier(
            () -> CompletableFuture.failedFuture(new IOException()),
            Retrying.ofAttempts(2).withDelay(Duration.ofHours(1)));
    var results = Stream.generate(down).limit(200).toList();
    assertThat(Thread.activeCount() - before).isLessThan(20);
    assertThat(results).noneMatch(Future::isDone).allMatch(result -> result.cancel(false));
  }

  @Test
  void cancellingReachesTheAttemptInProgress() throws Exception {
    CompletableFuture<String> pending = new CompletableFuture<>();
    CountDownLatch entered = new CountDownLatch(1);
    CompletableFuture<Void> release = new CompletableFuture<>();
    Supplier<CompletableFuture<String>> slow =
        () -> {
          if (runs.incrementAndGet() == 1) {
            return CompletableFuture.failedFuture(new IOException());
          }
          entered.countDown();
          release.join();
          return pending;
        };
    CompletableFuture<String> result = Decorators.supplier(slow, AT_ONCE).get();
    entered.await();
    assertThat(result.cancel(true)).isTrue();
    release.complete(null);
    assertThatThrownBy(pending::get).isInstanceOf(CancellationException.class);
    assertThat(runs).hasValue(2);
  }

  @Test
  void aCallersOwnTimeLimitStopsTheAttemptsToo() {
    CompletableFuture<String> pending = new CompletableFuture<>();
    Decorators.supplier(() -> pending, AT_ONCE).get().completeExceptionally(new TimeoutException());
    assertThat(pending).isCancelled();
  }

  @Test
  void aFaultyTestOrSleeperFailsTheFutureAndDoesNotHangIt() {
    Supplier<CompletableFuture<String>> down =
        () -> CompletableFuture.failedFuture(new IOException("down"));
    assertThatThrownBy(
            Decorators.supplier(down, AT_ONCE.when(failure -> 1 / runs.get() > 0)).get()::get)
        .hasCauseInstanceOf(ArithmeticException.class);
    assertThatThrownBy(
            Decorators.supplier(down, AT_ONCE.withSleeper(pause -> runs.set(1 / runs.get()))).get()
                ::get)
        .hasCauseInstanceOf(ArithmeticException.class);
    assertThatThrownBy(
            Decorators.supplier(
                        down,
                        AT_ONCE.withSleeper(
                            pause -> {
                              throw new InterruptedException();
                            }))
                    .get()
                ::get)
        .hasRootCauseMessage("down");
  }

  static class Ticket extends CompletableFuture<String> {}

  interface Tickets {
    Ticket next();
  }

  @Test
  void neverSwapsAFutureOfTheUsersOwnClass() {
    Ticket ticket = new Ticket();
    assertThat(Decorators.supplier(() -> ticket, AT_ONCE).get()).isSameAs(ticket);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.wrap(Tickets.class, () -> ticket, AT_ONCE))
        .withMessageContaining("Tickets.next(): it returns a Ticket");
  }

  @Test
  void refusesOptionsThatMakeNoSense() {
    assertThatIllegalArgumentException().isThrownBy(() -> AT_ONCE.withBackoff(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> AT_ONCE.withJitter(-0.1));
    assertThatIllegalArgumentException().isThrownBy(() -> AT_ONCE.withJitter(1.1));
    assertThatIllegalArgumentException().isThrownBy(() -> AT_ONCE.withDelay(Duration.ofNanos(-1)));
  }

  @Test
  void policiesSurviveSerializationAndWorkUnbound() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          new Interceptor[] {
            FallingBack.to(-1),
            Memoizing.standard().withClock(Clock.systemUTC()),
            AT_ONCE,
            TimeLimit.of(Duration.ofHours(1))
          });
    }
    var copies =
        (Interceptor[])
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copies)
        .extracting(String::valueOf)
        .containsExactly("fallingBack", "memoized", "retrying(3)", "timeLimit(PT1H)");
    Supplier<Integer> fifth =
        Decorators.supplier(
            () -> 6 / (runs.incrementAndGet() / 5),
            Stream.of(copies)
                .<Interceptor>map(copy -> copy::intercept)
                .toArray(Interceptor[]::new));
    assertThat(List.of(fifth.get(), fifth.get(), fifth.get(), runs.get()))
        .containsExactly(-1, 6, 6, 5);
  }

  abstract static class Loader<V> {
    @Retry(delayMillis = 3_600_000)
    V get() {
      return load();
    }

    abstract V load();
  }

  static class Offline extends Loader<CompletableFuture<String>> {
    @Override
    CompletableFuture<String> load() {
      throw new IllegalStateException("offline");
    }
  }

  @Test
  void aMethodThatReturnsAFutureByATypeArgumentDoesNotBlockInAPause() {
    CompletableFuture<String> result = Decorators.create(Offline.class).get();
    assertThat(result).isNotDone();
    assertThat(result.cancel(true)).isTrue();
  }
}
