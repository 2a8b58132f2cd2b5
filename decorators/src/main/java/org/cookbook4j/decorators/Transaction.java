package org.cookbook4j.decorators;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** One thread's transaction. Closing it rolls back what was not committed. */
final class Transaction implements AutoCloseable {
  private static final DecoratorSet UNCLOSABLE =
      DecoratorSet.standard().around("close", call -> null);

  private final DataSource source;
  private @Nullable Connection real;
  private @Nullable Connection lent;
  private @Nullable Throwable nestedFailure;
  private boolean wasAutoCommit;
  private boolean committed;

  Transaction(DataSource source) {
    this.source = source;
  }

  Connection connection() throws SQLException {
    if (lent == null) {
      if (real == null) {
        real = source.getConnection();
      }
      wasAutoCommit = real.getAutoCommit();
      real.setAutoCommit(false);
      lent = UNCLOSABLE.wrap(Connection.class, real);
    }
    return lent;
  }

  void doom(Throwable failure) {
    if (nestedFailure == null) {
      nestedFailure = failure;
    }
  }

  void commit() throws SQLException {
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
}
