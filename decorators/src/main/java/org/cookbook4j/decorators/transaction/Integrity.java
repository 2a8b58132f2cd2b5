package org.cookbook4j.decorators.transaction;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import org.cookbook4j.common.sql.SqlScript;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the database's transaction is still the one that was begun, which JDBC has no
 * call for. PostgreSQL refuses a new savepoint in a transaction that has failed. MySQL and H2 begin
 * another transaction without a word, so there an early savepoint, the marker, is looked for again.
 */
final class Integrity {
  private enum Product {
    POSTGRESQL,
    MYSQL,
    H2,
    OTHER
  }

  private static final String MARKER = "COOKBOOK_START";
  private static final String POSTGRESQL_WROTE = "select txid_current_if_assigned() is not null";
  private static final String H2_WROTE =
      "select contains_uncommitted from information_schema.sessions where session_id = session_id()";
  private static final int MYSQL_NO_SUCH_SAVEPOINT = 1305;
  private static final int H2_NO_SUCH_SAVEPOINT = 90063;
  private static final int VALIDATION_SECONDS = 5;

  private final Connection connection;
  private @Nullable Product product;
  private boolean marked;
  private boolean hasStatements;
  private boolean written;
  private boolean unwrapped;
  private boolean hasLargeObjects;

  /** The last failure of the method's own calls to the driver. */
  private @Nullable SQLException failure;

  /** The last one that may have taken more than its statement with it. */
  private @Nullable SQLException graveFailure;

  /** One with which the database said that it had rolled everything back. */
  private @Nullable SQLException rollback;

  Integrity(Connection connection) {
    this.connection = connection;
  }

  /** Returns false for SQL that says that it ends the transaction, which nothing could undo. */
  boolean admit(String sql) throws SQLException {
    SqlScript script = product() == Product.MYSQL ? SqlScript.ofMysql(sql) : SqlScript.of(sql);
    boolean writes = script.mayWrite();
    if (script.endsTransaction()
        || (product() == Product.MYSQL && (marked || writes) && script.beginsTransaction())) {
      return false;
    }
    hasStatements = true;
    if (writes) {
      beforeWrite();
    }
    return true;
  }

  boolean hasStatements() {
    return hasStatements;
  }

  void beforeWrite() {
    written = true;
    beforeSavepoint();
  }

  /** The marker must be the oldest savepoint, since going back to one drops all later ones. */
  void beforeSavepoint() {
    try {
      if (!marked && (product() == Product.MYSQL || product() == Product.H2)) {
        connection.setSavepoint(MARKER);
        marked = true;
      }
    } catch (SQLException refusal) {
      noteFailure(refusal);
    }
  }

  /** The method has one of the driver's own objects, whose writes and failures nobody sees. */
  void noteUnwrapped() {
    unwrapped = true;
    beforeSavepoint();
  }

  /** PostgreSQL reads a large object on demand, so that can fail unseen too. */
  void noteLargeObject() {
    hasLargeObjects = true;
  }

  void noteFailure(SQLException seen) {
    // What follows a lost connection, or has PostgreSQL's state 25P02, only repeats the news.
    if (failure == null || !(SqlStates.isDisconnection(failure) || SqlStates.has(seen, "25P02"))) {
      failure = seen;
    }
    if (!SqlStates.isAboutOneStatement(seen)) {
      graveFailure = seen;
    }
    if (SqlStates.isRollback(seen) && product != Product.POSTGRESQL) { // There savepoints survive.
      rollback = seen;
    }
  }

  /** Throws if the database has said that it rolled everything back. */
  void requireNoRollback() throws SQLException {
    if (rollback != null) {
      throw lost(rollback);
    }
  }

  /** Throws if a commit would not store all the work. It asks only if something may have failed. */
  void requireWhole() throws SQLException {
    requireNoRollback();
    if (failure == null && !unwrapped && !hasLargeObjects) {
      return;
    }
    try {
      DatabaseMetaData facts = connection.getMetaData();
      if (facts == null || facts.supportsSavepoints()) {
        // Left open, it would begin a new transaction in SQLite, whose commit would succeed.
        Session.release(connection, connection.setSavepoint());
      } else if (!connection.isValid(VALIDATION_SECONDS)) {
        throw new SQLException("the connection is no longer valid");
      }
    } catch (SQLException refusal) {
      throw lost(failure == null ? refusal : failure);
    }
    if (graveFailure != null && isMarkerGone("RELEASE")) {
      throw lost(graveFailure);
    }
  }

  /**
   * Whether a statement that succeeded ended the transaction, as a change of schema or a procedure
   * can. It rolls the transaction back.
   */
  boolean endedEarly() {
    return (written || unwrapped) && graveFailure == null && isMarkerGone("ROLLBACK TO");
  }

  /** H2 takes read-only as a hint, so that a mistake would show only on the real server. */
  void requireNoWrites() throws SQLException {
    if (written && product == Product.H2 && answers(H2_WROTE)) {
      throw new SQLException("a read-only transaction has changed or locked rows", "25006");
    }
  }

  /** Whether a commit would store anything. A query can, if it calls a function that writes. */
  boolean hasWritten() throws SQLException {
    if (written || product() != Product.POSTGRESQL) {
      return written || unwrapped;
    }
    Savepoint before = connection.setSavepoint();
    try {
      return answers(POSTGRESQL_WROTE);
    } catch (SQLException unknownFunction) { // Other products go by the same name.
      connection.rollback(before);
      return unwrapped;
    }
  }

  private boolean answers(String question) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet answer = statement.executeQuery(question)) {
      return answer.next() && answer.getBoolean(1);
    }
  }

  /** This is SQL, since MariaDB's driver sends nothing when it believes in no transaction. */
  private boolean isMarkerGone(String command) {
    if (!marked) {
      return false;
    }
    try (Statement statement = connection.createStatement()) {
      statement.execute(command + " SAVEPOINT " + MARKER);
      return false;
    } catch (SQLException refusal) {
      int code = refusal.getErrorCode();
      return code == MYSQL_NO_SUCH_SAVEPOINT || code == H2_NO_SUCH_SAVEPOINT;
    }
  }

  private Product product() throws SQLException {
    if (product == null) {
      DatabaseMetaData facts = connection.getMetaData();
      product =
          switch (facts == null ? "" : String.valueOf(facts.getDatabaseProductName())) {
            case "PostgreSQL" -> Product.POSTGRESQL;
            case "MySQL", "MariaDB" -> Product.MYSQL;
            case "H2" -> Product.H2;
            default -> Product.OTHER;
          };
    }
    return product;
  }

  private static SQLException lost(SQLException cause) {
    return new SQLException(
        "the database gave up the whole transaction at a failure that was caught: "
            + cause.getMessage(),
        cause.getSQLState(),
        cause.getErrorCode(),
        cause);
  }
}
