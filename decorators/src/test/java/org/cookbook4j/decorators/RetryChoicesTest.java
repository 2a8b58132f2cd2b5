package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which failures are retried, after how long, and who hears of it. */
class RetryChoicesTest {
  private static final Retrying AT_ONCE = Retrying.ofAttempts(3).withDelay(Duration.ZERO);

  private static int attempts(Retrying retrying, Throwable failure) {
    AtomicInteger runs = new AtomicInteger();
    Interceptor failing =
        call -> {
          runs.incrementAndGet();
          throw failure;
        };
    assertThat(catchThrowable(Decorators.runnable(() -> {}, retrying, failing)::run))
        .isSameAs(failure);
    return runs.get();
  }

  @Test
  void typesMatchCausesToo() {
    Retrying io = AT_ONCE.on(IOException.class).except(FileNotFoundException.class);
    assertThat(attempts(io, new RuntimeException(new UncheckedIOException(new IOException()))))
        .isEqualTo(3);
    assertThat(attempts(io, new UncheckedIOException(new FileNotFoundException()))).isOne();
    assertThat(attempts(io, new IllegalStateException())).isOne();
    assertThat(attempts(io, new AssertionError(new IOException()))).isOne();
    assertThat(attempts(io, new CallTimeoutException("late", new IOException()))).isOne();
    assertThat(attempts(io.when(failure -> false), new IOException())).isOne();
    assertThatIllegalArgumentException().isThrownBy(AT_ONCE::on);
  }

  @ParameterizedTest
  @CsvSource({
    "40001, 0, true",
    "40P01, 0, true",
    "08006, 0, true",
    "57P01, 0, true",
    "55P03, 0, true",
    "HY000, 1205, true",
    "70100, 1927, true",
    ", 5, true",
    "40002, 0, false",
    "40003, 0, false",
    "08007, 0, false",
    "23505, 0, false",
    "57014, 0, false",
    "HY000, 1364, false",
    "70100, 1317, false",
    ", 19, false"
  })
  void knowsTransientSqlStates(String state, int code, boolean retried) {
    assertThat(new TransientSql().test(new RuntimeException(new SQLException("", state, code))))
        .isEqualTo(retried);
  }

  @Test
  void goesByTypeOnlyWhereThereIsNoState() {
    assertThat(new TransientSql())
        .accepts(
            new SQLTransientConnectionException("pool is empty"), new SQLRecoverableException())
        .rejects(new SQLTransientConnectionException("signalled", "45000"), new IOException());
  }

  static class RetryAfter implements Function<Throwable, Optional<Duration>> {
    @Override
    public Optional<Duration> apply(Throwable failure) {
      return Optional.ofNullable(failure.getMessage()).map(Duration::parse);
    }
  }

  @Test
  void takesThePauseFromTheFailureAndNeverComesBackEarly() {
    List<Duration> pauses = new ArrayList<>();
    Retrying polite =
        Retrying.ofAttempts(2)
            .withMaxDelay(Duration.ofMinutes(1))
            .withDelayFrom(new RetryAfter())
            .withSleeper(pauses::add);
    attempts(polite.withJitter(1), new IOException("PT30S"));
    attempts(polite, new IOException("PT-1S"));
    attempts(polite, new IOException());
    assertThat(attempts(polite, new IOException("PT2M"))).isOne();
    assertThat(pauses).extracting(Duration::toMillis).containsExactly(30_000L, 0L, 100L);
  }

  @Test
  void aListenerThatThrowsEndsTheAttempts() {
    IOException failure = new IOException();
    assertThat(
            attempts(
                AT_ONCE.withListener((call, attempt, seen, pause) -> Math.floorDiv(1, 0)), failure))
        .isOne();
    assertThat(failure.getSuppressed()).singleElement().isInstanceOf(ArithmeticException.class);
  }

  static class Noting implements Retrying.Listener {
    @Override
    public void beforeRetry(Call call, int attempt, Throwable failure, Duration pause) {
      ((Client) call.target()).heard.add(attempt + " " + pause);
    }
  }

  static class Client {
    final List<String> heard = new ArrayList<>();

    @Retry(
        when = TransientSql.class,
        except = IOException.class,
        delayFrom = RetryAfter.class,
        listener = Noting.class,
        evenAfterCommit = true)
    void send(Exception failure) throws Exception {
      throw failure;
    }
  }

  @Test
  void theAnnotationHasTheSameChoices() {
    Client client = Decorators.create(Client.class);
    SQLException conflict = new SQLException("PT0.001S", "40001");
    catchThrowable(() -> client.send(new IOException("PT0S", conflict)));
    catchThrowable(() -> client.send(new SQLException("PT0S", "23505")));
    catchThrowable(() -> client.send(conflict));
    assertThat(client.heard).containsExactly("1 PT0.001S", "2 PT0.001S");
  }
}
