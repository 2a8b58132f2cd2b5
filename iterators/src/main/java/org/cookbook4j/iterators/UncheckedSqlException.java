package org.cookbook4j.iterators;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;

/** Carries an {@link SQLException} out of a stream, which cannot throw a checked exception. */
public final class UncheckedSqlException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Wraps {@code cause}, and takes its message. */
  public UncheckedSqlException(SQLException cause) {
    super(requireNonNull(cause, "cause").getMessage(), cause);
  }

  @Override
  public synchronized SQLException getCause() {
    return (SQLException) requireNonNull(super.getCause());
  }
}
