package org.cookbook4j.decorators.transaction;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientConnectionException;
import java.sql.SQLTransientException;
import java.util.Set;
import java.util.stream.Stream;

/** What a driver's failure says, by the codes of the SQL standard and of the databases. */
public final class SqlStates {
  /** Under the general state HY000, MySQL's "row changed since it was read" and lock timeout. */
  private static final Set<Integer> MYSQL_CONFLICTS = Set.of(1020, 1205);

  /** SQLite gives no state. These are its "busy" and "locked". */
  private static final Set<Integer> SQLITE_CONFLICTS = Set.of(5, 6);

  /** MariaDB's code for a killed connection, whose state is that of a cancelled statement. */
  private static final int CONNECTION_KILLED = 1927;

  private SqlStates() {}

  /** Whether the same work may succeed later. */
  public static boolean isTransient(SQLException failure) {
    if (failure.getSQLState() == null) {
      return failure instanceof SQLTransientException
          || failure instanceof SQLRecoverableException
          || SQLITE_CONFLICTS.contains(failure.getErrorCode());
    }
    // PostgreSQL's "too many connections" and lock timeout, and H2's lock timeout.
    return has(failure, "53300", "55P03", "HYT00")
        || (has(failure, "HY000") && MYSQL_CONFLICTS.contains(failure.getErrorCode()))
        || (isRollback(failure) && !has(failure, "40002")) // That one is a broken constraint.
        || (isDisconnection(failure) && !has(failure, "08007", "08P01"));
  }

  /** Class 40 is "transaction rollback", apart from "statement completion unknown". */
  static boolean isRollback(Throwable failure) {
    return has(failure, "40") && !has(failure, "40003");
  }

  /** Bad data, a broken constraint, a wrong state or wrong SQL roll back one statement in MySQL. */
  static boolean isAboutOneStatement(SQLException failure) {
    return has(failure, "21", "22", "23", "25", "42", "45");
  }

  /** Whether a request may have been carried out, though it failed. */
  static boolean losesTheAnswer(SQLException failure) {
    return isDisconnection(failure)
        || has(failure, "40003")
        || failure instanceof SQLTransientConnectionException
        || failure instanceof SQLNonTransientConnectionException
        || failure instanceof SQLRecoverableException
        || failure instanceof SQLTimeoutException;
  }

  /** Class 08 is a lost connection, and the others are those of PostgreSQL and H2. */
  static boolean isDisconnection(SQLException failure) {
    return has(failure, "08", "57P01", "57P02", "57P03", "57P05", "25P03", "90067", "90121")
        || (has(failure, "70100") && failure.getErrorCode() == CONNECTION_KILLED);
  }

  static boolean has(Throwable failure, String... starts) {
    return failure instanceof SQLException sql
        && Stream.of(starts).anyMatch(String.valueOf(sql.getSQLState())::startsWith);
  }
}
