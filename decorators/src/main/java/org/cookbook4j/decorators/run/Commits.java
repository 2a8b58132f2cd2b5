package org.cookbook4j.decorators.run;

import org.cookbook4j.common.Causes;
import org.cookbook4j.decorators.Call;
import org.cookbook4j.decorators.UnknownOutcomeException;
import org.cookbook4j.decorators.reflect.Types;
import org.jspecify.annotations.Nullable;

/**
 * What the transactions inside a call have stored. A policy that would repeat the call, answer for
 * it or fail it puts one into the {@link Scope}, and reads it first. Each transaction writes to all
 * that are around it.
 */
public sealed class Commits permits Attempt {
  final Call call;
  private int open;
  private volatile @Nullable Call stored;

  /** Starts with nothing stored. */
  public Commits(Call call) {
    this.call = call;
  }

  /** Whether this is the record of that very call, and not of one of its callers. */
  public boolean isAt(Call other) {
    return Frame.isSameCall(call, other);
  }

  /** Notes that a transaction which may write has begun. */
  public synchronized void noteBegun() {
    open++;
  }

  /** Notes that such a transaction is over, after any note of what it stored. */
  public synchronized void noteEnded() {
    open--;
  }

  private synchronized boolean isAnyOpen() {
    return open > 0;
  }

  /** Notes that the transaction of a call has stored work, or may have. */
  public void noteStored(Call transactional) {
    stored = transactional;
  }

  /** Whether any work has been stored, or may have been. */
  public boolean hasStored() {
    return stored != null;
  }

  /** Whether a failure says that a commit's outcome is unknown, from whichever thread it came. */
  public static boolean isUnknown(Throwable failure) {
    return Causes.of(failure).anyMatch(UnknownOutcomeException.class::isInstance);
  }

  /**
   * Whether the failed call has left nothing behind. If it has, the failure is told why there is no
   * {@code remedy}.
   */
  public boolean allow(String remedy, Throwable failure) {
    if (isUnknown(failure)) {
      return false;
    }
    boolean anyOpen = isAnyOpen();
    Call committed = stored;
    if (committed == null && !anyOpen) {
      return true;
    }
    failure.addSuppressed(
        new IllegalStateException(
            "no "
                + remedy
                + " for "
                + Types.describe(call.method())
                + ", since "
                + (committed == null
                    ? "a transaction that it began may still commit"
                    : Types.describe(committed.method()) + " has committed work")
                + "; evenAfterCommit allows one"));
    return false;
  }
}
