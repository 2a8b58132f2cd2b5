package org.cookbook4j.decorators.memo;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.cookbook4j.common.SingleFlight;
import org.cookbook4j.decorators.future.MonitorQueue;
import org.jspecify.annotations.Nullable;

/** Asks the JVM whose lock a thread waits for, so that waiting for a result cannot deadlock. */
record LockHolders(Object target) implements ToLongFunction<Thread> {
  /**
   * Returns the id of the last thread in the line of holders, or of the calling one if it is in it.
   */
  @Override
  public long applyAsLong(Thread thread) {
    long self = Thread.currentThread().getId();
    ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
    if (thread.getState() == Thread.State.BLOCKED
        && Thread.holdsLock(target)
        && mayWantTarget(info)) {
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
    long last = holder == SingleFlight.NOBODY ? thread.getId() : holder;
    return MonitorQueue.waitsForCaller(last) ? self : holder;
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
