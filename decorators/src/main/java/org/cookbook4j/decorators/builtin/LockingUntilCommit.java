package org.cookbook4j.decorators.builtin;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.future.Gate;
import org.cookbook4j.decorators.future.Promise;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Scope;
import org.cookbook4j.decorators.transaction.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * Holds a monitor around a transaction. A future's transaction outlasts the method, and a monitor
 * cannot, so these calls also queue up, and each starts when the one before it is over.
 */
@SuppressWarnings("FutureReturnValueIgnored") // An interceptor returns a future as an Object.
public final class LockingUntilCommit implements Policy {
  /** The end of the last call in each queue, by its monitor. An idle monitor has no entry. */
  private static final Map<Object, CompletableFuture<Boolean>> LAST =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private final @Nullable Object monitor;
  private volatile boolean gaveFuture;

  /** Takes the object to lock, or null for each call's target. */
  public LockingUntilCommit(@Nullable Object monitor) {
    this.monitor = monitor;
  }

  @Override
  public Kind kind() {
    return Kind.SYNCHRONIZED;
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Object lock = monitor != null ? monitor : call.target();
    Scope scope = Scope.current();
    if (Thread.holdsLock(lock) || !Transaction.openIn(scope).isEmpty()) {
      return locked(lock, call); // A nested call would wait for its own caller.
    }
    CompletableFuture<Boolean> over = new CompletableFuture<>();
    CompletableFuture<Boolean> ahead = LAST.put(lock, over);
    Runnable leave =
        () -> {
          LAST.remove(lock, over);
          over.complete(true);
        };
    if (ahead != null && !ahead.isDone() && (gaveFuture || Futures.isDeclaredBy(call.method()))) {
      Promise promise = new Promise();
      Scope.Work work = () -> scope.run(() -> inTurn(lock, call, leave));
      Gate gate =
          new Gate(
              promise, () -> promise.follow(Futures.outcomeOf(work)), () -> runAfter(ahead, leave));
      runAfter(ahead, gate::open);
      return promise;
    }
    if (ahead != null) {
      ahead.join();
    }
    return inTurn(lock, call, leave);
  }

  /** Runs the task in the pool, so that a long queue does not unwind on one stack. */
  private static void runAfter(CompletableFuture<Boolean> ahead, Runnable task) {
    Futures.onEnd(ahead, (result, never) -> Futures.runLater(0, task));
  }

  private @Nullable Object inTurn(Object lock, Call call, Runnable leave) throws Throwable {
    return Futures.endWith(
        call,
        () -> locked(lock, call),
        (result, failure) -> {
          leave.run();
          if (failure != null) {
            throw failure;
          }
          return result;
        });
  }

  private @Nullable Object locked(Object lock, Call call) throws Throwable {
    synchronized (lock) {
      Object result = call.proceed();
      gaveFuture = result instanceof Promise;
      return result;
    }
  }
}
