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
import org.cookbook4j.decorators.run.Policy;
import org.cookbook4j.decorators.run.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Fails a call that takes too long. The method stays in its caller's thread, with that thread's
 * transaction and monitors, and is interrupted there.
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
    CompletableFuture<Boolean> timeIsUp =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    Futures.onEnd(timeIsUp, (up, never) -> alarm.ring());
    Object result;
    try {
      result = scope.with(alarm).run(call::proceed);
    } catch (Throwable failure) {
      boolean late = alarm.disarm();
      timeIsUp.complete(false);
      throw late && failure instanceof Exception ? tooLate(call, failure) : failure;
    }
    boolean late = alarm.disarm();
    CompletionStage<?> stage = Futures.in(call, result);
    if (stage != null) {
      return limited(call, stage, timeIsUp, late);
    }
    timeIsUp.complete(false);
    if (late) {
      throw tooLate(call, null);
    }
    return result;
  }

  private Promise limited(
      Call call, CompletionStage<?> stage, CompletableFuture<Boolean> timeIsUp, boolean late) {
    Promise promise =
        Futures.then(
            stage,
            (result, failure) -> {
              boolean inTime = timeIsUp.complete(false);
              if (late || (!inTime && failure instanceof CancellationException)) {
                throw tooLate(call, null);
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

  private CallTimeoutException tooLate(Call call, @Nullable Throwable cause) {
    return new CallTimeoutException(
        Types.describe(call.method()) + " took longer than " + limit, cause);
  }

  /** Interrupts a thread while it is in the method, and takes that interrupt back afterwards. */
  private static final class Alarm {
    private final Thread thread = Thread.currentThread();

    /** Nested limits share the thread's one interrupt flag, so the outermost keeps their state. */
    private final Alarm outermost;

    private volatile boolean armed = true;
    private boolean rang;
    private int ringing;
    private boolean interruptedByOthers = thread.isInterrupted();

    Alarm(Scope scope) {
      outermost =
          scope.all(Alarm.class).stream()
              .filter(outer -> outer.armed && outer.thread.equals(thread))
              .map(outer -> outer.outermost)
              .findFirst()
              .orElse(this);
    }

    void ring() {
      synchronized (outermost) {
        if (armed) {
          rang = true;
          if (outermost.ringing++ == 0) {
            outermost.interruptedByOthers |= thread.isInterrupted();
          }
          thread.interrupt();
        }
      }
    }

    /** Returns whether it rang. */
    boolean disarm() {
      synchronized (outermost) {
        armed = false;
        if (rang && (--outermost.ringing > 0 || outermost.interruptedByOthers)) {
          thread.interrupt();
        } else if (rang) {
          Thread.interrupted();
        }
        return rang;
      }
    }
  }
}
