package org.cookbook4j.decorators.memo;

import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.cookbook4j.common.HitCount;
import org.cookbook4j.common.SingleFlight;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.CallTimeoutException;
import org.cookbook4j.decorators.Secret;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.future.Promise;
import org.cookbook4j.decorators.reflect.Secrets;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Alarm;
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
  private final Forgetting forgetting = new Forgetting();
  private final HitCount hits = new HitCount();
  private final LongAdder misses = new LongAdder();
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

  /** Forgets all results. */
  public void clear() {
    forget(Forgetting.EVERYTHING, () -> store = newStore());
  }

  /** Forgets the result for these arguments. */
  public void forget(@Nullable Object[] arguments) {
    Object key = MemoKey.of(arguments);
    forget(key, () -> store.remove(key));
  }

  /** Until the caller's transactions end, others would read the old data and remember it again. */
  private void forget(Object key, Runnable removal) {
    for (Transaction transaction : Transaction.openIn(Scope.current())) {
      forgetting.suspend(key);
      transaction.provisionals().atEnd(() -> forgetting.resume(key));
    }
    forgetting.forget(key, removal);
  }

  /** Returns the calls that were answered without running the method. */
  public long hits() {
    return hits.sum();
  }

  /** Returns the calls that ran the method. */
  public long misses() {
    return misses.sum();
  }

  /** Returns the number of results held. */
  public long size() {
    return store.size();
  }

  @Override
  public @Nullable Object answerTo(@Nullable Object argument) {
    if (argument == null || !(argumentIsItsOwnKey || MemoKey.isConstant(argument))) {
      return null;
    }
    Object held = store.get(argument);
    Object answer = held instanceof Store.Entry entry ? entry.plainAnswer() : held;
    return answer == null ? null : hit(answer);
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Store known = store;
    Object key = MemoKey.of(call, arity);
    Object held = known.get(key);
    if (held != null && !(held instanceof Store.Entry)) {
      return hit(held);
    }
    Object answer = answer(held);
    return answer != ABSENT ? hit(answer) : compute(call, known, key);
  }

  private @Nullable Object compute(Call call, Store known, Object key) throws Throwable {
    List<Transaction> open = Transaction.openIn(Scope.current());
    Object answer = answer(Uncommitted.find(open, known, key));
    if (answer != ABSENT) {
      return hit(answer);
    }
    try (SingleFlight<Object, Void>.Turn turn = awaitTurn(call, known, key, open)) {
      answer = answer(known.get(key));
      if (answer != ABSENT) {
        return hit(answer);
      }
      turn.throwSharedFailure();
      misses.increment();
      if (!turn.isCurrent() && known.flights().isComputing(key)) {
        return call.proceed(); // The outer call has the result that counts.
      }
      Uncommitted pending = new Uncommitted(open, known, key, forgetting);
      try {
        return remember(call, call.proceed(), known, pending);
      } catch (Exception failure) {
        share(failure, turn, pending);
        throw failure;
      }
    }
  }

  private static SingleFlight<Object, Void>.Turn awaitTurn(
      Call call, Store known, Object key, List<Transaction> open) throws InterruptedException {
    try {
      return known.flights().enter(key, new LockHolders(call.target(), open, System.nanoTime()));
    } catch (CancellationException stopped) {
      if (stopped.getCause() instanceof InterruptedException interrupt
          && Types.mayThrow(call.method(), interrupt)) {
        Thread.interrupted(); // As with the JDK's methods, the exception stands for the flag.
        throw interrupt;
      }
      throw stopped;
    }
  }

  /** A failure that came from one caller's transaction or time limit says nothing to the others. */
  private static void share(
      Exception failure, SingleFlight<Object, Void>.Turn turn, Uncommitted pending) {
    if (pending.reliesOnCaller() || Alarm.isTimeUpIn(Scope.current())) {
      return;
    }
    if (failure instanceof CallTimeoutException) {
      turn.fail(failure);
    } else {
      turn.failUnlessStopped(failure);
    }
  }

  private @Nullable Object hit(@Nullable Object answer) {
    hits.increment();
    return answer;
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
    boolean hasSecrets =
        Stream.of(method.getParameters()).anyMatch(each -> each.isAnnotationPresent(Secret.class));
    return new Store(
        limits,
        new SingleFlight<>(
            key -> name + "(" + (hasSecrets ? Secrets.MASK : MemoKey.show(key)) + ")", REENTRIES));
  }
}
