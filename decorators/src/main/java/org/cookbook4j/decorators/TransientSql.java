package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.sql.SQLException;
import java.util.function.Predicate;
import org.cookbook4j.decorators.builtin.Failures;
import org.cookbook4j.decorators.transaction.SqlStates;

/**
 * Picks the database failures that may pass, for {@code @Retry(when = TransientSql.class)} or
 * {@link Retrying#when}.
 *
 * <pre>{@code
 * jshell> new TransientSql().test(new RuntimeException(new java.sql.SQLException("deadlock", "40P01")))
 * true
 * jshell> new TransientSql().test(new java.sql.SQLException("duplicate key", "23505"))
 * false
 * }</pre>
 *
 * <p>They are deadlocks, serialization failures, lock timeouts, lost or refused connections, and a
 * pool that has none to spare. It goes by the SQL state and error code of the failure or any cause,
 * and knows those of the SQL standard, PostgreSQL, MariaDB, H2 and SQLite. Outside a {@link
 * Transactions}, a write whose connection was lost may have been stored.
 *
 * @since 0.3.0
 */
public final class TransientSql implements Predicate<Throwable>, Serializable {
  private static final long serialVersionUID = 1;

  /** Makes the predicate, which has no state. */
  public TransientSql() {}

  @Override
  public boolean test(Throwable failure) {
    return Failures.anyCause(
        requireNonNull(failure, "failure"),
        cause -> cause instanceof SQLException sql && SqlStates.isTransient(sql));
  }
}
