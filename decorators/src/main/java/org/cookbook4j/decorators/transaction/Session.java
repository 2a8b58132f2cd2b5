package org.cookbook4j.decorators.transaction;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The real connection of one transaction, whose lock guards it. It is opened on first use. */
final class Session {
  /** A place to roll back to. It costs a savepoint only when work follows other work. */
  static final class Point {
    private boolean reached;
    private @Nullable Savepoint savepoint;
    private @Nullable SQLException obstacle;
  }

  private interface Reset {
    void apply(Connection connection) throws SQLException;
  }

  private final JoiningSource source;
  private final Options options;
  private final List<Point> unreached = new ArrayList<>();

  /** What gives the connection back its own settings, the last change first. */
  private final Deque<Reset> resets = new ArrayDeque<>(3);

  private @Nullable Connection connection;
  private @Nullable Integrity integrity;
  private boolean worked;
  private boolean unwatched;

  /** Turning auto-commit on commits, so nothing is reset while work may be pending. */
  private boolean settled = true;

  Session(JoiningSource source, Options options) {
    this.source = source;
    this.options = options;
  }

  Connection open() throws SQLException {
    if (connection == null) {
      connection = source.connect();
    }
    if (integrity == null) {
      configure(connection);
      integrity = new Integrity(connection);
      settled = false;
    }
    return connection;
  }

  private void configure(Connection opened) throws SQLException {
    if (options.readOnly() && !opened.isReadOnly()) {
      opened.setReadOnly(true);
      resets.push(used -> used.setReadOnly(false));
    }
    if (options.level() != Connection.TRANSACTION_NONE) {
      int usual = opened.getTransactionIsolation();
      if (usual != options.level()) {
        opened.setTransactionIsolation(options.level());
        resets.push(used -> used.setTransactionIsolation(usual));
      }
    }
    boolean autoCommit = opened.getAutoCommit();
    opened.setAutoCommit(false);
    resets.push(used -> used.setAutoCommit(autoCommit));
  }

  boolean isReadOnly() {
    return options.readOnly();
  }

  /** Returns the isolation level, and asks the database only if none was set. */
  int level() throws SQLException {
    return options.level() != Connection.TRANSACTION_NONE
        ? options.level()
        : open().getTransactionIsolation();
  }

  boolean isOpen() {
    return integrity != null;
  }

  Integrity integrity() {
    return requireNonNull(integrity);
  }

  /** The caller has the driver's own object, so work may now happen unannounced. */
  void noteUnwatchedAccess() {
    unwatched = true;
    integrity().noteUnwrapped();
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
        if (worked) {
          integrity().beforeSavepoint();
          point.savepoint = real().setSavepoint();
        }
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
      integrity().requireNoRollback();
      real().rollback(point.savepoint);
    } else if (point.reached) {
      if (integrity().endedEarly()) {
        throw new SQLException("a statement has ended the transaction");
      }
      real().rollback();
      integrity = new Integrity(real());
      if (unwatched) {
        noteUnwatchedAccess();
      }
    }
  }

  void release(Point point) {
    unreached.remove(point);
    if (point.savepoint != null) {
      release(real(), point.savepoint);
    }
  }

  static void release(Connection connection, Savepoint savepoint) {
    try {
      connection.releaseSavepoint(savepoint);
    } catch (SQLException unsupported) {
      Transaction.log(Level.TRACE, "a savepoint stays until its transaction ends", unsupported);
    }
  }

  void commit() throws SQLException {
    real().commit();
    settled = true;
  }

  void rollBack() throws SQLException {
    real().rollback();
    settled = true;
  }

  void close(boolean idle) throws SQLException {
    try (Connection closing = connection) {
      while (closing != null && settled && idle && !resets.isEmpty()) {
        resets.pop().apply(closing);
      }
    }
  }

  private Connection real() {
    return requireNonNull(connection);
  }
}
