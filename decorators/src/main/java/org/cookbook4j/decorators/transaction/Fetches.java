package org.cookbook4j.decorators.transaction;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import org.cookbook4j.decorators.reflect.Types;

/**
 * Stops a query whose rows are being fetched. JDBC's {@code cancel} does nothing once {@code
 * execute} has returned, so this takes the call that a driver has of its own.
 */
final class Fetches {
  private static final Map<String, String> CANCELLERS =
      Map.of(
          "org.postgresql.PGConnection", "cancelQuery",
          "org.mariadb.jdbc.Connection", "cancelCurrentQuery");

  private Fetches() {}

  static void cancel(Connection pooled) throws SQLException {
    Connection connection = pooled.unwrap(Connection.class);
    for (Class<?> type : Types.hierarchy(connection.getClass())) {
      String canceller = CANCELLERS.get(type.getName());
      try {
        if (canceller != null) {
          type.getMethod(canceller).invoke(connection);
        }
      } catch (ReflectiveOperationException failure) {
        throw new SQLException("cannot cancel a fetch", failure);
      }
    }
  }
}
