package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoTest {
  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void recursesWithOneComputationAKeyAcrossThreads() {
    Memo<Integer, Long> fibonacci =
        Memo.recursive((self, n) -> n < 2 ? (long) n : self.apply(n - 1) + self.apply(n - 2));
    for (int round = 0; round < 30; round++) {
      fibonacci.reset();
      List<CompletableFuture<Long>> results =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> fibonacci.apply(90), task -> new Thread(task).start()))
              .limit(4)
              .toList();
      assertThat(results).allMatch(result -> result.join() == 2880067194370816120L);
      assertEquals(91, fibonacci.statistics().misses());
    }
  }

  @Test
  void remembersNullButNotFailure() {
    Memo<String, String> memo =
        Memo.of(
            key -> {
              if (calls.incrementAndGet() == 1) {
                throw new IllegalStateException("first");
              }
              return null;
            });
    assertThatIllegalStateException().isThrownBy(() -> memo.apply("a")).withMessage("first");
    assertThat(memo.apply("a")).isNull();
    assertThat(memo.apply("a")).isNull();
    assertEquals(new Memo.Statistics(1, 2, 1), memo.statistics());
  }

  @Test
  void thoseWhoWaitShareAFailureAndCanBeInterrupted() throws Exception {
    CountDownLatch release = new CountDownLatch(2);
    Memo<String, Integer> memo =
        Memo.of(
            key -> {
              calls.incrementAndGet();
              meet(release);
              throw new ArithmeticException();
            });
    List<FutureTask<Integer>> callers =
        Stream.generate(() -> new FutureTask<>(() -> memo.apply("a"))).limit(3).toList();
    for (FutureTask<Integer> caller : callers) {
      Thread thread = new Thread(caller);
      thread.start();
      while (thread.getState() != Thread.State.WAITING
          && thread.getState() != Thread.State.TIMED_WAITING) {
        Thread.yield();
      }
    }
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> memo.apply("a")).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    release.countDown();
    callers.forEach(
        caller -> assertThatThrownBy(caller::get).hasCauseInstanceOf(ArithmeticException.class));
    assertThat(calls).hasValue(1);
  }

  @Test
  void reportsACycleAndSurvivesAStackOverflow() {
    Memo<Integer, Integer> cyclic = Memo.recursive((self, n) -> self.apply((n + 1) % 3));
    assertThatIllegalStateException()
        .isThrownBy(() -> cyclic.apply(0))
        .withMessageContaining("depends on itself");
    Memo<Integer, Integer> deep = Memo.recursive((self, n) -> n == 0 ? 0 : self.apply(n - 1) + 1);
    assertThatThrownBy(() -> deep.apply(100_000)).isInstanceOf(StackOverflowError.class);
    for (int n = 0; n <= 100_000; n += 100) {
      assertEquals(n, deep.apply(n));
    }
  }

  @Test
  void boundsAndExpires() {
    AtomicLong seconds = new AtomicLong();
    Memo<Integer, Integer> memo =
        Memo.<Integer, Integer>of(key -> calls.incrementAndGet())
            .withMaximumSize(10)
            .withExpiry(Duration.ofMinutes(1))
            .withClock(() -> Instant.ofEpochSecond(seconds.get()));
    memo.apply(0);
    seconds.set(59);
    assertEquals(1, memo.apply(0));
    seconds.set(61);
    assertEquals(2, memo.apply(0));
    IntStream.range(0, 100).forEach(memo::apply);
    assertEquals(10, memo.statistics().size());
  }

  @Test
  void dropsAResultThatWasForgottenWhileItWasComputed() {
    AtomicReference<Memo<String, Integer>> memo = new AtomicReference<>();
    memo.set(
        Memo.of(
            key -> {
              memo.get().forget(key);
              return calls.incrementAndGet();
            }));
    assertThat(Stream.of("a", "a").map(memo.get())).containsExactly(1, 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void threadsThatEnterACycleAtDifferentKeysAllFailWithItsName(int size) {
    CountDownLatch allStarted = new CountDownLatch(size);
    Memo<Integer, Integer> ring =
        Memo.recursive(
            (self, n) -> {
              meet(allStarted);
              return self.apply((n + 1) % size);
            });
    var results = IntStream.range(0, size).mapToObj(n -> onThread(() -> ring.apply(n))).toList();
    for (var result : results) {
      assertThatThrownBy(() -> result.get(30, TimeUnit.SECONDS))
          .cause()
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContainingAll("\"0\" -> \"1\"", "\"" + (size - 1) + "\" -> \"0\"");
    }
  }

  @Test
  void findsACycleThroughTwoMemos() {
    CountDownLatch bothStarted = new CountDownLatch(2);
    List<Memo<String, String>> memos = new ArrayList<>();
    memos.add(
        Memo.of(
            key -> {
              meet(bothStarted);
              return memos.get(1).apply("egg");
            }));
    memos.add(
        Memo.of(
            key -> {
              meet(bothStarted);
              return memos.get(0).apply("hen");
            }));
    var results =
        List.of(
            onThread(() -> memos.get(0).apply("hen")), onThread(() -> memos.get(1).apply("egg")));
    for (var result : results) {
      assertThatThrownBy(() -> result.get(30, TimeUnit.SECONDS))
          .hasMessageContainingAll("\"hen\" -> \"egg\"", "\"egg\" -> \"hen\"");
    }
  }

  private static <T> CompletableFuture<T> onThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  /** A memo with no limit keeps a plain map, and one with a limit keeps a cache. */
  @Test
  void bothStoresAnswerAndCountAsAModelDoes() {
    SplittableRandom random = new SplittableRandom(5);
    Memo<Integer, Integer> unlimited = Memo.of(key -> key * key);
    for (Memo<Integer, Integer> memo : List.of(unlimited, unlimited.withMaxSize(1_000))) {
      Set<Integer> held = new HashSet<>();
      long misses = 0;
      for (int calls = 1; calls <= 1_000; calls++) {
        int key = random.nextInt(50);
        if (random.nextInt(10) == 0) {
          memo.forget(key);
          held.remove(key);
        }
        // Hits are counted one way in the thread that made the memo, and another way in the others.
        int square =
            calls % 50 == 0
                ? CompletableFuture.supplyAsync(() -> memo.apply(key)).join()
                : memo.apply(key);
        misses += held.add(key) ? 1 : 0;
        assertThat(square).isEqualTo(key * key);
        assertThat(memo.statistics())
            .isEqualTo(new Memo.Statistics(calls - misses, misses, held.size()));
      }
    }
  }

  private static void meet(CountDownLatch latch) {
    latch.countDown();
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aMemoWithNoLimitNeedsNoCaffeine() throws Exception {
    ChildJvm.Result result =
        ChildJvm.of(Unlimited.class).keepingOnClassPath(entry -> !entry.contains("caffeine")).run();
    assertThat(result.out()).as(result.err()).isEqualTo("4");
  }

  static final class Unlimited {
    public static void main(String[] arguments) {
      Memo<String, Integer> lengths = Memo.of(String::length);
      lengths.apply("memo");
      lengths.forget("memo");
      lengths.reset();
      System.out.print(lengths.apply("memo"));
    }
  }
}
