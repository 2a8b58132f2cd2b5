package org.cookbook4j.decorators;

import org.jspecify.annotations.Nullable;

/** A call took longer than its {@link Timeout} or {@link TimeLimit}. */
public final class CallTimeoutException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes what the method threw when it was interrupted, if it threw. */
  public CallTimeoutException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
