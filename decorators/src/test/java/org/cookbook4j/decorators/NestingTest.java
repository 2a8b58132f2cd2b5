package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mockito.Answers;
import org.mockito.ArgumentMatchers;
import org.postgresql.jdbc.PgConnection;

/** How policies meet across annotations, supertypes, sets, wrappers and nested calls. */
@Timeout(60)
class NestingTest extends DatabaseTest {

  interface Body {
    void run() throws Exception;
  }

  @Transactional
  interface Booking {
    int book() throws SQLException;
  }

  static class Flaky implements Booking {
    final Database database;

    int runs;

    Flaky(Database database) {
      this.database = database;
    }

    @Override
    @Retry(delayMillis = 0)
    @Synchronized
    public int book() throws SQLException {
      database.insert(++runs);
      if (runs < 3) {
        throw new SQLException("busy");
      }
      return runs;
    }

    @Transactional
    void inside(Body body) throws Exception {
      body.run();
    }

    @Memoize
    int register(int n) throws SQLException {
      runs++;
      database.insert(n);
      return n;
    }

    @Memoize
    int twice(int n) throws SQLException {
      return 2 * register(n);
    }

    @Memoize
    int pure() {
      return ++runs;
    }

    @Fallback("pure")
    @Transactional
    int optional() throws SQLException {
      database.insert(register(8) + 1);
      throw new SQLException("refused");
    }

    @Retry(delayMillis = 0)
    CompletableFuture<Integer> later(boolean writes) throws SQLException {
      if (writes) {
        database.insert(7);
      }
      return ++runs < 3
          ? CompletableFuture.failedFuture(new IOException())
          : CompletableFuture.completedFuture(runs);
    }
  }

  private final Flaky flaky = database.set.create(Flaky.class, database);

  NestingTest(Setup setup) {
    super(setup);
  }

  private void rolledBack(Body body) {
    assertThatThrownBy(
            () ->
                flaky.inside(
                    () -> {
                      body.run();
                      throw new IOException("late");
                    }))
        .hasMessage("late");
  }

  @Test
  void aRetryGoesOutsideTheTransactionOfAnInterface() throws SQLException {
    assertThat(flaky.book()).isEqualTo(3);
    assertThat(database.rows()).containsExactly(3);
  }

  @Test
  void aNestedRetryRollsBackToASavepoint() throws Exception {
    flaky.inside(
        () -> {
          database.insert(0);
          flaky.book();
          database.insert(4);
        });
    assertThat(database.rows()).containsExactly(0, 3, 4);
  }

  @Test
  void aNestedRetrySeesWorkThroughTheDriversOwnConnection() throws Exception {
    AtomicInteger runs = new AtomicInteger();
    Class<?> driversType =
        on(JdbcConnection.class, PgConnection.class, org.mariadb.jdbc.Connection.class);
    flaky.inside(
        () -> {
          Connection own = (Connection) database.transactions.connection().unwrap(driversType);
          Decorators.callable(
                  () ->
                      own.createStatement()
                              .executeUpdate(
                                  "insert into t values (" + runs.incrementAndGet() + ")")
                          / (runs.get() - 1),
                  Retrying.ofAttempts(2).withDelay(Duration.ZERO))
              .call();
        });
    assertThat(database.rows()).containsExactly(2);
  }

  @Test
  void withoutSavepointsANestedRetryStopsAndNothingIsStored() throws SQLException {
    database.failOnce("setSavepoint[]", new SQLException("no savepoints"));
    assertThatThrownBy(
            () ->
                flaky.inside(
                    () -> {
                      database.insert(0);
                      assertThat(catchThrowable(flaky::book).getSuppressed()[0])
                          .hasMessageContainingAll("no retry", "book", "no savepoints");
                    }))
        .hasMessageContaining("rolled back");
    assertThat(flaky.runs).isEqualTo(1);
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void aNestedFutureIsRetriedOnlyIfItLeftTheTransactionAlone() throws Exception {
    assertThatThrownBy(() -> flaky.inside(() -> flaky.later(true)))
        .hasMessageContaining("rolled back");
    flaky.inside(() -> database.insert(flaky.later(false).get()));
    assertThat(database.rows()).containsExactly(3);
  }

  @Test
  void aNestedFallbackTakesBackOnlyItsOwnWork() throws Exception {
    flaky.inside(
        () -> {
          flaky.register(1);
          flaky.optional();
          flaky.register(1);
          flaky.register(8);
        });
    assertThat(database.rows()).containsExactly(1, 8);
  }

  @Test
  void aRollbackForgetsWhatReliedOnTheTransactionAndNothingElse() throws Exception {
    rolledBack(
        () -> {
          database.insert(0);
          flaky.pure();
          flaky.register(5);
          flaky.twice(5);
        });
    flaky.inside(() -> flaky.twice(5));
    assertThat(List.of(flaky.pure(), flaky.register(5), flaky.twice(5))).containsExactly(1, 5, 10);
    assertThat(database.rows()).containsExactly(5);
  }

  @Test
  void aRollbackToASavepointForgetsWhatCameAfterIt() throws Exception {
    flaky.inside(
        () -> {
          flaky.register(1);
          Savepoint savepoint = database.transactions.connection().setSavepoint();
          flaky.register(2);
          database.transactions.connection().rollback(savepoint);
          flaky.register(1);
          flaky.register(2);
        });
    assertThat(database.rows()).containsExactly(1, 2);
  }

  @Test
  void anotherThreadDoesNotGetAnUncommittedResult() throws SQLException {
    rolledBack(
        () -> {
          flaky.register(5);
          Fixtures.inParallel(
              1,
              () -> {
                flaky.inside(() -> flaky.register(5));
                return null;
              });
        });
    assertThat(database.rows()).containsExactly(5);
  }

  @Retry(delayMillis = 0)
  @Transactional
  static class Conflicted {
    final List<Connection> used = new ArrayList<>();

    void outer(Transactions transactions) throws SQLException {
      inner(transactions);
    }

    void inner(Transactions transactions) throws SQLException {
      used.add(transactions.connection());
      throw new SQLException("conflict", "40001");
    }
  }

  @Test
  void aRetryOnTheClassSpendsItsAttemptsOnWholeTransactions() {
    Conflicted conflicted = database.set.create(Conflicted.class);
    assertThatThrownBy(() -> conflicted.outer(database.transactions)).hasMessage("conflict");
    assertThat(conflicted.used).hasSize(3).doesNotHaveDuplicates();
  }

  static class Counter implements IntSupplier {
    @Override
    @Synchronized
    public int getAsInt() {
      return 0;
    }
  }

  @Test
  void theMonitorIsHeldAroundTheTransactionWhereverThatComesFrom() {
    Interceptor locked = call -> Thread.holdsLock(call.target()) ? 1 : call.proceed();
    DecoratorSet set = DecoratorSet.standard().around(database.transactions).around(locked);
    assertThat(set.create(Counter.class).getAsInt()).isEqualTo(1);
    assertThat(set.wrap(IntSupplier.class, Decorators.create(Counter.class)).getAsInt())
        .isEqualTo(1);
  }

  @Test
  void synchronizedTransactionsWaitForEachOthersFutures() throws Exception {
    var started = new LinkedBlockingQueue<CompletableFuture<String>>();
    Supplier<CompletableFuture<String>> save =
        Decorators.supplier(
            () -> {
              var future = new CompletableFuture<String>();
              started.add(future);
              return future;
            },
            database.transactions,
            Interceptors.synchronizedOnTarget());
    var results = List.of(save.get(), save.get(), save.get());
    assertThat(started).hasSize(1);
    assertThat(results.get(1).cancel(true)).isTrue();
    started.take().completeExceptionally(new IOException());
    started.take().complete("third");
    assertThat(results.get(2).get()).isEqualTo("third");
    assertThat(started).isEmpty();
  }

  @Test
  void neitherACacheNorAFallbackGetsRoundAnInterceptorOfTheUsers() throws Throwable {
    Interceptor rights = mock(Interceptor.class, Answers.CALLS_REAL_METHODS);
    when(rights.intercept(ArgumentMatchers.any()))
        .then(asked -> asked.<Call>getArgument(0).proceed())
        .thenThrow(new SecurityException());
    Retrying retry = Retrying.ofAttempts(1);
    Supplier<String> secret =
        Decorators.supplier(() -> "secret", retry, rights, Interceptors.memoized());
    assertThat(secret.get()).isEqualTo("secret");
    assertThatThrownBy(secret::get).isInstanceOf(SecurityException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Decorators.supplier(() -> "", retry, rights, FallingBack.to("")))
        .withMessageContaining("Supplier.get() cannot have @Retry around @Fallback");
  }

  @Test
  void aTimeoutRollsBackABodyThatIgnoresIt() throws SQLException {
    Callable<String> stubborn =
        () -> {
          database.insert(1);
          while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
          }
          return "late";
        };
    assertThatThrownBy(
            Decorators.callable(
                    stubborn, TimeLimit.of(Duration.ofMillis(20)), database.transactions)
                ::call)
        .isInstanceOf(CallTimeoutException.class);
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void aCancelledFutureRollsBackAndItsConnectionIsNoLongerLent() throws Exception {
    List<Statement> kept = new ArrayList<>();
    Callable<CompletableFuture<String>> save =
        () -> {
          database.insert(1);
          kept.add(database.transactions.connection().createStatement());
          return new CompletableFuture<>();
        };
    assertThat(
            Decorators.callable(
                    save, Interceptors.memoized(), Retrying.ofAttempts(2), database.transactions)
                .call()
                .cancel(true))
        .isTrue();
    assertThatThrownBy(() -> kept.get(0).execute("insert into t values 2"))
        .hasMessageContaining("has ended");
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void whateverACancellationRacesWithTheStoredRowsAreThoseReported() throws Exception {
    List<Integer> reported = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(2);
    Function<Integer, CompletableFuture<Integer>> save =
        Decorators.function(
            n -> CompletableFuture.supplyAsync(() -> n, pool),
            database.transactions,
            Interceptors.synchronizedOnTarget(),
            Retrying.ofAttempts(2),
            Interceptors.memoized(),
            call -> {
              database.insert((int) call.argument(0));
              return call.proceed();
            });
    for (int round = 0; round < 300; round++) {
      var results = IntStream.range(3 * round, 3 * round + 3).mapToObj(save::apply).toList();
      for (int i = 0; i < round % 7; i++) {
        Thread.yield();
      }
      results.get(round % 2).cancel(true);
      results.stream()
          .map(result -> result.exceptionally(cancelled -> null).join())
          .filter(Objects::nonNull)
          .forEach(reported::add);
    }
    pool.shutdown();
    assertThat(database.rows()).isEqualTo(reported).hasSizeGreaterThanOrEqualTo(600);
  }

  static class Account {
    final CompletableFuture<Void> pending = new CompletableFuture<>();
    final List<String> steps = new CopyOnWriteArrayList<>();

    @Synchronized
    @Transactional
    CompletableFuture<Void> deposit() {
      steps.add("deposit");
      return pending;
    }

    @Synchronized
    @Transactional
    int balance() {
      steps.add("balance");
      return steps.size();
    }

    @Synchronized
    @Transactional
    int audit() {
      return balance();
    }
  }

  @Test
  void aPlainSynchronizedTransactionWaitsForAFuturesButNotForItsOwnCaller() throws Exception {
    Account account = database.set.create(Account.class);
    account.deposit();
    FutureTask<Integer> audit = Fixtures.startedUntilIdle(account::audit);
    CompletableFuture<Void> queued = account.deposit();
    assertThat(account.steps).containsExactly("deposit");
    account.pending.complete(null);
    queued.get();
    assertThat(audit.get()).isEqualTo(2);
    flaky.inside(account::balance);
    assertThat(account.steps).containsExactly("deposit", "balance", "deposit", "balance");
  }

  @Test
  void aNestedRetryOnAResultLeavesItsAttemptsToTheSameRetryOutside() throws Exception {
    class Steps {
      int outer() throws SQLException {
        return inner();
      }

      int inner() throws SQLException {
        database.insert(++flaky.runs);
        return flaky.runs;
      }
    }
    Steps steps =
        DecoratorSet.standard()
            .around(
                Retrying.ofAttempts(3).withDelay(Duration.ZERO).whenResult((Integer n) -> n < 3))
            .around(database.transactions)
            .create(Steps.class, this);
    assertThat(steps.outer()).isEqualTo(3);
    assertThat(database.rows()).containsExactly(3);
  }

  @Test
  void aConflictAtTheCommitIsRetriedEvenIfTheRollbackFailsToo() throws Exception {
    database.failOnce("commit[]", new SQLException("conflict", "40001"));
    database.failOnce("rollback[]", new SQLException("nothing to roll back"));
    Decorators.callable(
            () -> flaky.register(4),
            Retrying.ofAttempts(2).withDelay(Duration.ZERO),
            database.transactions)
        .call();
    assertThat(database.rows()).containsExactly(4);
  }
}
