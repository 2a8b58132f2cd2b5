package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.cookbook4j.testing.DatabaseServer;
import org.h2.jdbc.JdbcConnection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.jdbc.PgConnection;

/** What a retry, a fallback and a time limit do about the transactions inside their call. */
@Timeout(120)
class CommittedWorkTest extends DatabaseTest {
  private static final Retrying RETRY = Retrying.ofAttempts(3).withDelay(Duration.ZERO);

  /** Long enough that the work before a wait is done in time on a busy machine. */
  private static final TimeLimit LIMIT = TimeLimit.of(Duration.ofSeconds(1));

  private final Transactions transactions = database.transactions;
  private final AtomicInteger runs = new AtomicInteger();

  CommittedWorkTest(Setup setup) {
    super(setup);
  }

  private Callable<String> failingAfter(String sql) {
    return () -> {
      runs.incrementAndGet();
      transactions.run(connection -> database.run(sql));
      throw new IOException("later");
    };
  }

  private static void awaitInterrupt() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
  }

  @Test
  void aCallThatHasStoredWorkIsNeitherRepeatedNorAnsweredFor() throws Exception {
    Callable<String> work = failingAfter("insert into t values (1)");
    Throwable failure =
        catchThrowable(Decorators.callable(work, FallingBack.to("no"), RETRY)::call);
    assertThat(failure).hasMessage("later");
    assertThat(failure.getSuppressed())
        .hasSize(2)
        .allSatisfy(
            reason ->
                assertThat(reason).hasMessageContainingAll("has committed", "evenAfterCommit"));
    assertThat(database.rows()).containsExactly(1);

    assertThat(
            Decorators.callable(
                    work, FallingBack.to("no").evenAfterCommit(), RETRY.evenAfterCommit())
                .call())
        .isEqualTo("no");
    assertThat(database.rows()).hasSize(4);
  }

  @Test
  void aCallThatHasOnlyReadIs() throws Exception {
    Callable<String> work = failingAfter("select count(*) from t where 'insert' <> ''");
    assertThat(Decorators.callable(work, FallingBack.to("no"), RETRY).call()).isEqualTo("no");
    assertThat(runs).hasValue(3);
  }

  @Test
  void postgresqlIsAskedWhetherAQueryWrote() throws Exception {
    assumeTrue(setup.server() == DatabaseServer.POSTGRESQL);
    database.outside(
        "create function add() returns int language sql as 'insert into t values (1) returning n'");
    assertThatThrownBy(Decorators.callable(failingAfter("select add()"), RETRY)::call)
        .hasMessage("later");
    assertThat(database.rows()).containsExactly(1);
  }

  @Test
  void aReadThroughTheDriversOwnConnectionIsRetriedOnlyWhereTheDatabaseTells() {
    Class<?> driversType =
        on(JdbcConnection.class, PgConnection.class, org.mariadb.jdbc.Connection.class);
    Callable<Object> work =
        () -> {
          runs.incrementAndGet();
          transactions.run(
              connection ->
                  ((Connection) connection.unwrap(driversType))
                      .createStatement()
                      .execute("select 1"));
          throw new IOException("later");
        };
    assertThatThrownBy(Decorators.callable(work, RETRY)::call).hasMessage("later");
    assertThat(runs).hasValue(on(1, 3, 1));
  }

  @Test
  void aFailureAfterTheCallsOwnCommitIsNotRetried() throws SQLException {
    Callable<Integer> pay =
        () -> {
          database.insert(runs.incrementAndGet());
          return 0;
        };
    Interceptor audit = Interceptors.after((call, result) -> 1 / (int) result);
    assertThatThrownBy(Decorators.callable(pay, RETRY, audit, transactions)::call)
        .isInstanceOf(ArithmeticException.class);
    assertThat(database.rows()).containsExactly(1);
  }

  @Test
  void anUnknownOutcomeHasItsOwnTypeWhetherOrNotTheMethodDeclaresIt() throws SQLException {
    Callable<Integer> pay =
        Decorators.callable(() -> database.read("select 1") + write(), transactions);
    for (SQLException lost :
        List.of(
            new SQLException("lost", "08006"),
            new SQLException("lost", "40003"),
            new SQLException("lost", "57P01"),
            new SQLTimeoutException(),
            new SQLRecoverableException(),
            new SQLTransientConnectionException(),
            new SQLNonTransientConnectionException())) {
      database.failOnce("commit[]", lost);
      assertThatThrownBy(Decorators.callable(pay::call, RETRY)::call)
          .isInstanceOf(UnknownOutcomeException.class)
          .hasFieldOrPropertyWithValue("SQLState", lost.getSQLState())
          .cause()
          .isSameAs(lost);
    }
    database.failOnce("commit[]", new SQLException("lost"));
    database.failOnce("rollback[]", new SQLException("still lost"));
    assertThatThrownBy(
            Decorators.supplier(this::write, FallingBack.to(0), RETRY, transactions)::get)
        .isInstanceOf(UnknownOutcomeException.Unchecked.class);
    assertThat(runs).hasValue(8);
  }

  private int write() {
    try {
      database.insert(runs.incrementAndGet());
      return runs.get();
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aLostCommitOfAReadOnlyTransactionIsRetried() throws Exception {
    database.failOnce("commit[]", new SQLException("lost", "08006"));
    assertThat(
            Decorators.callable(() -> database.read("select 7"), RETRY, transactions.readOnly())
                .call())
        .isEqualTo(7);
  }

  @Test
  void theLibrarysOwnWrapperDoesNotHideAFailedCommit() throws SQLException {
    database.failOnce("commit[]", new SQLException("conflict", "40001"));
    assertThat(
            Decorators.supplier(
                    this::write, RETRY.when(SQLException.class::isInstance), transactions)
                .get())
        .isEqualTo(2);
    database.failOnce("commit[]", new SQLException("conflict", "40001"));
    assertThat(database.set.create(Undeclared.class, this).write()).isEqualTo("40001");
    assertThat(database.rows()).containsExactly(2);
  }

  class Undeclared {
    @Fallback(value = "state", on = SQLException.class)
    @Transactional
    String write() {
      return "run " + CommittedWorkTest.this.write();
    }

    String state(SQLException failure) {
      return failure.getSQLState();
    }
  }

  @Test
  void aTransactionDoesNotCommitOnceItsCallersTimeIsUp() throws Exception {
    Runnable slow =
        Decorators.runnable(
            () -> {
              write();
              awaitInterrupt();
            },
            transactions);
    assertThatThrownBy(Decorators.runnable(slow::run, Retrying.ofAttempts(2), LIMIT)::run)
        .isInstanceOf(CallTimeoutException.class);
    assertThat(runs).hasValue(2);
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void aLateCallThatHasCommittedGivesItsResultOrFailsOnce() throws Exception {
    Callable<Integer> late =
        () -> {
          int run = transactions.call(connection -> write());
          awaitInterrupt();
          return run;
        };
    assertThat(Decorators.callable(late, RETRY, LIMIT).call()).isEqualTo(1);
    assertThatThrownBy(Decorators.callable(() -> late.call() / 0, RETRY, LIMIT)::call)
        .isInstanceOf(CallTimeoutException.class)
        .hasMessageContaining("has committed");
    assertThat(database.rows()).containsExactly(1, 2);
  }

  @Test
  void aTransactionThatOutlivesItsTimedOutCallerIsNotStartedAgainAndDoesNotCommit()
      throws Exception {
    CompletableFuture<Integer> pending = new CompletableFuture<>();
    var store =
        Decorators.supplier(
            () -> {
              write();
              return pending;
            },
            transactions);
    var result = Decorators.supplier(() -> store.get().thenApply(n -> n), RETRY, LIMIT).get();
    assertThat(catchThrowable(result::join).getCause().getSuppressed()[0])
        .hasMessageContaining("may still commit");
    pending.complete(1);
    assertThat(runs).hasValue(1);
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void anInterruptDoesNotSpoilACommit() throws Exception {
    transactions.run(
        connection -> {
          write();
          Thread.currentThread().interrupt();
        });
    assertThat(Thread.interrupted()).isTrue();
    assertThat(database.rows()).containsExactly(1);
  }

  private String endlessQuery() {
    return on(
        "select count(*) from system_range(1, 1e15) where rand() < 0",
        "select pg_sleep(3600)",
        "select sleep(3600)");
  }

  private int statementsRunning() throws SQLException {
    return database.readOutside(
        on(
            "select count(*) from information_schema.sessions where executing_statement like '%rand' || '()%'",
            "select count(*) from pg_stat_activity where wait_event = 'PgSleep'",
            "select count(*) from information_schema.processlist where state = 'User sleep'"));
  }

  @Test
  void aTimeLimitStopsTheStatementOnTheServer() throws Exception {
    Callable<Object> work =
        () -> {
          write();
          database.run(endlessQuery());
          return null;
        };
    assertThatThrownBy(Decorators.callable(work, transactions, LIMIT)::call)
        .isInstanceOf(CallTimeoutException.class);
    assertThat(statementsRunning()).isZero();
    assertThat(Thread.interrupted()).isFalse();
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void aCallersTransactionOutlivesANestedWaitForALockThatTimesOut() throws Exception {
    database.outside("create table stock (id int primary key)");
    database.outside("insert into stock values (1)");
    try (Connection rival = DriverManager.getConnection(database.url)) {
      rival.setAutoCommit(false);
      rival.createStatement().execute("delete from stock");
      Callable<String> blocked =
          () -> {
            write();
            database.run("delete from stock");
            return "done";
          };
      Callable<String> optional = Decorators.callable(blocked, FallingBack.to("busy"), LIMIT);
      assertThat(
              transactions.<String, Exception>call(
                  connection -> write() + optional.call() + write()))
          .isEqualTo("1busy3");
    }
    assertThat(database.rows()).containsExactly(1, 3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTimeLimitStopsAResultThatIsBeingFetched(boolean stalls) throws Exception {
    assumeTrue(setup.server() != null, "H2 reads the whole result at once");
    String rows =
        on("", "(select generate_series(1, 1e12::bigint) seq) s", "seq_1_to_1000000000000");
    String stall =
        stalls
            ? " where case when seq > 90000 then "
                + on("", "pg_sleep(3600) is null", "sleep(3600)")
                + " else true end"
            : "";
    Callable<Integer> reading =
        () -> {
          try (Statement statement = transactions.connection().createStatement()) {
            statement.setFetchSize(1000);
            ResultSet result = statement.executeQuery("select seq from " + rows + stall);
            while (result.next()) {
              runs.incrementAndGet();
            }
            return 0;
          }
        };
    assertThatThrownBy(Decorators.callable(reading, transactions, LIMIT)::call)
        .isInstanceOf(CallTimeoutException.class);
    assertThat(runs).hasPositiveValue();
    assertThat(statementsRunning()).isZero();
  }

  @Test
  void noStatementStartsOnceTheTimeIsUp() {
    Callable<Object> work =
        () -> {
          transactions.connection();
          awaitInterrupt();
          database.run(endlessQuery());
          return null;
        };
    assertThatThrownBy(Decorators.callable(work, transactions, LIMIT)::call)
        .hasCauseInstanceOf(SQLTimeoutException.class);
  }

  @Test
  void cancellingAFutureStopsItsStatementInAnotherThread() throws Exception {
    CompletableFuture<Object> result =
        transactions.call(
            connection -> {
              write();
              Fixtures.started(() -> connection.createStatement().execute(endlessQuery()));
              return new CompletableFuture<>();
            });
    while (statementsRunning() == 0) {
      Thread.yield();
    }
    assertThat(result.cancel(true)).isTrue();
    assertThat(statementsRunning()).isZero();
    assertThat(database.rows()).isEmpty();
  }
}
