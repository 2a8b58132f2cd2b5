package org.cookbook4j.decorators.future;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One call's place in the queue for a monitor. Unlike the monitor itself, a place can be kept until
 * a future completes.
 */
public final class MonitorQueue {
  private static final CompletableFuture<Boolean> NOBODY = CompletableFuture.completedFuture(true);

  /** The end of the last call in each queue, by its monitor. An idle monitor has no entry. */
  private static final Map<Object, CompletableFuture<Boolean>> LAST =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** The monitor that each waiting thread wants, by the thread's id. The JVM does not know it. */
  private static final Map<Long, Object> WANTED = new ConcurrentHashMap<>();

  private final Object monitor;
  private final CompletableFuture<Boolean> ahead;
  private final CompletableFuture<Boolean> left = new CompletableFuture<>();

  private MonitorQueue(Object monitor) {
    this.monitor = monitor;
    CompletableFuture<Boolean> last = LAST.put(monitor, left);
    ahead = last == null ? NOBODY : last;
  }

  /** Takes the last place. */
  public static MonitorQueue join(Object monitor) {
    return new MonitorQueue(monitor);
  }

  /** Whether a thread waits in the queue for a monitor that the calling thread holds. */
  public static boolean waitsForCaller(long threadId) {
    Object wanted = WANTED.get(threadId);
    return wanted != null && Thread.holdsLock(wanted);
  }

  /** Whether every earlier call is over. */
  public boolean isAtFront() {
    return ahead.isDone();
  }

  /** Waits until every earlier call is over. As with a monitor, an interrupt does not end this. */
  public void awaitFront() {
    if (!isAtFront()) {
      Long self = Thread.currentThread().getId();
      WANTED.put(self, monitor);
      ahead.join();
      WANTED.remove(self);
    }
  }

  /** Runs a task at the front, in another thread, so that a long queue needs no deep stack. */
  public void runAtFront(Runnable task) {
    Futures.onEnd(ahead, (result, never) -> Futures.runLater(0, task));
  }

  /** Lets the next call start. Only the call at the front may leave. */
  public void leave() {
    LAST.remove(monitor, left);
    left.complete(true);
  }
}
