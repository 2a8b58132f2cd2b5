package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class MemoizeTest {
  static class Subject {
    final AtomicInteger runs = new AtomicInteger();

    @Memoize
    long fib(int n) {
      runs.incrementAndGet();
      return n < 2 ? n : fib(n - 1) + fib(n - 2);
    }

    @Memoize(maxSize = 3)
    long smallFib(int n) {
      runs.incrementAndGet();
      return n < 2 ? n : smallFib(n - 1) + smallFib(n - 2);
    }

    @Memoize
    @Synchronized
    long lockedFib(int n) {
      return n < 2 ? n : lockedFib(n - 1) + lockedFib(n - 2);
    }

    synchronized long holdingTheLock(int n) {
      return lockedFib(n);
    }

    @Memoize
    Object run(Object argument) {
      return runs.incrementAndGet();
    }

    @Memoize
    Object run(int argument) {
      return runs.incrementAndGet();
    }

    @Memoize
    protected String nothing(String... words) {
      runs.incrementAndGet();
      return null;
    }

    @Memoize
    int flaky() throws IOException {
      if (runs.incrementAndGet() < 3) {
        throw new IOException("not yet");
      }
      return runs.get();
    }
  }

  private final Subject subject = Decorators.create(Subject.class);

  @Test
  void recursionComputesEachValueOnceAcrossThreads() throws Exception {
    assertThat(Fixtures.inParallel(8, () -> subject.fib(90))).containsOnly(2880067194370816120L);
    assertThat(subject.runs).hasValue(91);
  }

  @Test
  void doesNotDeadlockWithTheObjectsMonitor() throws Exception {
    for (int round = 0; round < 50; round++) {
      Subject fresh = Decorators.create(Subject.class);
      AtomicInteger turn = new AtomicInteger();
      assertThat(
              Fixtures.inParallel(
                  4,
                  () ->
                      turn.incrementAndGet() % 2 == 0
                          ? fresh.lockedFib(80)
                          : fresh.holdingTheLock(80)))
          .containsOnly(23416728348467685L);
    }
  }

  @Test
  void keepsInstancesAndOverloadsApart() {
    assertThat(
            List.of(
                subject.run(1), subject.run((Object) 1), subject.run((Object) 1L), subject.run(1)))
        .containsExactly(1, 2, 3, 1);
    assertThat(Decorators.create(Subject.class).run((Object) 1L)).isEqualTo(1);
  }

  @Test
  void remembersNullArgumentsAndResults() {
    for (int i = 0; i < 2; i++) {
      assertThat(subject.nothing("a", null)).isNull();
      assertThat(subject.nothing((String[]) null)).isNull();
      assertThat(subject.nothing()).isNull();
    }
    assertThat(subject.runs).hasValue(3);
  }

  @Test
  void comparesArraysByTheContentTheyHad() {
    int[][] grid = {{1}, {2}};
    assertThat(subject.run(grid)).isEqualTo(1);
    grid[1][0] = 3;
    assertThat(subject.run(grid)).isEqualTo(2);
    assertThat(subject.run(new int[][] {{1}, {2}})).isEqualTo(1);
    assertThat(subject.run(new int[][] {{1, 2}, {}})).isEqualTo(3);
    Object[] cycle = new Object[1];
    cycle[0] = cycle;
    assertThat(List.of(subject.run(cycle), subject.run(cycle))).containsOnly(4);
  }

  @Test
  void failuresComeThroughAndAreNotRemembered() throws Exception {
    assertThatThrownBy(subject::flaky).isExactlyInstanceOf(IOException.class);
    assertThatThrownBy(subject::flaky).hasMessage("not yet");
    assertThat(List.of(subject.flaky(), subject.flaky())).containsOnly(3);
  }

  @Test
  void survivesStackOverflow() throws Exception {
    assertThatThrownBy(() -> subject.fib(10_000_000)).isInstanceOf(StackOverflowError.class);
    assertThat(Fixtures.inParallel(2, () -> subject.fib(10))).containsOnly(55L);
  }

  @Test
  void smallCacheStillServesRecursion() {
    assertThat(subject.smallFib(30)).isEqualTo(832040);
    assertThat(subject.runs).hasValue(31);
    subject.smallFib(1);
    assertThat(subject.runs).hasValue(32);
  }

  @Test
  void forgets() {
    subject.run(1);
    Decorators.forget(subject);
    assertThat(subject.run(1)).isEqualTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> Decorators.forget(new Subject()));
  }

  static class Stock {
    Future<Integer> other;

    @Memoize
    @Synchronized
    @Transactional
    int count() {
      return 7;
    }

    @Synchronized
    @Transactional
    int recount() throws Exception {
      other = Fixtures.startedUntilIdle(this::count);
      return count();
    }
  }

  @Test
  @org.junit.jupiter.api.Timeout(value = 60, threadMode = SEPARATE_THREAD)
  void aSynchronizedTransactionDoesNotWaitForAResultThatIsQueuedBehindIt() throws Exception {
    try (Database database = new Database()) {
      Stock stock = database.set.create(Stock.class);
      assertThat(stock.recount()).isEqualTo(7);
      assertThat(stock.other.get()).isEqualTo(7);
    }
  }
}
