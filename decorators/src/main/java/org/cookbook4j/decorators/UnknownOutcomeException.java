package org.cookbook4j.decorators;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;

/**
 * Thrown when a commit was sent and no answer came, so that the work may or may not be stored. Look
 * it up before you repeat it or report it as failed.
 *
 * <p>A method that does not declare this exception or a supertype, and returns no future, throws an
 * {@link Unchecked} instead.
 *
 * @since 0.3.0
 */
public final class UnknownOutcomeException extends SQLException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with the SQL state and the error code of what the driver threw. */
  public UnknownOutcomeException(String message, Throwable cause) {
    super(
        message,
        cause instanceof SQLException sql ? sql.getSQLState() : null,
        cause instanceof SQLException sql ? sql.getErrorCode() : 0,
        requireNonNull(cause, "cause"));
  }

  /** Carries an unknown outcome out of a method that cannot throw an {@link SQLException}. */
  public static final class Unchecked extends IllegalStateException {
    private static final long serialVersionUID = 1;

    /** Wraps {@code cause}, and takes its message. */
    public Unchecked(UnknownOutcomeException cause) {
      super(requireNonNull(cause, "cause").getMessage(), cause);
    }
  }
}
