package org.cookbook4j.decorators.transaction;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientConnectionException;
import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The real connection of one transaction, whose lock guards it. It is opened on first use. */
final class Session {
  /** A place to roll back to. It costs a savepoint only when work follows other work. */
  static final class Point {
    private boolean reached;
    private @Nullable Savepoint savepoint;
    private @Nullable SQLException obstacle;
  }

  private final DataSource source;
  private final List<Point> unreached = new ArrayList<>();
  private @Nullable Connection connection;
  private boolean begun;
  private boolean wasAutoCommit;
  private boolean worked;
  private boolean unwatched;
  private boolean commitSent;
  private boolean mayHaveCommitted;

  Session(DataSource source) {
    this.source = source;
  }

  Connection open() throws SQLException {
    if (connection == null) {
      connection = source.getConnection();
    }
    wasAutoCommit = connection.getAutoCommit();
    connection.setAutoCommit(false);
    begun = true;
    return connection;
  }

  /** The caller has the driver's own object, so work may now happen unannounced. */
  void noteUnwatchedAccess() {
    unwatched = true;
  }

  Point point() {
    Point point = new Point();
    unreached.add(point);
    if (unwatched) {
      beforeWork();
    }
    return point;
  }

  void beforeWork() {
    for (Point point : unreached) {
      point.reached = true;
      try {
        point.savepoint = worked ? real().setSavepoint() : null;
      } catch (SQLException unsupported) {
        point.obstacle = unsupported;
      }
    }
    unreached.clear();
    worked = true;
  }

  void rollBackTo(Point point) throws SQLException {
    if (point.obstacle != null) {
      throw point.obstacle;
    }
    if (point.savepoint != null) {
      real().rollback(point.savepoint);
    } else if (point.reached) {
      real().rollback();
    }
  }

  void release(Point point) {
    unreached.remove(point);
    try {
      if (point.savepoint != null) {
        real().releaseSavepoint(point.savepoint);
      }
    } catch (SQLException unsupported) {
      log(Level.TRACE, "a savepoint stays until its transaction ends", unsupported);
    }
  }

  void commit() throws SQLException {
    if (begun) {
      commitSent = true;
      try {
        real().commit();
      } catch (SQLException failure) {
        mayHaveCommitted = losesTheAnswer(failure);
        throw failure;
      }
    }
  }

  boolean mayHaveCommitted() {
    return mayHaveCommitted;
  }

  /** The work is stored, so a failure here is only logged: the call has succeeded. */
  void closeAfterCommit(boolean idle) {
    try (Connection closing = connection) {
      if (closing != null && begun && idle) {
        closing.setAutoCommit(wasAutoCommit);
      }
    } catch (Throwable failure) {
      log(Level.WARNING, "cannot close a connection after its commit", failure);
    }
  }

  /** Turning auto-commit on commits, so it is left off after a failed rollback and amid work. */
  void rollBackAndClose(Throwable cause, boolean idle) {
    boolean rolledBack = false;
    try (Connection closing = connection) {
      if (closing != null && begun) {
        closing.rollback();
        rolledBack = true;
        if (idle) {
          closing.setAutoCommit(wasAutoCommit);
        }
      }
    } catch (Throwable failure) {
      mayHaveCommitted |= commitSent && !rolledBack && !hasState(cause, "40001");
      if (!failure.equals(cause)) {
        cause.addSuppressed(failure);
      }
    }
  }

  /** SQL's class 08 is a lost connection, and 40003 is "statement completion unknown". */
  private static boolean losesTheAnswer(SQLException failure) {
    return hasState(failure, "08")
        || hasState(failure, "40003")
        || failure instanceof SQLTransientConnectionException
        || failure instanceof SQLNonTransientConnectionException
        || failure instanceof SQLRecoverableException
        || failure instanceof SQLTimeoutException;
  }

  private static boolean hasState(Throwable failure, String start) {
    return failure instanceof SQLException sql
        && String.valueOf(sql.getSQLState()).startsWith(start);
  }

  private Connection real() {
    return requireNonNull(connection);
  }

  private static void log(Level level, String message, Throwable failure) {
    System.getLogger("org.cookbook4j.decorators.Transactions").log(level, message, failure);
  }
}
