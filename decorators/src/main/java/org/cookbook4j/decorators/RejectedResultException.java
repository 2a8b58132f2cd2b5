package org.cookbook4j.decorators;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when the last attempt of a call gives a result that its retry does not accept. See {@link
 * Retrying#whenResult}.
 *
 * @since 0.2.0
 */
public final class RejectedResultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Object result;

  /** Makes an exception that holds the result that was not accepted. */
  public RejectedResultException(String message, @Nullable Object result) {
    super(message);
    this.result = result;
  }

  /** Returns the result that was not accepted. It is not serialized. */
  public @Nullable Object result() {
    return result;
  }
}
