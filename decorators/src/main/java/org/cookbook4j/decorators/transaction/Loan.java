package org.cookbook4j.decorators.transaction;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.sql.Wrapper;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a method and a JDBC object of its transaction. The method cannot end the
 * transaction, and every way back to the connection leads to the lent one.
 */
final class Loan implements InvocationHandler {
  /** The types that lead back to the connection, each before its supertypes. */
  private static final List<Class<?>> ROADS =
      List.of(
          CallableStatement.class,
          PreparedStatement.class,
          Statement.class,
          ResultSet.class,
          DatabaseMetaData.class);

  private static final Pattern ENDING_SQL =
      Pattern.compile(
          "(?i)\\s*+(?:(?:commit|rollback)(?:\\s++(?:work|transaction))?|set\\s++autocommit\\b[\\s=]*+(?:1|on|true))[\\s;]*+");

  private final Object real;
  private final @Nullable Loan parent;
  private final Transaction transaction;
  private final Loan connection;
  private final Object proxy;
  private volatile boolean madeStatements;

  private Loan(Class<?> type, Object real, @Nullable Loan parent, Transaction transaction) {
    this.real = real;
    this.parent = parent;
    connection = parent == null ? this : parent.connection;
    this.transaction = transaction;
    proxy = Proxy.newProxyInstance(Loan.class.getClassLoader(), new Class<?>[] {type}, this);
  }

  static Connection of(Connection real, Transaction transaction) {
    return (Connection) new Loan(Connection.class, real, null, transaction).proxy;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A JDBC object is equal only to itself.
  public @Nullable Object invoke(Object self, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    Object first = given == null ? null : given[0];
    String name = method.getName();
    if (method.getDeclaringClass() == Object.class) {
      return name.equals("equals") ? self == first : forward(method, given);
    }
    if (first instanceof Class<?> wanted && wanted.isInstance(self) && name.equals("unwrap")) {
      return self;
    }
    if (parent == null && isLeftToTheTransaction(name, first)) {
      return null;
    }
    if (name.equals("close") || name.equals("isClosed") || name.equals("cancel")) {
      return forward(method, given);
    }
    if (first instanceof String sql && takesSql(name) && ENDING_SQL.matcher(sql).matches()) {
      throw refusal(sql);
    }
    transaction.beforeDriverCall();
    try {
      return lend(method, first, forward(method, given));
    } finally {
      transaction.afterDriverCall();
    }
  }

  /** Helpers that commit their own work join the transaction, as a nested call does. */
  private boolean isLeftToTheTransaction(String name, @Nullable Object argument)
      throws SQLException {
    if (name.equals("rollback") && argument == null) {
      throw refusal("rollback()");
    }
    if (name.equals("setTransactionIsolation") && madeStatements) {
      // Some drivers, such as H2's, commit when the level is set.
      if (!Objects.equals(argument, ((Connection) real).getTransactionIsolation())) {
        throw new SQLException("set the isolation level before the transaction's first statement");
      }
      return true;
    }
    return name.equals("close") || name.equals("commit") || name.equals("setAutoCommit");
  }

  private static boolean takesSql(String name) {
    return name.startsWith("execute") || name.startsWith("prepare") || name.equals("addBatch");
  }

  private static SQLException refusal(String what) {
    return new SQLException(
        what
            + " would end a transaction that ends with its method; throw to roll it back, or use a savepoint");
  }

  private @Nullable Object forward(Method method, @Nullable Object @Nullable [] arguments)
      throws Throwable {
    try {
      return method.invoke(real, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private @Nullable Object lend(Method method, @Nullable Object argument, @Nullable Object result) {
    if (result instanceof Savepoint savepoint) {
      transaction.noteSavepoint(savepoint);
    } else if (argument instanceof Savepoint savepoint && method.getName().equals("rollback")) {
      transaction.noteRollbackTo(savepoint);
    } else if (method.getName().equals("unwrap")) {
      transaction.noteUnwatchedAccess();
    } else if (result instanceof Connection) {
      return connection.proxy;
    } else if (result instanceof Wrapper) {
      for (Loan known = this; known != null; known = known.parent) {
        if (known.real == result) {
          return known.proxy;
        }
      }
      for (Class<?> road : ROADS) {
        if (road.isInstance(result)) {
          connection.madeStatements |= result instanceof Statement;
          return new Loan(road, result, this, transaction).proxy;
        }
      }
    }
    return result;
  }
}
