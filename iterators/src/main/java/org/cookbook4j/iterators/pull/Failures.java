package org.cookbook4j.iterators.pull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.concurrent.CancellationException;
import org.cookbook4j.iterators.UncheckedSqlException;

/** Carries failures across threads and through clean-up without losing any. */
public final class Failures {
  private Failures() {}

  /** Throws {@code failure} as it is, even a checked one that a source threw undeclared. */
  @SuppressWarnings("unchecked") // erased, so the cast checks nothing
  public static <X extends Throwable> RuntimeException rethrow(Throwable failure) throws X {
    throw (X) failure;
  }

  /** Restores the interrupt flag, and returns the exception that ends the waiting stream. */
  public static CancellationException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    CancellationException cancelled =
        new CancellationException("interrupted while waiting for an item");
    cancelled.initCause(cause);
    return cancelled;
  }

  /** Closes every resource, then throws the first failure with the later ones suppressed. */
  public static void closeAll(Iterable<? extends AutoCloseable> resources) {
    Throwable first = null;
    for (AutoCloseable resource : resources) {
      try {
        resource.close();
      } catch (Throwable failure) {
        if (first == null) {
          first = failure;
        } else if (!failure.equals(first)) {
          first.addSuppressed(failure);
        }
      }
    }
    if (first instanceof IOException checked) {
      throw new UncheckedIOException(checked);
    }
    if (first instanceof SQLException checked) {
      throw new UncheckedSqlException(checked);
    }
    if (first != null) {
      throw rethrow(first);
    }
  }
}
