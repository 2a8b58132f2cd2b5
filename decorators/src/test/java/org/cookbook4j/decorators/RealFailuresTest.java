package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.cookbook4j.decorators.Transactional.Isolation;
import org.cookbook4j.testing.DatabaseServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.postgresql.PGConnection;

/** Failures that the database itself produces. What is stored must be what was reported. */
@Timeout(120)
class RealFailuresTest extends DatabaseTest {
  private static final Retrying TRANSIENT =
      Retrying.ofAttempts(3).withDelay(Duration.ZERO).when(new TransientSql());

  enum Failure {
    DUPLICATE_KEY,
    WRONG_SQL,
    DEADLOCK,
    SERIALIZATION,
    LOCK_TIMEOUT,
    KILLED_BACKEND
  }

  private final Transactions transactions =
      database.transactions.withIsolation(Isolation.REPEATABLE_READ);
  private final AtomicBoolean armed = new AtomicBoolean(true);
  private final AtomicInteger runs = new AtomicInteger();

  RealFailuresTest(Setup setup) {
    super(setup);
  }

  @BeforeEach
  void makeRows() throws SQLException {
    database.outside("create table stock (id int primary key, n int)");
    database.outside(
        "insert into stock values (1, 0), (2, 0), (3, 0), (4, 0), (5, 0), (6, 0), (7, 0)");
  }

  /** Does nothing the second time. */
  private void provoke(Failure failure) throws Exception {
    if (!armed.getAndSet(false)) {
      return;
    }
    switch (failure) {
      case DUPLICATE_KEY -> database.run("insert into stock values (1, 0)");
      case WRONG_SQL -> database.run("select * from nowhere");
      case DEADLOCK -> deadlock();
      case SERIALIZATION -> {
        database.run(on("select 1", "select 1", "set innodb_snapshot_isolation = on"));
        database.read("select n from stock where id = 1");
        database.outside("update stock set n = n + 1 where id = 1");
        database.run("update stock set n = n + 1 where id = 1");
      }
      case LOCK_TIMEOUT -> {
        Connection rival = rivalHoldingRows();
        try (rival) {
          database.run("select * from stock where id = 2 for update nowait");
        }
      }
      case KILLED_BACKEND -> {
        database.killBackend();
        database.run("select 1");
      }
    }
    throw new AssertionError("no failure");
  }

  private Connection rivalHoldingRows() throws SQLException {
    Connection rival = DriverManager.getConnection(database.url);
    rival.setAutoCommit(false);
    try (Statement statement = rival.createStatement()) {
      statement.execute(on("select 1", "set deadlock_timeout = '1h'", "select 1"));
      for (int id = 2; id <= 7; id++) {
        statement.execute("update stock set n = n + 1 where id = " + id);
      }
    }
    return rival;
  }

  /** The rival never looks for a deadlock on PostgreSQL, and has more to lose on MariaDB. */
  private void deadlock() throws Exception {
    assumeTrue(setup.server() != null, "H2 picks its victim by age");
    database.run("update stock set n = n + 1 where id = 1");
    Connection rival = rivalHoldingRows();
    Future<?> waiting =
        Fixtures.started(
            () -> {
              try (rival) {
                return rival.createStatement().execute("update stock set n = 9 where id = 1");
              }
            });
    String waits = on("", "select count(*) from pg_locks where not granted", "select 1");
    while (database.readOutside(waits) == 0) {
      assertThat(waiting).isNotDone();
    }
    database.run("update stock set n = n + 1 where id = 2");
  }

  private Callable<Integer> writingAround(Callable<?> middle) {
    return () -> {
      int run = runs.incrementAndGet();
      database.insert(10 * run);
      middle.call();
      database.insert(10 * run + 1);
      return run;
    };
  }

  private Callable<Object> failing(Failure failure) {
    return () -> {
      provoke(failure);
      return null;
    };
  }

  private static boolean isTransient(Failure failure) {
    return failure != Failure.DUPLICATE_KEY && failure != Failure.WRONG_SQL;
  }

  @ParameterizedTest
  @EnumSource
  void aRetryRepeatsOnlyWhatMayPass(Failure failure) throws Exception {
    Callable<Integer> call =
        Decorators.callable(
            writingAround(failing(failure)),
            FallingBack.to(0).when(SQLException.class::isInstance),
            TRANSIENT,
            transactions);
    assertThat(call.call()).isEqualTo(isTransient(failure) ? 2 : 0);
    assertThat(database.rows()).isEqualTo(isTransient(failure) ? List.of(20, 21) : List.of());
  }

  @ParameterizedTest
  @EnumSource
  void aCaughtFailureCommitsOnlyIfTheTransactionLivedOn(Failure failure) throws Exception {
    assumeTrue(setup.server() != null || failure != Failure.DEADLOCK);
    List<Throwable> caught = new ArrayList<>();
    Callable<Boolean> work =
        () -> {
          database.insert(1);
          caught.add(catchThrowable(() -> provoke(failure)));
          return caught.add(catchThrowable(() -> database.insert(2)));
        };
    Throwable thrown = catchThrowable(Decorators.callable(work, transactions)::call);
    assertThat(caught.get(0)).isInstanceOf(SQLException.class);
    if (on(
        !isTransient(failure) || failure == Failure.LOCK_TIMEOUT, false, !isTransient(failure))) {
      assertThat(thrown).isNull();
      assertThat(database.rows()).containsExactly(1, 2);
    } else {
      assertThat(thrown).isExactlyInstanceOf(SQLException.class).hasMessageContaining("gave up");
      assertThat(new TransientSql().test(thrown)).as("%s", thrown).isEqualTo(isTransient(failure));
      assertThat(database.rows()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aNestedFallbackGoesOnOnlyIfTheCallersWorkIsStillThere(Failure failure) throws Exception {
    assumeTrue(setup.server() != null || failure != Failure.DEADLOCK);
    Callable<Object> optional =
        Decorators.callable(
            () -> {
              database.insert(-runs.get());
              return failing(failure).call();
            },
            FallingBack.to(null),
            transactions);
    int run = Decorators.callable(writingAround(optional), TRANSIENT, transactions).call();
    boolean survives =
        on(
            failure != Failure.SERIALIZATION && failure != Failure.KILLED_BACKEND,
            failure != Failure.KILLED_BACKEND,
            !isTransient(failure));
    assertThat(run).isEqualTo(survives ? 1 : 2);
    assertThat(database.rows()).isEqualTo(survives ? List.of(10, 11) : List.of(-2, 20, 21));
  }

  @Test
  void aMethodsOwnSavepointMendsAFailure() throws Exception {
    transactions.run(
        connection -> {
          Savepoint first = connection.setSavepoint();
          database.insert(1);
          connection.rollback(first);
          database.insert(2);
          database.run("savepoint written");
          assertThatThrownBy(() -> provoke(Failure.DUPLICATE_KEY)).isInstanceOf(SQLException.class);
          database.run("rollback to savepoint written");
          database.insert(3);
        });
    assertThat(database.rows()).containsExactly(2, 3);
  }

  @Test
  void aFailureBehindUnwrapIsNoticedToo() throws Exception {
    assumeTrue(setup.server() == DatabaseServer.POSTGRESQL);
    assertThatThrownBy(
            () ->
                transactions.run(
                    connection -> {
                      database.insert(1);
                      var copying = connection.unwrap(PGConnection.class).getCopyAPI();
                      catchThrowable(() -> copying.copyIn("copy nowhere from stdin"));
                    }))
        .hasMessageContaining("gave up");
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void workThatAStatementCommittedIsNotRepeated() throws Exception {
    assumeTrue(setup.server() != DatabaseServer.POSTGRESQL, "its changes of schema roll back");
    Callable<Integer> work =
        writingAround(
            () -> {
              database.run("create table extra (n int)");
              throw new SQLException("later", "40001");
            });
    Throwable failure = catchThrowable(Decorators.callable(work, TRANSIENT, transactions)::call);
    assertThat(failure.getSuppressed()[0]).hasMessageContaining("may be stored");
    assertThat(database.rows()).containsExactly(10);
    transactions.run(
        connection -> {
          database.insert(1);
          catchThrowable(() -> database.run("create table extra (n int)"));
          database.insert(2);
        });
    assertThat(database.rows()).containsExactly(1, 2, 10);
  }

  @Test
  void aBackendThatIsKilledJustBeforeTheCommitLeavesItsOutcomeUnknown() throws Exception {
    Callable<Object> work =
        () -> {
          database.insert(runs.incrementAndGet());
          database.killBackend();
          return null;
        };
    assertThatThrownBy(Decorators.callable(work, TRANSIENT, transactions)::call)
        .isInstanceOf(UnknownOutcomeException.class);
    assertThat(runs).hasValue(1);
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void aLostReplyToACommitIsNeitherRetriedNorAnsweredFor() throws Exception {
    assumeTrue(setup.server() != null, "H2 has no socket");
    try (Relay relay = new Relay(database.url);
        HikariDataSource pool = Database.pool(relay.url, 1)) {
      Transactions relayed = Transactions.of(pool);
      Callable<String> work =
          () -> {
            relayed.connection().createStatement().execute("insert into t values (1)");
            relayed.afterCommit(runs::incrementAndGet);
            relay.loseNextReply();
            return "placed";
          };
      assertThatThrownBy(
              Decorators.callable(work, FallingBack.to("not placed"), TRANSIENT, relayed)::call)
          .isInstanceOf(UnknownOutcomeException.class);
      assertThat(database.rows()).containsExactly(1);
      assertThat(runs).hasValue(0);
    }
  }

  @Test
  void aCommitThatTheDatabaseRefusesIsAPlainFailure() throws Exception {
    assumeTrue(setup.server() == DatabaseServer.POSTGRESQL, "only it defers a constraint");
    database.outside("alter table t add unique (n) deferrable initially deferred");
    assertThatThrownBy(
            () -> transactions.run(connection -> database.run("insert into t values (1), (1)")))
        .isNotInstanceOf(UnknownOutcomeException.class)
        .hasFieldOrPropertyWithValue("SQLState", "23505");
  }
}
