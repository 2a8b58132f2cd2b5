package org.cookbook4j.decorators.transaction;

import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/**
 * One database, which gives a thread in a transaction that transaction's connection. Only the calls
 * that share this object share a transaction.
 */
public final class JoiningSource implements DataSource {
  private static final Set<Thread> CONNECTING = ConcurrentHashMap.newKeySet();

  private final DataSource real;

  /** Takes the source of the real connections. */
  public JoiningSource(DataSource real) {
    this.real = real;
  }

  /** Whether a thread waits for a pool to give it a connection. */
  public static boolean isConnecting(Thread thread) {
    return CONNECTING.contains(thread);
  }

  Connection connect() throws SQLException {
    CONNECTING.add(Thread.currentThread());
    try {
      return real.getConnection();
    } finally {
      CONNECTING.remove(Thread.currentThread());
    }
  }

  @Nullable Transaction transactionIn(Scope scope) {
    for (Transaction transaction : Transaction.openIn(scope)) {
      if (transaction.belongsTo(this)) {
        return transaction;
      }
    }
    return null;
  }

  @Override
  public Connection getConnection() throws SQLException {
    Transaction transaction = transactionIn(Scope.current());
    return transaction == null ? connect() : transaction.connectionForLibrary();
  }

  @Override
  public Connection getConnection(String user, String password) throws SQLException {
    if (transactionIn(Scope.current()) != null) {
      throw new SQLException("a connection for another user cannot join this thread's transaction");
    }
    return real.getConnection(user, password);
  }

  @Override
  public PrintWriter getLogWriter() throws SQLException {
    return real.getLogWriter();
  }

  @Override
  public void setLogWriter(PrintWriter out) throws SQLException {
    real.setLogWriter(out);
  }

  @Override
  public int getLoginTimeout() throws SQLException {
    return real.getLoginTimeout();
  }

  @Override
  public void setLoginTimeout(int seconds) throws SQLException {
    real.setLoginTimeout(seconds);
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    return real.getParentLogger();
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    return type.isInstance(this) ? type.cast(this) : real.unwrap(type);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) throws SQLException {
    return type.isInstance(this) || real.isWrapperFor(type);
  }
}
