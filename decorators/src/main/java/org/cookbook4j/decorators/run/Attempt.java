package org.cookbook4j.decorators.run;

import org.cookbook4j.decorators.Call;

/** One attempt of a retry, through which the same retry further in can forbid another. */
public final class Attempt extends Commits {
  private final Object origin;
  private volatile boolean gaveUpInside;
  private volatile boolean transactional;

  /** Takes the annotation or the interceptor that asked for the retry. */
  public Attempt(Call call, Object origin) {
    super(call);
    this.origin = origin;
  }

  /** Whether both attempts belong to one retry on one object, though on different methods. */
  @SuppressWarnings("ReferenceEquality") // Equal annotations in two places are two retries.
  public boolean sharesRetryWith(Attempt other) {
    return origin == other.origin && call.target() == other.call.target();
  }

  /** Notes that the same retry has given up on a call that this attempt made. */
  public void noteGaveUpInside() {
    gaveUpInside = true;
  }

  /** Notes that a fallback has answered, so that a later failure is this attempt's own. */
  public void noteAnsweredInside() {
    gaveUpInside = false;
  }

  /** Whether the same retry has given up further in. */
  public boolean gaveUpInside() {
    return gaveUpInside;
  }

  /** Notes a transaction, which is the attempt's own if it is around that very call. */
  public void noteTransactionOf(Call other) {
    if (isAt(other)) {
      transactional = true;
    }
  }

  /** Whether the call has a transaction of its own. */
  public boolean isTransactional() {
    return transactional;
  }
}
