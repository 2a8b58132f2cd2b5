package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.cookbook4j.decorators.Transactional.Isolation;
import org.cookbook4j.decorators.Transactional.Propagation;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.transaction.support.TransactionTemplate;

/** Isolation, read-only and new transactions, actions after a commit, and other libraries. */
@Timeout(60)
class TransactionOptionsTest extends DatabaseTest {
  private final Transactions transactions = database.transactions;

  static class Service {
    @Transactional(isolation = Isolation.SERIALIZABLE)
    <T> T strictly(Callable<T> work) throws Exception {
      return work.call();
    }

    @Transactional(readOnly = true)
    <T> T reading(Callable<T> work) throws Exception {
      return work.call();
    }

    @Transactional(propagation = Propagation.REQUIRES_NEW)
    <T> T apart(Callable<T> work) throws Exception {
      return work.call();
    }
  }

  private final Service service = database.set.create(Service.class);

  TransactionOptionsTest(Setup setup) {
    super(setup);
  }

  private int insert(int n) throws SQLException {
    database.insert(n);
    return n;
  }

  private int level() throws SQLException {
    return transactions.connection().getTransactionIsolation();
  }

  @ParameterizedTest
  @EnumSource(names = "DEFAULT", mode = EnumSource.Mode.EXCLUDE)
  void aConnectionGetsTheOptionsAndThenItsOwnBack(Isolation isolation) throws Exception {
    try (Connection only = DriverManager.getConnection(database.url)) {
      int usual = only.getTransactionIsolation();
      Transactions plain = Transactions.of(new SingleConnectionDataSource(only, true));
      assertThat(
              plain
                  .readOnly()
                  .withIsolation(isolation)
                  .<Integer, RuntimeException>call(Connection::getTransactionIsolation))
          .isEqualTo(Connection.class.getField("TRANSACTION_" + isolation).getInt(null));
      assertThat(List.of(only.getTransactionIsolation(), only.isReadOnly(), only.getAutoCommit()))
          .containsExactly(usual, false, true);
      only.createStatement().execute("insert into t values (1)");
    }
  }

  @Test
  void theAnnotationsLevelAlsoPassesAnInterceptorThatChoosesTheDatabase() throws Exception {
    Service routed =
        DecoratorSet.standard()
            .with(Transactional.class, any -> call -> transactions.intercept(call))
            .create(Service.class);
    assertThat(List.of(service.strictly(this::level), routed.strictly(this::level)))
        .containsOnly(Connection.TRANSACTION_SERIALIZABLE);
  }

  @Test
  void aCallJoinsAStrongerLevelAndRefusesAWeakerOne() throws Exception {
    Transactions weak = transactions.withIsolation(Isolation.READ_COMMITTED);
    assertThat(service.<Integer>strictly(() -> weak.call(connection -> level())))
        .isEqualTo(Connection.TRANSACTION_SERIALIZABLE);
    assertThatIllegalStateException()
        .isThrownBy(() -> transactions.call(connection -> service.strictly(() -> insert(1))))
        .withMessageContaining("Service.strictly(Callable) needs the isolation SERIALIZABLE");
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void aWriteInAReadOnlyTransactionIsRefused() throws Exception {
    assertThatThrownBy(() -> service.reading(() -> insert(1)))
        .hasFieldOrPropertyWithValue("SQLState", "25006");
    transactions.run(connection -> insert(service.reading(() -> insert(2)) + 1));
    assertThat(database.rows()).containsExactly(2, 3);
  }

  @Test
  void aNewTransactionEndsApartFromItsCallers() throws Exception {
    assertThatThrownBy(
            () ->
                transactions.run(
                    connection -> {
                      insert(1);
                      service.apart(
                          () -> {
                            transactions.afterCommit(
                                () ->
                                    new JdbcTemplate(transactions.dataSource())
                                        .update("insert into t values (6)"));
                            return transactions.call(joined -> insert(2));
                          });
                      insert(3);
                      throw new IOException("late");
                    }))
        .hasMessage("late");
    transactions.run(
        connection -> {
          insert(4);
          catchThrowable(
              () ->
                  transactions
                      .withPropagation(Propagation.REQUIRES_NEW)
                      .call(own -> insert(5) / 0));
        });
    assertThat(database.rows()).containsExactly(2, 4, 6);
  }

  @Test
  void aNewTransactionDoesNotSeeWhatItsCallerRemembered() throws Exception {
    Callable<Integer> count =
        Decorators.callable(() -> database.read("select count(*) from t"), Interceptors.memoized());
    assertThat(
            transactions.<List<Integer>, Exception>call(
                connection -> List.of(insert(7), count.call(), service.apart(count))))
        .containsExactly(7, 1, 0);
  }

  @Test
  void actionsRunInOrderAfterTheCommitOfTheirWork() throws Exception {
    List<Object> seen = new ArrayList<>();
    AtomicInteger attempts = new AtomicInteger();
    Runnable flaky =
        Decorators.runnable(
            () -> {
              int attempt = attempts.incrementAndGet();
              transactions.afterCommit(() -> seen.add("attempt " + attempt));
              attempts.set(attempt / (attempt - 1));
            },
            Retrying.ofAttempts(2).withDelay(Duration.ZERO));
    JdbcTemplate jdbc = new JdbcTemplate(transactions.dataSource());
    transactions.run(
        connection -> {
          transactions.afterCommit(
              () -> seen.add(jdbc.queryForList("select n from t", Integer.class)));
          transactions.afterCommit(() -> seen.add(1 / (seen.size() - 1)));
          Savepoint before = connection.setSavepoint();
          transactions.afterCommit(() -> seen.add("undone"));
          connection.rollback(before);
          flaky.run();
          insert(1);
          assertThat(seen).isEmpty();
        });
    catchThrowable(
        () ->
            transactions.run(
                connection -> {
                  transactions.afterCommit(() -> seen.add("rolled back"));
                  throw new IOException();
                }));
    assertThat(seen).containsExactly(List.of(1), "attempt 2");
    assertThatIllegalStateException().isThrownBy(() -> transactions.afterCommit(() -> {}));
  }

  @Test
  void jdbcTemplateAndJdbiJoinTheTransaction() throws Exception {
    JdbcTemplate jdbc = new JdbcTemplate(transactions.dataSource());
    Jdbi jdbi = Jdbi.create(transactions.dataSource());
    Transactions.Action<RuntimeException> writes =
        connection -> {
          jdbc.batchUpdate("insert into t values (?)", List.of(new Object[] {1}, new Object[] {2}));
          jdbi.useHandle(handle -> handle.execute("insert into t values (?)", 3));
          jdbi.useTransaction(handle -> handle.execute("insert into t values (?)", 4));
          assertThat(database.read("select count(*) from t")).isEqualTo(4);
          assertThat(database.rows()).isEmpty();
        };
    assertThatThrownBy(
            () ->
                transactions.run(
                    connection -> {
                      writes.accept(connection);
                      throw new IOException("late");
                    }))
        .hasMessage("late");
    transactions.run(writes);
    jdbc.update("insert into t values (5)");
    jdbi.useTransaction(handle -> handle.execute("insert into t values (6)"));
    assertThat(database.rows()).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void aLibrarysRollbackFailsTheTransactionEvenIfItIsCaught() throws Exception {
    DataSource source = transactions.dataSource();
    TransactionTemplate spring = new TransactionTemplate(new DataSourceTransactionManager(source));
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                transactions.run(
                    connection ->
                        catchThrowable(
                            () ->
                                spring.execute(
                                    status ->
                                        new JdbcTemplate(source).update("insert into t values (1)")
                                            / 0))))
        .withMessageContaining("rolled back");
    assertThat(database.rows()).isEmpty();
    assertThatThrownBy(() -> transactions.run(connection -> source.getConnection("other", "")))
        .hasMessageContaining("cannot join");
    assertThat(source.unwrap(DataSource.class)).isSameAs(source);
    assertThat(source.isWrapperFor(database.source.getClass())).isTrue();
    assertThat(source.unwrap(database.source.getClass())).isSameAs(database.source);
  }

  @Test
  void sqlCannotEndTheTransaction() throws Exception {
    List<String> endings =
        new ArrayList<>(
            List.of(
                "insert into t values (9); commit",
                "/* done */ COMMIT AND CHAIN",
                "-- done\nrollback work;",
                "end",
                "abort"));
    endings.addAll(
        on(
            List.of("set autocommit on"),
            List.of("select E'\\''; end transaction", "prepare transaction 'x'"),
            List.of(
                "start transaction",
                "begin",
                "# done\ncommit",
                "/*!commit*/",
                "select '\\''; commit",
                "set @a = 1, autocommit = 1")));
    for (String sql : endings) {
      assertThatThrownBy(
              () ->
                  transactions.run(
                      connection -> {
                        insert(1);
                        database.run(sql);
                      }))
          .as(sql)
          .hasMessageContaining("would end a transaction");
    }
    assertThat(database.rows()).isEmpty();
  }

  @Test
  void sqlThatOnlyLooksSoRuns() throws Exception {
    transactions.run(
        connection -> {
          database.run(on("select 1", "begin", "start transaction with consistent snapshot"));
          database.run(
              "insert into t select case when '; commit' = '' then 0 else 1 end -- ; commit");
          database.run(
              on(
                  "insert into t select length($$; commit$$) - 6",
                  "do $x$ begin insert into t values (2); end $x$",
                  "begin not atomic if true then insert into t values (2); end if; end"));
        });
    assertThat(database.rows()).containsExactly(1, 2);
  }
}
