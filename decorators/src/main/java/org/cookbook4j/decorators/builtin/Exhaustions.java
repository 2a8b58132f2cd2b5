package org.cookbook4j.decorators.builtin;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.WeakHashMap;
import org.cookbook4j.common.Causes;

/**
 * The failures on which the retries of one object gave up. A call that a future's later step makes
 * is in no scope, so only its failure can tell its caller that the attempts are used up.
 */
public final class Exhaustions {
  private record Exhaustion(Object origin, Method method, long nanos) {}

  private final Map<Throwable, Exhaustion> byFailure = new WeakHashMap<>(1);

  synchronized void add(Throwable failure, Object origin, Method method) {
    byFailure.put(failure, new Exhaustion(origin, method, System.nanoTime()));
  }

  /** Whether a retry gave up on this failure after some time, in another method. */
  @SuppressWarnings("ReferenceEquality") // Equal annotations in two places are two retries.
  synchronized boolean include(Throwable failure, Object origin, Method method, long sinceNanos) {
    return Causes.of(failure)
        .map(byFailure::get)
        .anyMatch(
            seen ->
                seen != null
                    && seen.nanos - sinceNanos > 0
                    && seen.origin == origin
                    && !seen.method.equals(method));
  }
}
