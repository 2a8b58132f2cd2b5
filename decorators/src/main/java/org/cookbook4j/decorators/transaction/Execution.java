package org.cookbook4j.decorators.transaction;

import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.cookbook4j.decorators.future.Futures;

/**
 * One run of a statement, or one fetch of its rows, which another thread can cancel until it is
 * over.
 */
final class Execution {
  /** A server on a busy network answers a cancellation well within this time. */
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  interface Canceller {
    void cancel() throws SQLException;
  }

  private final Canceller canceller;

  /** Held while a cancellation is on its way, so that it cannot hit the next statement. */
  private final ReentrantLock cancelling = new ReentrantLock();

  private volatile boolean over;

  Execution(Canceller canceller) {
    this.canceller = canceller;
  }

  /**
   * Returns at once. A driver ignores a request that comes before the statement has started, so the
   * request is repeated, each time after {@code ifSlow}.
   */
  void cancel(Runnable ifSlow) {
    if (!over) {
      Futures.runLater(0, this::request);
      Futures.runLater(
          PATIENCE_NANOS,
          () -> {
            if (!over) {
              ifSlow.run();
              cancel(ifSlow);
            }
          });
    }
  }

  /** Sends one request from a thread that may be interrupted, and waits until it has gone. */
  void cancelNow() {
    boolean interrupted = Thread.interrupted();
    request();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void request() {
    if (cancelling.tryLock()) {
      try {
        if (!over) {
          canceller.cancel();
        }
      } catch (SQLException | RuntimeException failure) {
        Transaction.log(Level.DEBUG, "cannot cancel a statement", failure);
      } finally {
        cancelling.unlock();
      }
    }
  }

  void end() {
    cancelling.lock();
    try {
      over = true;
    } finally {
      cancelling.unlock();
    }
  }
}
