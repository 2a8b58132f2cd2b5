package org.cookbook4j.decorators.transaction;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.sql.Wrapper;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cookbook4j.common.Messages;
import org.cookbook4j.decorators.run.Alarm;
import org.cookbook4j.decorators.run.Scope;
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

  private static final Set<String> ROW_CHANGES = Set.of("insertRow", "updateRow", "deleteRow");

  /** A library rolls back work of its own, and may hide from its caller that it could not. */
  enum Borrower {
    METHOD,
    LIBRARY
  }

  private final Borrower borrower;
  private final Object real;
  private final @Nullable Loan parent;
  private final Transaction transaction;
  private final Loan connection;
  private final Object proxy;

  private Loan(
      Class<?> type,
      Object real,
      @Nullable Loan parent,
      Transaction transaction,
      Borrower borrower) {
    this.borrower = borrower;
    this.real = real;
    this.parent = parent;
    connection = parent == null ? this : parent.connection;
    this.transaction = transaction;
    proxy = Proxy.newProxyInstance(Loan.class.getClassLoader(), new Class<?>[] {type}, this);
  }

  static Connection of(Connection real, Transaction transaction, Borrower borrower) {
    return (Connection) new Loan(Connection.class, real, null, transaction, borrower).proxy;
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
      return name.equals("close") ? watch(method, given) : forward(method, given);
    }
    Execution execution = executionOf(name);
    transaction.beforeDriverCall(execution);
    try {
      announce(name, first);
      return lend(
          method,
          first,
          execution == null ? watch(method, given) : execute(execution, method, given));
    } finally {
      transaction.afterDriverCall(execution);
    }
  }

  /** Returns what a time limit can cancel in a call of this name, if anything. */
  private @Nullable Execution executionOf(String name) {
    if (name.startsWith("execute") && real instanceof Statement statement) {
      return new Execution(statement::cancel);
    }
    return name.equals("next") && Alarm.ofThisThread(Scope.current()) != null
        ? new Execution(() -> Fetches.cancel((Connection) connection.real))
        : null;
  }

  private void announce(String name, @Nullable Object argument) throws SQLException {
    if (argument instanceof String sql && takesSql(name)) {
      if (!transaction.alone(session -> session.integrity().admit(sql))) {
        throw refusal(Messages.quote(sql));
      }
    } else if (name.equals("setSavepoint")) {
      transaction.tell(session -> session.integrity().beforeSavepoint());
    } else if (ROW_CHANGES.contains(name)) {
      transaction.tell(session -> session.integrity().beforeWrite());
    }
  }

  /** When a caller's time is up, the server must stop, and an interrupt does not tell it to. */
  private @Nullable Object execute(
      Execution execution, Method method, @Nullable Object @Nullable [] arguments)
      throws Throwable {
    Scope scope = Scope.current();
    Alarm alarm = Alarm.ofThisThread(scope);
    if (alarm != null) {
      alarm.holdOff(() -> execution.cancel(alarm::interruptIfRinging));
    }
    try {
      if (Alarm.isTimeUpIn(scope)) {
        if (real instanceof ResultSet) {
          execution
              .cancelNow(); // Otherwise MariaDB's driver reads the remaining rows when it closes.
        }
        throw new SQLTimeoutException("the call's time is up");
      }
      return watch(method, arguments);
    } finally {
      execution.end();
      if (alarm != null) {
        alarm.letGo();
      }
    }
  }

  private @Nullable Object watch(Method method, @Nullable Object @Nullable [] arguments)
      throws Throwable {
    try {
      return forward(method, arguments);
    } catch (SQLException failure) {
      transaction.tell(session -> session.integrity().noteFailure(failure));
      throw failure;
    }
  }

  /** Helpers that commit their own work join the transaction, as a nested call does. */
  private boolean isLeftToTheTransaction(String name, @Nullable Object argument)
      throws SQLException {
    if (name.equals("rollback") && argument == null) {
      SQLException refusal = refusal("rollback()");
      if (borrower == Borrower.LIBRARY) {
        transaction.doom(refusal);
      }
      throw refusal;
    }
    if (name.equals("setTransactionIsolation")
        && transaction.alone(session -> session.integrity().hasStatements())) {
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
    if (method.getName().equals("rollback") && argument instanceof Savepoint savepoint) {
      transaction.provisionals().discardSince(savepoint);
    } else if (method.getName().equals("unwrap")) {
      transaction.tell(Session::noteUnwatchedAccess);
    } else if (method.getReturnType().isPrimitive() || result instanceof String) {
      return result; // Most results are such, and each test for an interface below would search.
    } else if (result instanceof Savepoint savepoint) {
      transaction.provisionals().noteSavepoint(savepoint);
    } else if (result instanceof Blob || result instanceof Clob) {
      transaction.tell(session -> session.integrity().noteLargeObject());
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
          return new Loan(road, result, this, transaction, borrower).proxy;
        }
      }
    }
    return result;
  }
}
