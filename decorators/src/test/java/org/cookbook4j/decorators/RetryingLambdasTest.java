package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.cookbook4j.testing.Serialization;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;

class RetryingLambdasTest {
  private final Retrying thrice = Retrying.ofAttempts(3).withDelay(Duration.ZERO);
  private final AtomicInteger calls = new AtomicInteger();

  private String failTwice() throws IOException {
    if (calls.incrementAndGet() % 3 != 0) {
      throw new IOException("attempt " + calls);
    }
    return "done";
  }

  @Test
  void eachCallHasItsOwnAttemptsAndPauses() throws IOException {
    List<Duration> pauses = new ArrayList<>();
    Retrying retrying = thrice.withDelay(Duration.ofSeconds(1)).withSleeper(pauses::add);
    assertThat(retrying.call(this::failTwice)).isEqualTo("done");
    retrying.run(this::failTwice);
    assertThat(pauses).map(Duration::toSeconds).containsExactly(1L, 2L, 1L, 2L);
  }

  @Test
  void theLastFailureComesThroughAsItIs() {
    assertThatThrownBy(() -> Retrying.ofAttempts(2).withDelay(Duration.ZERO).call(this::failTwice))
        .isExactlyInstanceOf(IOException.class)
        .hasMessage("attempt 2");
    assertThatThrownBy(
            () ->
                thrice.call(
                    () -> {
                      throw new AssertionError(calls.incrementAndGet());
                    }))
        .isInstanceOf(AssertionError.class)
        .hasMessage("3");
  }

  @Test
  void retriesUnwantedResultsAndFailedFutures() {
    assertThat(thrice.<Integer>whenResult(n -> n < 3).call(calls::incrementAndGet)).isEqualTo(3);
    CompletableFuture<Integer> later =
        thrice.call(
            () ->
                calls.incrementAndGet() < 6
                    ? CompletableFuture.<Integer>failedFuture(new IOException())
                    : CompletableFuture.completedFuture(calls.get()));
    assertThat(later.join()).isEqualTo(6);
  }

  @Test
  void committedWorkIsNotRepeated() throws SQLException {
    JdbcDataSource database = new JdbcDataSource();
    database.setURL("jdbc:h2:mem:lambdas");
    Transactions transactions = Transactions.of(database);
    try (var keeper = database.getConnection();
        var statement = keeper.createStatement()) {
      statement.execute("create table paid(n int)");
      assertThatThrownBy(
              () ->
                  thrice.run(
                      () -> {
                        transactions.run(
                            each -> each.createStatement().execute("insert into paid values (1)"));
                        failTwice();
                      }))
          .hasMessage("attempt 1")
          .hasStackTraceContaining("evenAfterCommit");
    }
  }

  @Test
  void stillTravelsAfterACall() throws IOException {
    thrice.call(this::failTwice);
    assertThat(Serialization.roundTrip(thrice).call(this::failTwice)).isEqualTo("done");
  }
}
