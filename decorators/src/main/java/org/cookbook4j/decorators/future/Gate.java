package org.cookbook4j.decorators.future;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/**
 * A wait before the next step of a call, which holds no thread and ends if the call is cancelled.
 */
public final class Gate {
  private final CompletableFuture<Boolean> opened = new CompletableFuture<>();

  /** Runs exactly one of {@code next}, when the gate opens, and {@code ifCancelled}. */
  public Gate(Promise promise, Runnable next, Runnable ifCancelled) {
    promise.await(
        opened,
        (open, failure) -> {
          if (failure == null) {
            next.run();
          } else {
            ifCancelled.run();
            promise.completeExceptionally(failure);
          }
        });
  }

  /** Runs the next step, unless the call was cancelled. */
  public void open() {
    opened.complete(true);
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
