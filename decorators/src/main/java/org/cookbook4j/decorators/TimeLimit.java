package org.cookbook4j.decorators;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.Serializable;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.cookbook4j.decorators.builtin.Deadline;
import org.cookbook4j.decorators.future.Futures;
import org.jspecify.annotations.Nullable;

/**
 * An interceptor that fails a call with {@link CallTimeoutException} when it takes too long.
 *
 * <pre>{@code
 * jshell> var brief = TimeLimit.of(java.time.Duration.ofMillis(10));
 * jshell> Decorators.callable(() -> { Thread.sleep(60_000); return "late"; }, brief).call()
 * throws CallTimeoutException: Callable.call() took longer than PT0.01S
 * }</pre>
 *
 * <p>The method runs in the caller's thread, which is interrupted when the time is up. A statement
 * on the connection of a {@link Transactions} is cancelled, and a transaction inside the call no
 * longer commits. The call fails as soon as the method has ended, and the interrupt is cleared. It
 * fails even if the method then returns, unless a transaction inside it had already stored work. No
 * work is left running in the background, but code that ignores interrupts, such as a read from a
 * plain socket, needs its own limit as well.
 *
 * <p>A future fails when the time is up, and the method's own future is cancelled. The limit
 * applies to each attempt of a retry, and does not cover a commit or the wait for a monitor.
 * Instances are immutable and thread-safe.
 *
 * @since 0.2.0
 */
public final class TimeLimit implements Interceptor, Serializable {
  private static final long serialVersionUID = 1;

  private final long nanos;

  private TimeLimit(long nanos) {
    this.nanos = nanos;
  }

  /** Returns an interceptor that allows each call this much time, which must be positive. */
  public static TimeLimit of(Duration limit) {
    return new TimeLimit(TimeUnit.NANOSECONDS.convert(requirePositive(limit, "limit")));
  }

  @Override
  public Interceptor bind(Method method) {
    Futures.requireReplaceable(method);
    return new Deadline(Duration.ofNanos(nanos));
  }

  @Override
  public @Nullable Object intercept(Call call) throws Throwable {
    return bind(call.method()).intercept(call);
  }

  @Override
  public String toString() {
    return "timeLimit(" + Duration.ofNanos(nanos) + ")";
  }
}
