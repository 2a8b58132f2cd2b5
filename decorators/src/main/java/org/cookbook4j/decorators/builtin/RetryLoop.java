package org.cookbook4j.decorators.builtin;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.cookbook4j.common.objects.Kind;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.Interceptor;
import org.cookbook4j.decorators.Retrying;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.future.Gate;
import org.cookbook4j.decorators.future.Promise;
import org.cookbook4j.decorators.run.Attempt;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Scope;
import org.cookbook4j.decorators.transaction.Checkpoint;
import org.cookbook4j.decorators.transaction.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * Calls a method again when it fails.
 *
 * @param origin the annotation or interceptor that asked for it; the methods of one object that
 *     have one origin share their attempts
 * @param exhaustions shared by the methods of one object
 * @param check turns an unwanted result into a failure; null if there is none, or it runs further
 *     in
 */
@SuppressWarnings("FutureReturnValueIgnored") // An interceptor returns a future as an Object.
public record RetryLoop(
    Settings settings, Object origin, Exhaustions exhaustions, @Nullable ResultCheck check)
    implements Policy {
  /**
   * How often to try, and when.
   *
   * @param pauses gives the pause after an attempt, counted from 1, and its failure; nothing ends
   *     the attempts
   * @param sleeper null to sleep for a plain method, and to use a timer for a future
   */
  public record Settings(
      int attempts,
      BiFunction<Integer, Throwable, Optional<Duration>> pauses,
      Predicate<Throwable> worthRetrying,
      boolean evenAfterCommit,
      Retrying.@Nullable Sleeper sleeper,
      Retrying.@Nullable Listener listener) {}

  /** Tells a bound interceptor, if it is a retry, where it came from. */
  public static Interceptor withOrigin(Interceptor bound, Object origin, Exhaustions exhaustions) {
    return bound instanceof RetryLoop loop
        ? new RetryLoop(loop.settings, origin, exhaustions, loop.check)
        : bound;
  }

  /** Returns the same retry for a chain in which its check runs further in. */
  public RetryLoop withoutCheck() {
    return new RetryLoop(settings, origin, exhaustions, null);
  }

  @Override
  public Kind kind() {
    return Kind.RETRY;
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Scope scope = Scope.current();
    return !scope.isEmpty() && restartsWholeTransaction(scope, new Attempt(call, origin))
        ? proceedOnce(call)
        : new Run(this, call, scope).start();
  }

  private @Nullable Object proceedOnce(Call call) throws Throwable {
    return check == null ? call.proceed() : check.intercept(call);
  }

  /** A conflict lasts as long as its transaction, so the attempts are better spent outside it. */
  private static boolean restartsWholeTransaction(Scope scope, Attempt attempt) {
    boolean inTransaction = false;
    for (Object entry : scope.all(Object.class)) {
      inTransaction |= entry instanceof Transaction;
      if (inTransaction && entry instanceof Attempt outer && outer.sharesRetryWith(attempt)) {
        return true;
      }
    }
    return false;
  }

  /** The attempts of one call. One follows another, though perhaps in another thread. */
  private static final class Run implements Scope.Work {
    private final RetryLoop loop;
    private final Settings settings;
    private final Call call;
    private Scope scope;
    private Attempt attempt;
    private Checkpoint checkpoint;
    private int number = 1;
    private long exhaustedBefore;
    private Duration pause = Duration.ZERO;

    Run(RetryLoop loop, Call call, Scope scope) {
      this.loop = loop;
      this.settings = loop.settings;
      this.call = call;
      this.scope = scope;
      exhaustedBefore = loop.exhaustions.count();
      attempt = new Attempt(call, loop.origin);
      checkpoint = Checkpoint.of(scope);
    }

    @Nullable Object start() throws Throwable {
      while (true) {
        Object result;
        try {
          result = proceed();
        } catch (Throwable failure) {
          if (Futures.isDeclaredBy(call) && isWorthRetrying(failure)) {
            return goOnLater(CompletableFuture.failedFuture(failure));
          }
          if (!prepareRepeat(failure) || !sleep(failure)) {
            throw failure;
          }
          advance();
          continue;
        }
        CompletionStage<?> stage = Futures.in(call, result);
        if (stage != null) {
          return goOnLater(stage);
        }
        checkpoint.release();
        return result;
      }
    }

    private @Nullable Object proceed() throws Throwable {
      return loop.check == null ? proceedInScope() : loop.check.after(call, this::proceedInScope);
    }

    private @Nullable Object proceedInScope() throws Throwable {
      return scope.with(attempt).run(this);
    }

    @Override
    public @Nullable Object run() throws Throwable {
      return number == 1 ? call.proceed() : ArgumentRules.proceedAfresh(call, scope);
    }

    private void advance() {
      number++;
      exhaustedBefore = loop.exhaustions.count();
      attempt = new Attempt(call, loop.origin);
      checkpoint = Checkpoint.of(scope);
    }

    private boolean isWorthRetrying(Throwable failure) {
      return !(failure instanceof InterruptedException) && settings.worthRetrying.test(failure);
    }

    /** Returns whether there is to be another attempt, and if so takes this one's work back. */
    private boolean prepareRepeat(Throwable failure) {
      if (!wasGivenUp(failure) && isWorthRetrying(failure)) {
        Optional<Duration> next =
            number < settings.attempts ? settings.pauses.apply(number, failure) : Optional.empty();
        if (next.isEmpty()) {
          giveUp(failure);
        } else if (settings.evenAfterCommit || attempt.allow("retry", failure)) {
          pause = next.get();
          return checkpoint.undo(call, failure) && tellListener(failure);
        }
      }
      checkpoint.release();
      return false;
    }

    private boolean wasGivenUp(Throwable failure) {
      return attempt.gaveUpInside()
          || loop.exhaustions.include(failure, loop.origin, call.method(), exhaustedBefore);
    }

    private void giveUp(Throwable failure) {
      scope.all(Attempt.class).stream()
          .filter(attempt::sharesRetryWith)
          .forEach(Attempt::noteGaveUpInside);
      loop.exhaustions.add(failure, loop.origin, call.method());
    }

    /** Returns false if the listener throws, which the failure then tells of. */
    private boolean tellListener(Throwable failure) {
      try {
        if (settings.listener != null) {
          settings.listener.beforeRetry(call, number, failure, pause);
        }
        return true;
      } catch (RuntimeException objection) {
        if (!objection.equals(failure)) {
          failure.addSuppressed(objection);
        }
        return false;
      }
    }

    /** Returns false if the thread was interrupted. */
    private boolean sleep(Throwable failure) {
      try {
        // A pause of zero would not notice the flag.
        if (Thread.interrupted()) {
          throw new InterruptedException("interrupted before attempt " + (number + 1));
        }

        if (settings.sleeper != null) {
          settings.sleeper.sleep(pause);
        } else {
          TimeUnit.NANOSECONDS.sleep(TimeUnit.NANOSECONDS.convert(pause));
        }
        return true;
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        failure.addSuppressed(interrupt);
        return false;
      }
    }

    private Promise goOnLater(CompletionStage<?> stage) {
      checkpoint.leaveCallers(call);
      scope = Checkpoint.forAnotherThread(call, scope);
      Promise promise = new Promise();
      await(stage, promise);
      return promise;
    }

    private void await(CompletionStage<?> stage, Promise promise) {
      promise.await(
          stage,
          (result, failure) -> {
            if (failure == null
                || failure instanceof CancellationException
                || promise.isStopped()
                || !prepareRepeat(failure)) {
              checkpoint.release();
              promise.settle(result, failure);
            } else {
              repeatAfterPause(failure, promise);
            }
          });
    }

    private void repeatAfterPause(Throwable failure, Promise promise) {
      Gate gate = new Gate(promise, () -> repeat(promise), () -> {});
      if (settings.sleeper == null) {
        Futures.runLater(TimeUnit.NANOSECONDS.convert(pause), gate::open);
      } else {
        Futures.runLater(0, () -> gate.openIf(() -> sleep(failure), failure));
      }
    }

    private void repeat(Promise promise) {
      if (!attempt.isTransactional()) { // Otherwise only the running attempt can say how it ends.
        promise.onStop(() -> promise.completeExceptionally(new CancellationException()));
      }
      if (promise.isStopped()) {
        promise.completeExceptionally(new CancellationException());
      } else {
        advance();
        await(Futures.outcomeOf(this::proceed), promise);
      }
    }
  }
}
