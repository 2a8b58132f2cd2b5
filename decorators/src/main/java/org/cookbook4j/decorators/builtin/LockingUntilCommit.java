package org.cookbook4j.decorators.builtin;

import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.future.Gate;
import org.cookbook4j.decorators.future.MonitorQueue;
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
    MonitorQueue place = MonitorQueue.join(lock);
    if (!place.isAtFront() && (gaveFuture || Futures.isDeclaredBy(call))) {
      Promise promise = new Promise();
      Scope.Work work = () -> scope.run(() -> inTurn(lock, call, place));
      Gate gate =
          new Gate(
              promise,
              () -> promise.follow(Futures.outcomeOf(work)),
              () -> place.runAtFront(place::leave));
      place.runAtFront(gate::open);
      return promise;
    }
    place.awaitFront();
    return inTurn(lock, call, place);
  }

  private @Nullable Object inTurn(Object lock, Call call, MonitorQueue place) throws Throwable {
    return Futures.endWith(
        call,
        () -> locked(lock, call),
        (result, failure) -> {
          place.leave();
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
