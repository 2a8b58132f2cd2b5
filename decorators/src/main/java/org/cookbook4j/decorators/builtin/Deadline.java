package org.cookbook4j.decorators.builtin;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.CallTimeoutException;
import org.cookbook4j.decorators.future.Futures;
import org.cookbook4j.decorators.future.Promise;
import org.cookbook4j.decorators.reflect.Types;
import org.cookbook4j.decorators.run.Alarm;
import org.cookbook4j.decorators.run.Commits;
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Fails a call that takes too long. The method stays in its caller's thread, with that thread's
 * transaction and monitors, and is interrupted there. A late result is still given if the call has
 * committed work, which a failure would deny.
 */
@SuppressWarnings("FutureReturnValueIgnored") // An interceptor returns a future as an Object.
public record Deadline(Duration limit) implements Policy {
  @Override
  public Kind kind() {
    return Kind.TIMEOUT;
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    Scope scope = Scope.current();
    Alarm alarm = new Alarm(scope);
    Commits commits = new Commits(call);
    CompletableFuture<Boolean> timeIsUp =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    Futures.onEnd(
        timeIsUp,
        (up, never) -> {
          if (Boolean.TRUE.equals(up)) {
            alarm.ring();
          }
        });
    Object result;
    try {
      result = scope.with(alarm).with(commits).run(call::proceed);
    } catch (Throwable failure) {
      boolean late = alarm.disarm();
      timeIsUp.complete(false);
      throw late && failure instanceof Exception && !Commits.isUnknown(failure)
          ? tooLate(call, commits, failure)
          : failure;
    }
    boolean late = alarm.disarm();
    CompletionStage<?> stage = Futures.in(call, result);
    if (stage != null) {
      return limited(call, commits, stage, timeIsUp, late);
    }
    timeIsUp.complete(false);
    if (late && !commits.hasStored()) {
      throw tooLate(call, commits, null);
    }
    return result;
  }

  private Promise limited(
      Call call,
      Commits commits,
      CompletionStage<?> stage,
      CompletableFuture<Boolean> timeIsUp,
      boolean late) {
    Promise promise =
        Futures.then(
            stage,
            (result, failure) -> {
              boolean inTime = timeIsUp.complete(false);
              if ((late && !commits.hasStored())
                  || (!inTime && failure instanceof CancellationException)) {
                throw tooLate(call, commits, null);
              }
              if (failure != null) {
                throw failure;
              }
              return result;
            });
    Futures.onEnd(
        timeIsUp,
        (up, never) -> {
          if (Boolean.TRUE.equals(up)) { // The JVM's one timer thread must not run what follows.
            Futures.runLater(0, () -> promise.cancel(true));
          }
        });
    return promise;
  }

  private CallTimeoutException tooLate(Call call, Commits commits, @Nullable Throwable cause) {
    return new CallTimeoutException(
        Types.describe(call.method())
            + " took longer than "
            + limit
            + (commits.hasStored() ? ", and has committed part of its work" : ""),
        cause);
  }
}
