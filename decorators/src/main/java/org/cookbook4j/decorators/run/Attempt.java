package org.cookbook4j.decorators.run;

import org.cookbook4j.decorators.Call;

/** One attempt of a retry, through which the code inside it can forbid another. */
public final class Attempt {
  private final Call call;
  private final Object origin;
  private volatile boolean last;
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

  /** Forbids another attempt. */
  public void makeLast() {
    last = true;
  }

  /** Whether another attempt is forbidden. */
  public boolean isLast() {
    return last;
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
