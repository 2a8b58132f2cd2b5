package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.cookbook4j.decorators.Transactional.Isolation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cache never keeps what a transaction has replaced, and never waits for its own caller. */
@Timeout(60)
class CacheAndTransactionsTest extends DatabaseTest {
  class Prices {
    final CountDownLatch computing = new CountDownLatch(1);
    final CountDownLatch locked = new CountDownLatch(1);

    @Memoize
    @Transactional
    int price(int item) throws SQLException {
      return database.read("select n from t");
    }

    @Memoize
    @Transactional
    int touch() throws Exception {
      computing.countDown();
      locked.await();
      database.run("update t set n = n + 1");
      return 1;
    }
  }

  private final Transactions transactions = database.transactions;
  private final Prices prices = database.set.create(Prices.class, this);

  CacheAndTransactionsTest(Setup setup) {
    super(setup);
  }

  @BeforeEach
  void setPrice() throws SQLException {
    database.outside("insert into t values (1)");
  }

  private void raise(boolean oneKey) throws SQLException {
    database.run("update t set n = 2");
    if (oneKey) {
      Decorators.forget(prices, "price", 7);
    } else {
      Decorators.forget(prices);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReaderBeforeTheCommitDoesNotBringTheOldValueBack(boolean oneKey) throws Exception {
    transactions.run(
        connection -> {
          assertThat(prices.price(7)).isEqualTo(1);
          raise(oneKey);
          assertThat(Fixtures.started(() -> prices.price(7)).get()).isEqualTo(1);
          assertThat(prices.price(7)).isEqualTo(2);
        });
    assertThat(prices.price(7)).isEqualTo(2);
    database.outside("update t set n = 3");
    assertThat(prices.price(7)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void norDoesOneWithAnOlderSnapshot(boolean oneKey) throws Exception {
    transactions
        .withIsolation(Isolation.REPEATABLE_READ)
        .run(
            connection -> {
              database.read("select n from t");
              Fixtures.started(
                      () ->
                          transactions.call(
                              own -> {
                                raise(oneKey);
                                return null;
                              }))
                  .get();
              assertThat(prices.price(7)).isEqualTo(1);
            });
    assertThat(prices.price(7)).isEqualTo(2);
  }

  @Test
  void afterARollbackTheCacheFillsAgainAndOtherKeysNeverStopped() throws Exception {
    assertThatThrownBy(
            () ->
                transactions.run(
                    connection -> {
                      raise(true);
                      raise(true);
                      Fixtures.started(() -> prices.price(8) + prices.price(8)).get();
                      throw new SQLException("late");
                    }))
        .hasMessage("late");
    assertThat(List.of(prices.price(7), prices.price(7))).containsOnly(1);
    assertThat(Decorators.statistics(prices, "price")).isEqualTo(new Memoizing.Statistics(2, 2, 2));
  }

  @Test
  void aTransactionThatHoldsARowWhichTheComputationNeedsStopsWaiting() throws Exception {
    Future<Integer> first = Fixtures.started(prices::touch);
    prices.computing.await();
    transactions.run(
        connection -> {
          database.run("update t set n = 10");
          prices.locked.countDown();
          prices.touch();
        });
    assertThat(first.get()).isEqualTo(1);
    assertThat(database.rows()).containsExactly(12);
  }

  @Test
  void norDoesOneWaitThatHoldsThePoolsLastConnection() throws Exception {
    try (HikariDataSource pool = Database.pool(database.url, 1)) {
      Transactions pooled = Transactions.of(pool);
      Callable<Integer> value =
          Decorators.callable(
              () -> Database.numbers(pooled.connection(), "select n from t").get(0),
              Interceptors.memoized(),
              pooled);
      Future<Integer> queued =
          pooled.call(
              connection -> {
                Future<Integer> first = Fixtures.startedUntilIdle(value);
                assertThat(value.call()).isEqualTo(1);
                return first;
              });
      assertThat(queued.get()).isEqualTo(1);
    }
  }

  @Test
  void aFailureThatCameFromOneCallersTransactionIsNotShared() throws Exception {
    CompletableFuture<Void> go = new CompletableFuture<>();
    Callable<Integer> ratio =
        Decorators.callable(
            () -> {
              int n = database.read("select n from t");
              prices.computing.countDown();
              go.join();
              return 6 / n;
            },
            Interceptors.memoized(),
            transactions);
    Future<Integer> spoiled =
        Fixtures.started(
            () ->
                transactions.call(
                    connection -> {
                      database.run("update t set n = 0");
                      return ratio.call();
                    }));
    prices.computing.await();
    Future<Integer> sound = Fixtures.startedUntilIdle(ratio);
    go.complete(null);
    assertThat(catchThrowable(spoiled::get)).hasCauseInstanceOf(ArithmeticException.class);
    assertThat(sound.get()).isEqualTo(6);
  }
}
