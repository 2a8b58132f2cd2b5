package org.cookbook4j.decorators.builtin;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.WeakHashMap;
import org.cookbook4j.common.Causes;
import org.jspecify.annotations.Nullable;

/**
 * The failures on which the retries of one object gave up. A call that a future's later step makes
 * is in no scope, so only its failure can tell its caller that the attempts are used up.
 */
public final class Exhaustions {
  private record Exhaustion(Object origin, Method method, long number) {}

  /** Made when it is first needed, as most objects never see a retry give up. */
  private @Nullable Map<Throwable, Exhaustion> byFailure;

  private volatile long count;

  /** Returns how many there have been so far. */
  long count() {
    return count;
  }

  synchronized void add(Throwable failure, Object origin, Method method) {
    if (byFailure == null) {
      byFailure = new WeakHashMap<>(1);
    }
    byFailure.put(failure, new Exhaustion(origin, method, ++count));
  }

  /** Whether a retry gave up on this failure since an earlier {@link #count}, in another method. */
  @SuppressWarnings("ReferenceEquality") // Equal annotations in two places are two retries.
  synchronized boolean include(Throwable failure, Object origin, Method method, long since) {
    return byFailure != null
        && Causes.of(failure)
            .map(byFailure::get)
            .anyMatch(
                seen ->
                    seen != null
                        && seen.number > since
                        && seen.origin == origin
                        && !seen.method.equals(method));
  }
}
