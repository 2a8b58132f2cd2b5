package org.cookbook4j.timemoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;

class RepeaterTest {
  private final FakeTime time = new FakeTime();
  private final List<Exception> failures = new CopyOnWriteArrayList<>();

  private List<Long> startsOf(Repeater repeater, long... secondsOfWork)
      throws InterruptedException {
    List<Long> starts = new ArrayList<>();
    Job job =
        () -> {
          starts.add(time.instant().getEpochSecond());
          time.sleep(Duration.ofSeconds(secondsOfWork[starts.size() - 1]));
          throw new IOException("run " + starts.size());
        };
    assertThat(
            repeater
                .withRuns(secondsOfWork.length)
                .withClock(time)
                .withSleeper(time)
                .run(job, failures::add))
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
    assertThat(startsOf(Repeater.atFixedDelay(Duration.ofSeconds(10)), 3, 25, 1))
        .containsExactly(0L, 13L, 48L);
  }

  @SuppressWarnings("deprecation")
  static final class OldTime implements Repeater.Timekeeper, Serializable {
    long now = Long.MAX_VALUE - 15;

    @Override
    public long nanoTime() {
      return now;
    }

    @Override
    public void sleep(Duration duration) {
      now += Math.min(duration.toNanos(), 4);
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  void aTimekeeperStillWorksWhenItOverflowsOrWakesEarly() throws Exception {
    OldTime old = new OldTime();
    long origin = old.now;
    List<Long> starts = new ArrayList<>();
    Repeater repeater = Repeater.atFixedRate(Duration.ofNanos(10)).withRuns(3).withTimekeeper(old);
    repeater.run(() -> starts.add(old.now - origin), failures::add);
    assertThat(starts).containsExactly(0L, 10L, 20L);
    assertThat(Serialization.roundTrip(repeater).run(() -> Integer.parseInt("x"), failures::add))
        .isEqualTo(3);
  }

  @Test
  void anInterruptStopsTheRuns() {
    Repeater endless =
        Repeater.atFixedRate(Duration.ofSeconds(1)).withClock(time).withSleeper(time);
    assertThatThrownBy(() -> endless.run(() -> Thread.currentThread().interrupt(), failures::add))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void aTimeoutIsAFailureAndPassesOtherFailuresOn() throws Exception {
    Job stuck = () -> new CountDownLatch(1).await();
    Repeater.atFixedRate(Duration.ofSeconds(1))
        .withRuns(2)
        .withClock(time)
        .withSleeper(time)
        .run(stuck.withTimeout(Duration.ofMillis(1)), failures::add);
    assertThat(failures).hasSize(2).allMatch(TimeoutException.class::isInstance);
    Job missing = Job.ofCommand(List.of("no-such-program-here"));
    assertThatThrownBy(missing.withTimeout(Duration.ofDays(1))::run)
        .isInstanceOf(IOException.class);
  }

  @Test
  @SuppressWarnings("deprecation")
  void theOldFactoryStillWorksAndARepeaterTravels() throws Exception {
    assertThat(
            startsOf(
                Serialization.roundTrip(Repeater.withFixedDelay(Duration.ofSeconds(10))), 3, 1))
        .containsExactly(0L, 13L);
    Repeater real = Repeater.atFixedDelay(Duration.ofNanos(1_000)).withRuns(2);
    assertThat(real.run(() -> Integer.parseInt("x"), failures::add)).isEqualTo(2);
  }

  @Test
  void anErrorEndsTheRuns() {
    Error error = new AssertionError();
    Job broken =
        () -> {
          throw error;
        };
    Repeater repeater = Repeater.atFixedRate(Duration.ofNanos(1)).withRuns(2);
    assertThatThrownBy(() -> repeater.run(broken, failures::add)).isSameAs(error);
    assertThat(failures).isEmpty();
  }
}
