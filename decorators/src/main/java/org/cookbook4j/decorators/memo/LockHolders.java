package org.cookbook4j.decorators.memo;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import java.util.function.ToLongFunction;
import org.cookbook4j.common.SingleFlight;
import org.cookbook4j.decorators.future.MonitorQueue;
import org.cookbook4j.decorators.transaction.JoiningSource;
import org.cookbook4j.decorators.transaction.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * Asks the JVM whose lock a thread waits for, so that waiting for a result cannot deadlock. It
 * knows nothing of virtual threads, read locks or a database's locks. Where one of those may be the
 * caller's, the caller counts as the holder once it has waited long.
 *
 * @param open the caller's transactions
 * @param startNanos when the caller began to wait
 */
record LockHolders(Object target, List<Transaction> open, long startNanos)
    implements ToLongFunction<Thread> {
  /** PostgreSQL waits as long before it looks for a deadlock. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private static final Set<Class<?>> LOCKS =
      Set.of(ReentrantLock.class, ReentrantReadWriteLock.class, StampedLock.class);

  /**
   * Returns the id of the last thread in the line of holders, or of the calling one if it is in it.
   */
  @Override
  public long applyAsLong(Thread thread) {
    long self = Thread.currentThread().getId();
    boolean hasConnection = open.stream().anyMatch(Transaction::hasConnection);
    if (hasConnection && JoiningSource.isConnecting(thread)) {
      return self;
    }
    ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
    boolean blocked = thread.getState() == Thread.State.BLOCKED;
    if (blocked && Thread.holdsLock(target) && mayWantTarget(info)) {
      return self;
    }
    Set<Long> seen = new HashSet<>();
    long holder = SingleFlight.NOBODY;
    while (info != null
        && holder != self
        && waitsToEnter(info)
        && seen.add(info.getLockOwnerId())) {
      holder = info.getLockOwnerId();
      info = ManagementFactory.getThreadMXBean().getThreadInfo(holder);
    }
    boolean holderUnknown =
        (holder == SingleFlight.NOBODY || info == null) && (blocked || isParkedAtLock(thread));
    if (System.nanoTime() - startNanos > PATIENCE_NANOS && (holderUnknown || hasConnection)) {
      return self;
    }
    long last = holder == SingleFlight.NOBODY ? thread.getId() : holder;
    return MonitorQueue.waitsForCaller(last) ? self : holder;
  }

  private static boolean isParkedAtLock(Thread thread) {
    Object blocker = LockSupport.getBlocker(thread);
    return thread.getState() == Thread.State.WAITING
        && blocker != null
        && LOCKS.contains(blocker.getClass().getNestHost());
  }

  /** The JVM tells nothing of a virtual thread, nor that one holds a monitor. */
  private boolean mayWantTarget(@Nullable ThreadInfo info) {
    return info == null
        || (info.getThreadState() == Thread.State.BLOCKED
            && info.getLockInfo().getIdentityHashCode() == System.identityHashCode(target));
  }

  /** A wait with a time limit ends by itself. */
  private static boolean waitsToEnter(ThreadInfo info) {
    return info.getLockOwnerId() != SingleFlight.NOBODY
        && info.getThreadState() != Thread.State.TIMED_WAITING;
  }
}
