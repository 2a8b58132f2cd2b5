package org.cookbook4j.decorators.transaction;

import java.lang.reflect.Method;
import java.sql.SQLException;
import org.cookbook4j.decorators.reflect.Types;

/** Carries the failure of a transaction out of a method that declares no such exception. */
public final class UndeclaredSqlException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  UndeclaredSqlException(String what, Method method, SQLException cause) {
    super(what + Types.describe(method) + ": " + cause.getMessage(), cause);
  }
}
