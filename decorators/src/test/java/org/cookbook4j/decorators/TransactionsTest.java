package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;
import org.sqlite.SQLiteDataSource;

@Timeout(120)
class TransactionsTest {
  @TempDir Path folder;
  private final List<Connection> opened = new CopyOnWriteArrayList<>();
  private DecoratorSet faults = DecoratorSet.standard();

  @Transactional
  static class Ledger {
    final List<SQLException> swallowed = new ArrayList<>();
    private final Transactions transactions;

    Ledger(Transactions transactions) {
      this.transactions = transactions;
    }

    void run(String sql) throws SQLException {
      try (Connection connection = transactions.connection();
          Statement statement = connection.createStatement()) {
        statement.execute(sql);
      }
    }

    void add(int... ids) throws SQLException {
      for (int id : ids) {
        run("insert into entry values (" + id + ")");
      }
    }

    void addQuietly(int... ids) {
      try {
        add(ids);
      } catch (SQLException e) {
        swallowed.add(e);
      }
    }

    int count() throws SQLException {
      try (Statement statement = transactions.connection().createStatement();
          ResultSet rows = statement.executeQuery("select count(*) from entry")) {
        rows.next();
        return rows.getInt(1);
      }
    }
  }

  private Ledger open(String database) throws SQLException {
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL("jdbc:h2:mem:" + folder.getFileName() + ";DB_CLOSE_DELAY=-1");
    SQLiteDataSource sqlite = new SQLiteDataSource();
    sqlite.setUrl("jdbc:sqlite:" + folder.resolve("db") + "?busy_timeout=60000&synchronous=OFF");
    DataSource watched =
        DecoratorSet.standard()
            .around(
                "getConnection",
                Interceptors.after(
                    (call, connection) -> {
                      opened.add((Connection) connection);
                      return faults.wrap(Connection.class, (Connection) connection);
                    }))
            .wrap(DataSource.class, database.equals("h2") ? h2 : sqlite);
    Transactions transactions = Transactions.of(watched);
    Ledger ledger =
        DecoratorSet.standard()
            .with(Transactional.class, any -> transactions)
            .create(Ledger.class, transactions);
    ledger.run("create table entry (id int, constraint one unique (id))");
    assertThatIllegalStateException().isThrownBy(transactions::connection);
    return ledger;
  }

  @AfterEach
  void leaksNothing() throws SQLException {
    for (Connection connection : opened) {
      assertThat(connection.isClosed()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "sqlite"})
  void nestedCallsCommitOrRollBackTogether(String database) throws SQLException {
    Ledger ledger = open(database);
    ledger.add(1, 2, 3);
    assertThat(opened).hasSize(2);
    assertThatThrownBy(() -> ledger.add(4, 1)).isInstanceOf(SQLException.class);
    assertThat(ledger.count()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "sqlite"})
  void swallowedNestedFailureCommitsNothing(String database) throws SQLException {
    Ledger ledger = open(database);
    assertThatIllegalStateException()
        .isThrownBy(() -> ledger.addQuietly(1, 1))
        .withCauseInstanceOf(SQLException.class);
    assertThat(ledger.swallowed).hasSize(1);
    assertThat(ledger.count()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "sqlite"})
  void eachThreadHasItsOwn(String database) throws Exception {
    Ledger ledger = open(database);
    AtomicInteger ids = new AtomicInteger();
    Fixtures.inParallel(
        8,
        () -> {
          int id = ids.addAndGet(10);
          ledger.add(id, id + 1);
          return assertThatThrownBy(() -> ledger.add(id + 2, id)).isInstanceOf(SQLException.class);
        });
    assertThat(ledger.count()).isEqualTo(16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"h2", "sqlite"})
  void failedCommitOrRollbackStoresNothing(String database) throws SQLException {
    Ledger ledger = open(database);
    faults =
        faults.around(
            method -> Set.of("commit", "rollback").contains(method.getName()),
            call -> {
              throw new SQLException("lost " + call.method().getName());
            });
    assertThatThrownBy(() -> ledger.add(1))
        .isInstanceOf(UnknownOutcomeException.class)
        .hasRootCauseMessage("lost commit");
    assertThatIllegalStateException()
        .isThrownBy(() -> ledger.addQuietly(1))
        .withMessageContaining("lost commit");
    assertThatThrownBy(() -> ledger.add(1, 1))
        .hasSuppressedException(new SQLException("lost rollback"));
    faults = DecoratorSet.standard();
    assertThat(ledger.count()).isZero();
  }

  @Test
  void aCaughtConflictWithWhichSqliteRolledBackIsNoSuccess() throws SQLException {
    Ledger ledger = open("sqlite");
    Transactions.Action<RuntimeException> work =
        connection -> {
          ledger.add(1);
          catchThrowable(
              () ->
                  connection.createStatement().execute("insert or rollback into entry values (1)"));
        };
    assertThatThrownBy(() -> ledger.transactions.run(work)).isInstanceOf(SQLException.class);
    assertThat(ledger.count()).isZero();
  }

  @Test
  void endsATransactionInOrderAndLeavesAutoCommitOffAfterAFailedRollback() throws Exception {
    Connection connection = mock(Connection.class);
    DataSource source = mock(DataSource.class);
    when(source.getConnection()).thenReturn(connection);
    when(connection.getAutoCommit()).thenReturn(true);
    Transactions transactions = Transactions.of(source);
    Callable<Connection> work =
        Decorators.callable(transactions::connection, transactions::intercept);
    work.call();
    doThrow(new SQLException("commit")).when(connection).commit();
    doThrow(new SQLException("rollback")).when(connection).rollback();
    assertThatThrownBy(work::call).hasRootCauseMessage("commit");
    InOrder order = inOrder(connection);
    order.verify(connection).setAutoCommit(false);
    order.verify(connection).commit();
    order.verify(connection).setAutoCommit(true);
    order.verify(connection).close();
    order.verify(connection).setAutoCommit(false);
    order.verify(connection).commit();
    order.verify(connection).rollback();
    order.verify(connection).close();
    order.verifyNoMoreInteractions();
    verify(connection).setAutoCommit(true);
    assertThat(transactions).hasToString("transactions");
  }

  @Test
  void theMethodCannotEndItsTransaction() throws Exception {
    List<ThrowingConsumer<Connection>> attempts =
        List.of(
            Connection::commit,
            Connection::rollback,
            Connection::close,
            lent -> lent.setAutoCommit(true),
            lent -> lent.createStatement().execute(" Commit;"),
            lent -> lent.prepareStatement("set autocommit true").execute(),
            lent -> lent.createStatement().executeUpdate("rollback work"),
            lent -> lent.setTransactionIsolation(lent.getTransactionIsolation()),
            lent -> lent.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE));
    try (Database database = new Database()) {
      for (ThrowingConsumer<Connection> attempt : attempts) {
        for (int divisor : List.of(0, 1)) {
          Callable<Integer> work =
              () -> {
                database.insert(1);
                catchThrowable(() -> attempt.accept(database.transactions.connection()));
                database.insert(2);
                return 1 / divisor;
              };
          catchThrowable(Decorators.callable(work, database.transactions)::call);
          assertThat(database.rows()).isEqualTo(divisor == 0 ? List.of() : List.of(1, 2));
          database.clear();
        }
      }
    }
  }

  @Test
  void everyRoadLeadsBackToTheLentConnection() throws Exception {
    try (Database database = new Database()) {
      Callable<Boolean> roads =
          () -> {
            Connection lent = database.transactions.connection();
            lent.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            Statement statement = lent.createStatement();
            assertThat(statement.executeQuery("select 1").getStatement()).isSameAs(statement);
            assertThat(
                    List.of(
                        lent.unwrap(Connection.class),
                        statement.unwrap(Statement.class).getConnection(),
                        lent.prepareCall("call 1").getConnection(),
                        lent.prepareStatement("select 1")
                            .executeQuery()
                            .getStatement()
                            .getConnection(),
                        lent.getMetaData().getConnection()))
                .containsOnly(lent);
            assertThat(lent.getTransactionIsolation())
                .isEqualTo(Connection.TRANSACTION_SERIALIZABLE);
            return lent.equals(lent) && !lent.equals(statement) && !lent.isClosed();
          };
      assertThat(Decorators.callable(roads, database.transactions).call()).isTrue();
    }
  }

  @Test
  void aResultFromTwoDatabasesHoldsOnlyWhileNeitherRollsBack() throws Exception {
    try (Database outer = new Database();
        Database inner = new Database()) {
      AtomicInteger runs = new AtomicInteger();
      Callable<Integer> both =
          Decorators.callable(
              () -> {
                outer.insert(runs.incrementAndGet());
                inner.insert(runs.get());
                return runs.get();
              },
              Interceptors.memoized());
      Callable<Integer> failing =
          Decorators.callable(() -> both.call() / (runs.get() - 1), inner.transactions);
      Callable<Integer> working = Decorators.callable(both, inner.transactions);
      Decorators.callable(
              () -> {
                catchThrowable(failing::call);
                return working.call();
              },
              outer.transactions)
          .call();
      assertThat(List.of(outer.rows(), inner.rows(), both.call()))
          .containsExactly(List.of(1, 2), List.of(2), 2);
    }
  }

  @Test
  void aNestedRetryReleasesItsSavepointsAndAutoCommitComesBackAfterWork() throws Exception {
    Connection connection = mock(Connection.class);
    DataSource source = mock(DataSource.class);
    Savepoint first = mock();
    Savepoint second = mock();
    when(source.getConnection()).thenReturn(connection);
    when(connection.getAutoCommit()).thenReturn(true);
    when(connection.setSavepoint()).thenReturn(first, second);
    when(connection.nativeSQL("flaky")).thenThrow(new SQLException()).thenReturn("done");
    Transactions transactions = Transactions.of(source);
    Callable<String> nested =
        Decorators.callable(
            () -> transactions.connection().nativeSQL("flaky"),
            Retrying.ofAttempts(2).withDelay(Duration.ZERO));
    Callable<String> work =
        () -> {
          transactions.connection().nativeSQL("before");
          throw new IOException(nested.call());
        };
    assertThatThrownBy(Decorators.callable(work, transactions)::call).hasMessage("done");
    InOrder order = inOrder(connection);
    order.verify(connection).rollback(first);
    order.verify(connection).releaseSavepoint(first);
    order.verify(connection).releaseSavepoint(second);
    order.verify(connection).rollback();
    order.verify(connection).setAutoCommit(true);
    Decorators.callable(nested::call, transactions).call();
    order.verify(connection).commit();
    order.verify(connection).setAutoCommit(true);
  }

  @Test
  void aNestedRetryThatGivesUpReleasesItsSavepoint() throws Exception {
    Connection connection = mock(Connection.class);
    DataSource source = mock(DataSource.class);
    Savepoint savepoint = mock();
    when(source.getConnection()).thenReturn(connection);
    when(connection.setSavepoint()).thenReturn(savepoint);
    when(connection.nativeSQL("broken")).thenThrow(new SQLException());
    Transactions transactions = Transactions.of(source);
    Callable<String> nested =
        Decorators.callable(
            () -> transactions.connection().nativeSQL("broken"),
            Retrying.ofAttempts(2).withDelay(Duration.ZERO));
    Callable<String> work = () -> transactions.connection().nativeSQL("before") + nested.call();
    assertThatThrownBy(Decorators.callable(work, transactions)::call)
        .isInstanceOf(SQLException.class);
    verify(connection, times(2)).releaseSavepoint(savepoint);
  }

  @Test
  void aFailedCommitIsUncheckedWhereSqlExceptionIsNotDeclared() throws Exception {
    try (Database database = new Database()) {
      SQLException full = new SQLException("the disk is full");
      database.failOnce("commit[]", full);
      Inserter inserter =
          Decorators.wrap(Inserter.class, () -> insert(database), database.transactions);
      assertThatIllegalStateException().isThrownBy(inserter::run).withCause(full);
      assertThat(database.rows()).isEmpty();
    }
  }

  interface Inserter {
    void run() throws IOException;
  }

  private static void insert(Database database) throws IOException {
    try {
      database.insert(1);
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }
}
