package org.cookbook4j.decorators;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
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
import org.cookbook4j.testing.DatabaseServer;
import org.h2.jdbcx.JdbcDataSource;

/** A database with one table of numbers, whose driver can fail once at a chosen step. */
final class Database implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Transactions.class.getName());

  static {
    LOG.setLevel(Level.OFF);
  }

  final Transactions transactions;
  final DecoratorSet set;
  final String url;
  final DataSource source;
  private final DatabaseServer server;
  private final Connection observer;
  private final Map<String, Throwable> faults = new ConcurrentHashMap<>();
  private final AtomicInteger open = new AtomicInteger();

  Database() {
    this(null);
  }

  /** Takes null for H2. A server is reached through HikariCP. */
  Database(DatabaseServer server) {
    this.server = server;
    try {
      url =
          server == null
              ? "jdbc:h2:mem:" + UUID.randomUUID() + ";LOCK_TIMEOUT=60000"
              : server.newSchema();
      observer = DriverManager.getConnection(url);
      outside("create table t (n int)");
    } catch (SQLException | IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL(url);
    source = server == null ? h2 : pool(url, 10);
    DecoratorSet faulty =
        DecoratorSet.standard()
            .around(
                method ->
                    method.getName().matches("setAutoCommit|commit|rollback|close|setSavepoint"),
                this::step);
    Interceptor connecting = call -> faulty.wrap(Connection.class, (Connection) step(call));
    transactions =
        Transactions.of(
            DecoratorSet.standard()
                .around("getConnection", connecting)
                .wrap(DataSource.class, source));
    set = DecoratorSet.standard().with(Transactional.class, any -> transactions);
  }

  static HikariDataSource pool(String url, int size) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(url);
    pool.setMinimumIdle(0);
    pool.setMaximumPoolSize(size);
    return pool;
  }

  /** A step is a call such as {@code commit[]} or {@code setAutoCommit[true]}. */
  void failOnce(String step, Throwable failure) {
    faults.put(step, failure);
  }

  void insert(int n) throws SQLException {
    run("insert into t values (" + n + ")");
  }

  /** Runs SQL in the thread's transaction. */
  void run(String sql) throws SQLException {
    try (Statement statement = transactions.connection().createStatement()) {
      statement.execute(sql);
    }
  }

  int read(String sql) throws SQLException {
    return numbers(transactions.connection(), sql).get(0);
  }

  /** Runs SQL on another connection, which commits it. */
  void outside(String sql) throws SQLException {
    try (Statement statement = observer.createStatement()) {
      statement.execute(sql);
    }
  }

  int readOutside(String sql) throws SQLException {
    return numbers(observer, sql).get(0);
  }

  /** Ends the server's side of the thread's transaction, and returns when that is done. */
  void killBackend() throws SQLException {
    if (server == null) {
      outside("call abort_session(" + read("select session_id()") + ")");
    } else if (server == DatabaseServer.POSTGRESQL) {
      outside("select pg_terminate_backend(" + read("select pg_backend_pid()") + ", 60000)");
    } else {
      outside("kill " + read("select connection_id()"));
    }
  }

  /** Returns what is committed. */
  List<Integer> rows() throws SQLException {
    return numbers(observer, "select n from t order by n");
  }

  static List<Integer> numbers(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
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
    outside("delete from t");
  }

  @Override
  public void close() throws SQLException {
    try (observer) {
      clear();
    } finally {
      if (source instanceof HikariDataSource pool) {
        pool.close();
      }
    }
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
