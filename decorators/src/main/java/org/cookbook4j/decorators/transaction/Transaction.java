package org.cookbook4j.decorators.transaction;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** One thread's transaction. Closing it rolls back what was not committed. */
public final class Transaction implements AutoCloseable {
  private final DataSource source;
  private @Nullable Connection real;
  private @Nullable Connection lent;
  private @Nullable Throwable nestedFailure;
  private boolean wasAutoCommit;
  private boolean committed;

  /** Starts a transaction that has no connection yet. */
  public Transaction(DataSource source) {
    this.source = source;
  }

  /** Returns the connection, and opens it first if need be. */
  public Connection connection() throws SQLException {
    if (lent == null) {
      if (real == null) {
        real = source.getConnection();
      }
      wasAutoCommit = real.getAutoCommit();
      real.setAutoCommit(false);
      lent = unclosable(real);
    }
    return lent;
  }

  /** Makes the commit fail. */
  public void doom(Throwable failure) {
    if (nestedFailure == null) {
      nestedFailure = failure;
    }
  }

  /** Commits, unless a nested call failed. */
  public void commit() throws SQLException {
    if (nestedFailure != null) {
      throw new IllegalStateException(
          "rolled back, because a nested call failed: " + nestedFailure, nestedFailure);
    }
    if (lent != null) {
      lent.commit();
    }
    committed = true;
  }

  @Override
  public void close() throws SQLException {
    try (Connection connection = real) {
      if (connection != null && lent != null) {
        if (!committed) {
          connection.rollback();
        }
        // Not reached after a failed rollback, where turning auto-commit on would commit.
        connection.setAutoCommit(wasAutoCommit);
      }
    }
  }

  private static Connection unclosable(Connection real) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          try {
            return method.getName().equals("close") ? null : method.invoke(real, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    return (Connection)
        Proxy.newProxyInstance(
            Transaction.class.getClassLoader(), new Class<?>[] {Connection.class}, handler);
  }
}
