package org.cookbook4j.decorators.future;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/**
 * A wait before the next step of a call, which holds no thread and ends if the call is cancelled.
 */
public final class Gate {
  private final CompletableFuture<Boolean> opened = new CompletableFuture<>();

  /** Runs {@code next} in the thread that opens the gate, unless the promise is cancelled first. */
  public Gate(Promise promise, Runnable next) {
    promise.await(
        opened,
        (open, failure) -> {
          if (failure == null) {
            next.run();
          } else {
            promise.completeExceptionally(failure);
          }
        });
  }

  /** Runs the next step, and returns false if the call was cancelled instead. */
  public boolean open() {
    return opened.complete(true);
  }

  /** Runs the next step if a last test passes, and otherwise fails the call. */
  public void openIf(BooleanSupplier test, Throwable otherwise) {
    try {
      if (test.getAsBoolean()) {
        open();
      } else {
        opened.completeExceptionally(otherwise);
      }
    } catch (Throwable failure) {
      opened.completeExceptionally(failure);
    }
  }
}
