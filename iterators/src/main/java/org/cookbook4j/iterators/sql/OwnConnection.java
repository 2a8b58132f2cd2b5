package org.cookbook4j.iterators.sql;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.cookbook4j.common.sql.SqlScript;

/**
 * The transaction of a query that opened its own connection. Even a {@code select} can write, so it
 * commits unless the stream has failed. A connection that comes with auto-commit off may instead be
 * in a transaction that someone else ends.
 */
public final class OwnConnection implements AutoCloseable {
  private static final String LENT_BY_SPRING =
      "org.springframework.jdbc.datasource.ConnectionProxy";

  private final Connection connection;
  private final String sql;
  private final boolean wasAutoCommit;
  private final BooleanSupplier failed;

  private OwnConnection(Connection connection, String sql, BooleanSupplier failed)
      throws SQLException {
    this.connection = connection;
    this.sql = sql;
    this.failed = failed;
    wasAutoCommit = connection.getAutoCommit();
  }

  /** Opens a connection with auto-commit off, and pushes what ends and closes it. */
  public static Connection open(
      DataSource database, String sql, Deque<AutoCloseable> opened, BooleanSupplier failed)
      throws SQLException {
    Connection connection = database.getConnection();
    opened.push(connection);
    OwnConnection transaction = new OwnConnection(connection, sql, failed);
    if (transaction.wasAutoCommit) {
      connection.setAutoCommit(false);
    }
    if (transaction.wasAutoCommit || !isLentBySpring(connection)) {
      opened.push(transaction);
    }
    return connection;
  }

  private static boolean isLentBySpring(Connection connection) {
    return Stream.of(connection.getClass().getInterfaces())
        .anyMatch(type -> type.getName().equals(LENT_BY_SPRING));
  }

  /** Turning auto-commit on commits, so it stays off after a failure to end the transaction. */
  @Override
  public void close() throws SQLException {
    if (!failed.getAsBoolean()) {
      commit();
    } else if (!mayBeOthers()) {
      connection.rollback();
    }
    if (wasAutoCommit) {
      connection.setAutoCommit(true);
    }
  }

  private void commit() throws SQLException {
    try {
      connection.commit();
    } catch (SQLException refusal) {
      // A container refuses with no state, or with "invalid transaction termination".
      String state = refusal.getSQLState();
      if (!mayBeOthers() || (state != null && !state.startsWith("2D"))) {
        throw refusal;
      }
    }
  }

  /** A plain query must not fail or roll back a transaction that it only reads in. */
  private boolean mayBeOthers() {
    return !wasAutoCommit && !SqlScript.of(sql).mayWrite();
  }
}
