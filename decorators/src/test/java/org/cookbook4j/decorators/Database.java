package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

/** An H2 database with one table of numbers, whose driver can fail once at a chosen step. */
final class Database implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Transactions.class.getName());

  static {
    LOG.setLevel(Level.OFF);
  }

  final Transactions transactions;
  final DecoratorSet set;
  private final JdbcDataSource h2 = new JdbcDataSource();
  private final Connection observer;
  private final Map<String, Throwable> faults = new ConcurrentHashMap<>();
  private final AtomicInteger open = new AtomicInteger();

  Database() {
    h2.setURL("jdbc:h2:mem:" + UUID.randomUUID());
    try {
      observer = h2.getConnection();
      observer.createStatement().execute("create table t (n int)");
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
    DecoratorSet faulty =
        DecoratorSet.standard()
            .around(
                method ->
                    method.getName().matches("setAutoCommit|commit|rollback|close|setSavepoint"),
                this::step);
    Interceptor connecting = call -> faulty.wrap(Connection.class, (Connection) step(call));
    transactions =
        Transactions.of(
            DecoratorSet.standard().around("getConnection", connecting).wrap(DataSource.class, h2));
    set = DecoratorSet.standard().with(Transactional.class, any -> transactions);
  }

  /** A step is a call such as {@code commit[]} or {@code setAutoCommit[true]}. */
  void failOnce(String step, Throwable failure) {
    faults.put(step, failure);
  }

  void insert(int n) throws SQLException {
    try (Statement statement = transactions.connection().createStatement()) {
      statement.execute("insert into t values " + n);
    }
  }

  /** Returns what is committed. */
  List<Integer> rows() throws SQLException {
    try (Statement statement = observer.createStatement();
        ResultSet rows = statement.executeQuery("select n from t order by n")) {
      List<Integer> found = new ArrayList<>();
      while (rows.next()) {
        found.add(rows.getInt(1));
      }
      return found;
    }
  }

  void clear() throws SQLException {
    assertThat(open).as("open connections").hasValue(0);
    faults.clear();
    observer.createStatement().execute("delete from t");
  }

  @Override
  public void close() throws SQLException {
    clear();
    observer.close();
  }

  private Object step(Call call) throws Throwable {
    String name = call.method().getName();
    Throwable failure = faults.remove(name + call.arguments());
    Object result = failure == null || name.equals("close") ? call.proceed() : null;
    open.addAndGet(name.equals("close") ? -1 : result instanceof Connection ? 1 : 0);
    if (failure != null) {
      throw failure;
    }
    return result;
  }
}
