package org.cookbook4j.decorators.run;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.cookbook4j.decorators.Call;

/** One attempt of a retry, through which the code inside it can forbid another. */
public final class Attempt {
  /**
   * A retry's last failure. It refers to no object strongly, since the object may keep the failure.
   */
  private record Exhaustion(
      WeakReference<Object> origin, WeakReference<Object> target, String method, long nanos) {}

  /**
   * A call that a future's later step makes is in no scope, so its failure carries the news out.
   */
  private static final Map<Throwable, Exhaustion> EXHAUSTIONS =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Causes can form a cycle. */
  private static final int MOST_CAUSES = 20;

  private final long start = System.nanoTime();
  private final Call call;
  private final Object origin;
  private volatile boolean last;
  private volatile boolean gaveUpInside;
  private volatile boolean transactional;

  /** Takes the annotation or the interceptor that asked for the retry. */
  public Attempt(Call call, Object origin) {
    this.call = call;
    this.origin = origin;
  }

  /** Whether this is an attempt at that very call, and not at one of its callers. */
  public boolean isAt(Call other) {
    return Frame.isSameCall(call, other);
  }

  /** Whether both attempts belong to one retry on one object, though on different methods. */
  @SuppressWarnings("ReferenceEquality") // Equal annotations in two places are two retries.
  public boolean sharesRetryWith(Attempt other) {
    return origin == other.origin && call.target() == other.call.target();
  }

  /** Notes that this was the last attempt allowed, and how it failed. */
  public void noteExhaustedBy(Throwable failure) {
    EXHAUSTIONS.put(
        failure,
        new Exhaustion(
            new WeakReference<>(origin),
            new WeakReference<>(call.target()),
            call.method().toString(),
            System.nanoTime()));
  }

  /**
   * Whether the same retry gave up on this failure during this attempt, in another of the object's
   * methods.
   */
  @SuppressWarnings("ReferenceEquality") // As above.
  public boolean wasExhaustedBy(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .map(EXHAUSTIONS::get)
        .anyMatch(
            seen ->
                seen != null
                    && seen.nanos - start > 0
                    && seen.origin.get() == origin
                    && seen.target.get() == call.target()
                    && !seen.method.equals(call.method().toString()));
  }

  /** Forbids another attempt. */
  public void makeLast() {
    last = true;
  }

  /** Notes that the same retry has given up on a call that this attempt made. */
  public void noteGaveUpInside() {
    gaveUpInside = true;
  }

  /** Notes that a fallback has answered, so that a later failure is this attempt's own. */
  public void noteAnsweredInside() {
    gaveUpInside = false;
  }

  /** Whether another attempt is forbidden. */
  public boolean isLast() {
    return last || gaveUpInside;
  }

  /** Notes that the call has a transaction of its own. */
  public void markTransactional() {
    transactional = true;
  }

  /** Whether the call has a transaction of its own. */
  public boolean isTransactional() {
    return transactional;
  }
}
