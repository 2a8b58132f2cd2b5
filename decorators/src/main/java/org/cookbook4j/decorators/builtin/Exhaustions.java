package org.cookbook4j.decorators.builtin;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cookbook4j.common.Causes;

/**
 * The failures on which the retries of one object gave up. A call that a future's later step makes
 * is in no scope, so only its failure can tell its caller that the attempts are used up.
 */
public final class Exhaustions {
  private record Exhaustion(Object origin, Method method, long number) {}

  private final Map<Throwable, Exhaustion> byFailure = new WeakHashMap<>(1);
  private final AtomicLong count = new AtomicLong();

  /** Returns how many there have been so far. */
  long count() {
    return count.get();
  }

  synchronized void add(Throwable failure, Object origin, Method method) {
    byFailure.put(failure, new Exhaustion(origin, method, count.incrementAndGet()));
  }

  /** Whether a retry gave up on this failure since an earlier {@link #count}, in another method. */
  @SuppressWarnings("ReferenceEquality") // Equal annotations in two places are two retries.
  synchronized boolean include(Throwable failure, Object origin, Method method, long since) {
    return Causes.of(failure)
        .map(byFailure::get)
        .anyMatch(
            seen ->
                seen != null
                    && seen.number > since
                    && seen.origin == origin
                    && !seen.method.equals(method));
  }
}
