package org.cookbook4j.decorators;

import org.jspecify.annotations.Nullable;

/**
 * Thrown when a call takes longer than its {@link Timeout} or {@link TimeLimit}.
 *
 * @since 0.2.0
 */
public final class CallTimeoutException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose cause is what the interrupted method threw, or null. */
  public CallTimeoutException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
