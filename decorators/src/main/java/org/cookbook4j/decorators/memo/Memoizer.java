package org.cookbook4j.decorators.memo;

import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.cookbook4j.common.SingleFlight;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.future.Promise;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Scope;
import org.cookbook4j.decorators.run.Shortcut;
import org.cookbook4j.decorators.transaction.Transaction;
import org.jspecify.annotations.Nullable;

/** The results of one method of one object. */
@SuppressWarnings("FutureReturnValueIgnored") // An interceptor returns a future as an Object.
public final class Memoizer implements Policy, Shortcut {
  /** A method that guards against its own recursion asks for the same result once more. */
  private static final int REENTRIES = 1;

  private static final Object ABSENT = new Object();

  private final Method method;
  private final int arity;
  private final boolean argumentIsItsOwnKey;
  private final Store.Limits limits;
  private volatile Store store;

  /** Starts with no results, or refuses a method whose results cannot be shared. */
  public Memoizer(Method method, Store.Limits limits) {
    Futures.requireReplaceable(method);
    OneShot.refuseType(method.getReturnType());
    this.method = method;
    this.arity = method.getParameterCount();
    argumentIsItsOwnKey = arity == 1 && MemoKey.isAlwaysConstant(method.getParameterTypes()[0]);
    this.limits = limits;
    store = newStore();
  }

  @Override
  public Kind kind() {
    return Kind.MEMOIZE;
  }

  /** Replaces the store, so that a call in progress cannot bring a stale result back. */
  public void clear() {
    store = newStore();
  }

  @Override
  public @Nullable Object answerTo(@Nullable Object argument) {
    if (argument == null || !(argumentIsItsOwnKey || MemoKey.isConstant(argument))) {
      return null;
    }
    Object held = store.get(argument);
    return held instanceof Store.Entry entry ? entry.plainAnswer() : held;
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Store known = store;
    Object key = MemoKey.of(call, arity);
    Object held = known.get(key);
    if (held != null && !(held instanceof Store.Entry)) {
      return held;
    }
    Object answer = answer(held);
    return answer != ABSENT ? answer : compute(call, known, key);
  }

  private @Nullable Object compute(Call call, Store known, Object key) throws Throwable {
    List<Transaction> open = Transaction.openIn(Scope.current());
    Object answer = answer(Uncommitted.find(open, known, key));
    if (answer != ABSENT) {
      return answer;
    }
    try (SingleFlight<Object, Void>.Turn turn =
        known.flights().enter(key, new LockHolders(call.target()))) {
      answer = answer(known.get(key));
      if (answer != ABSENT) {
        return answer;
      }
      if (!turn.isCurrent() && known.flights().isComputing(key)) {
        return call.proceed(); // The outer call has the result that counts.
      }
      Uncommitted pending = new Uncommitted(open, known, key);
      return remember(call, call.proceed(), known, pending);
    }
  }

  private @Nullable Object remember(
      Call call, @Nullable Object result, Store known, Uncommitted pending) {
    CompletionStage<?> stage = Futures.in(call, result);
    if (stage == null) {
      pending.keep(known.holding(OneShot.refuseValue(method, result)));
      return result;
    }
    SharedFuture shared =
        new SharedFuture(
            Futures.then(
                stage,
                (value, failure) -> {
                  if (failure != null) {
                    throw failure;
                  }
                  return OneShot.refuseValue(method, value);
                }));
    Promise own = shared.share();
    pending.keep(known.holdingFuture(shared));
    return own;
  }

  private static @Nullable Object answer(@Nullable Object held) {
    if (held instanceof Store.Entry entry) {
      return entry.answerOr(ABSENT);
    }
    return held == null ? ABSENT : held;
  }

  private Store newStore() {
    String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
    return new Store(
        limits, new SingleFlight<>(key -> name + "(" + MemoKey.show(key) + ")", REENTRIES));
  }
}
