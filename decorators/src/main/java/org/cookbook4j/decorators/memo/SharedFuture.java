package org.cookbook4j.decorators.memo;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.future.Promise;

/**
 * One run of a method that returns a future. Each caller gets a future of its own, so that none can
 * spoil another's, and the run is cancelled when all of them have cancelled.
 */
final class SharedFuture {
  private final Promise source;
  private int wanted;

  SharedFuture(Promise source) {
    this.source = source;
  }

  Promise source() {
    return source;
  }

  /** Returns a future for one more caller, or {@code absent} if the run has failed. */
  Object shareOr(Object absent) {
    if (source.isDone()) {
      return source.isCompletedExceptionally()
          ? absent
          : CompletableFuture.completedFuture(source.join());
    }
    synchronized (this) {
      return source.isCompletedExceptionally() ? absent : share();
    }
  }

  synchronized Promise share() {
    wanted++;
    Promise own = new Promise();
    AtomicBoolean left = new AtomicBoolean();
    own.onStop(
        () -> {
          if (!source.isDone() && !left.getAndSet(true)) {
            leave(own);
          }
        });
    Futures.onEnd(source, own::settle);
    return own;
  }

  private synchronized void leave(Promise own) {
    if (--wanted == 0) {
      source.cancel(true);
    } else {
      own.completeExceptionally(new CancellationException());
    }
  }
}
