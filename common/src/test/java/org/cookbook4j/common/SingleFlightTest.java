package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SingleFlightTest {
  private final SingleFlight<String, String> flights = new SingleFlight<>(key -> key, 0);

  /** Returns when the work has ended, or waits for a turn. */
  private static <T> FutureTask<T> started(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.yield();
    }
    return task;
  }

  private String sharedResult(String key) {
    try (var turn = flights.enter(key)) {
      return turn.shared();
    }
  }

  @Test
  void aWaiterGetsTheSharedResult() throws Exception {
    FutureTask<String> waiter;
    try (var turn = flights.enter("a")) {
      waiter = started(() -> sharedResult("a"));
      assertThat(started(() -> flights.isComputing("a")).get()).isFalse();
      assertThat(flights.isComputing("a")).isTrue();
      turn.share("result");
    }
    assertThat(waiter.get()).isEqualTo("result");
    assertThat(flights.isComputing("a")).isFalse();
  }

  @Test
  void aWaiterComputesAfreshWhenTheTurnWasAbandoned() throws Exception {
    FutureTask<String> waiter;
    try (var turn = flights.enter("a")) {
      waiter = started(() -> sharedResult("a"));
      flights.abandon("a");
      flights.abandon("absent");
      assertThat(turn.isCurrent()).isFalse();
      turn.share("stale");
    }
    assertThat(waiter.get()).isNull();
  }

  @Test
  void aThreadThatHoldsTheLockWhichTheComputationNeedsGetsATurnBesideIt() throws Exception {
    try (var turn = flights.enter("a")) {
      FutureTask<Boolean> holder =
          started(
              () -> {
                try (var beside = flights.enter("a", blocked -> Thread.currentThread().getId())) {
                  return beside.isCurrent();
                }
              });
      assertThat(holder.get()).isFalse();
      assertThat(turn.isCurrent()).isTrue();
    }
  }

  @Test
  void namesOnlyTheKeysOfTheCycleAfterTheAllowedReentries() {
    SingleFlight<String, String> lenient = new SingleFlight<>(key -> key, 1);
    try (var outside = lenient.enter("outside")) {
      List.of("a", "b", "a", "b").forEach(lenient::enter);
      assertThatThrownBy(() -> lenient.enter("a"))
          .hasMessage("the result for a depends on itself, in the cycle a -> b -> a");
      assertThat(outside.isCurrent()).isTrue();
    }
    assertThat(lenient.isComputing("a")).isFalse();
  }

  @Test
  void cutsALongCycleShort() {
    try (var first = flights.enter("0")) {
      IntStream.range(1, 100).forEach(n -> flights.enter("" + n));
      assertThatThrownBy(() -> flights.enter("0")).hasMessageEndingWith("19 -> ... -> 0");
      assertThat(first.isCurrent()).isTrue();
    }
  }

  @Test
  void namesACycleAcrossThreads() throws Exception {
    FutureTask<String> other;
    try (var turn = flights.enter("a")) {
      other =
          started(
              () -> {
                try (var held = flights.enter("b")) {
                  return held.shared() + sharedResult("a");
                } catch (IllegalStateException seenHereToo) {
                  return "cycle";
                }
              });
      Throwable failure = catchThrowable(() -> sharedResult("b"));
      if (failure != null) {
        assertThat(failure).hasMessageEndingWith("b -> a -> b");
      } else {
        assertThat(other.get()).isEqualTo("cycle");
      }
      turn.share("done");
    }
    assertThat(other.get()).isIn("nulldone", "cycle");
  }

  @Test
  void aWaiterSharesAFailureButNotARequestToStop() throws Exception {
    Exception failure = new IOException("down");
    for (Exception thrown :
        List.of(
            failure,
            new InterruptedException(),
            new CancellationException(),
            new InterruptedIOException())) {
      FutureTask<Throwable> waiter;
      try (var turn = flights.enter("a")) {
        waiter =
            started(
                () -> {
                  try (var later = flights.enter("a")) {
                    return catchThrowable(later::throwSharedFailure);
                  }
                });
        turn.failUnlessStopped(thrown);
      }
      assertThat(waiter.get()).isSameAs(thrown == failure ? failure : null);
    }
  }

  @Test
  void anInterruptEndsAWaitAndKeepsItsFlag() throws Exception {
    try (var turn = flights.enter("a")) {
      FutureTask<Boolean> waiter =
          started(
              () -> {
                Thread.currentThread().interrupt();
                assertThatThrownBy(() -> flights.enter("a"))
                    .isInstanceOf(CancellationException.class);
                return Thread.interrupted();
              });
      assertThat(waiter.get()).isTrue();
      assertThat(turn.isCurrent()).isTrue();
    }
  }
}
