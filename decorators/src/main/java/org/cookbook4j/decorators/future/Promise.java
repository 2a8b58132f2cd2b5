package org.cookbook4j.decorators.future;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The future that a decorator returns in place of the method's own.
 *
 * <p>Cancelling it is a request that goes inwards, and comes back out as the call's failure. So
 * every decorator sees one and the same outcome, and a call that has begun to commit is not
 * reported as cancelled.
 */
public final class Promise extends CompletableFuture<@Nullable Object> {
  private volatile Runnable onStop = () -> {};
  private volatile boolean stopped;

  /** Makes a promise that also stops its work when the caller completes it, as by a time limit. */
  public Promise() {
    Futures.onEnd(
        this,
        (result, failure) -> {
          stop();
          onStop = () -> {}; // A cache may keep the result, and must not keep the work behind it.
        });
  }

  /** Runs {@code next} once: when the stage completes, or with a failure when this is cancelled. */
  public void await(
      CompletionStage<?> stage, BiConsumer<@Nullable Object, @Nullable Throwable> next) {
    AtomicBoolean told = new AtomicBoolean();
    BiConsumer<@Nullable Object, @Nullable Throwable> once =
        (result, failure) -> {
          if (!told.getAndSet(true)) {
            try {
              next.accept(result, failure);
            } catch (Throwable unexpected) { // A stage would swallow it, and the caller would hang.
              completeExceptionally(unexpected);
            }
          }
        };
    Runnable cancel =
        () -> {
          if (!told.get()) {
            if (!(stage instanceof Promise)) { // Others may refuse, or cannot be cancelled at all.
              once.accept(null, new CancellationException());
            }
            Futures.cancel(stage);
          }
        };
    onStop = cancel;
    Futures.onEnd(stage, once);
    if (stopped) {
      cancel.run();
    }
  }

  /** Ends as the stage ends. */
  public void follow(CompletionStage<?> stage) {
    await(stage, this::settle);
  }

  /** Ends with the failure if there is one, and else with the result. */
  public void settle(@Nullable Object result, @Nullable Throwable failure) {
    if (failure == null) {
      complete(result);
    } else {
      completeExceptionally(failure);
    }
  }

  /** Says what a request to stop does from now on, and does it if there has been one. */
  public void onStop(Runnable action) {
    onStop = action;
    if (stopped) {
      action.run();
    }
  }

  /** Whether nobody wants the result any more. */
  public boolean isStopped() {
    return stopped;
  }

  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    stop();
    return isCancelled();
  }

  private void stop() {
    stopped = true;
    onStop.run();
  }
}
