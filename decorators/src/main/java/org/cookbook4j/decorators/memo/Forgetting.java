package org.cookbook4j.decorators.memo;

import java.util.HashMap;
import java.util.Map;
import org.cookbook4j.decorators.run.Epoch;

/** Keeps out of a cache the results whose data was read before their keys were forgotten. */
final class Forgetting {
  /** Stands for all keys. */
  static final Object EVERYTHING = new Object();

  /** Keys share slots, so that memory is bounded. A clash costs one result its place, once. */
  private static final int SLOTS = 251;

  private final Map<Object, Integer> suspensions = new HashMap<>();
  private long[] forgottenAt = {};
  private long allForgottenAt;

  synchronized void forget(Object key, Runnable removal) {
    noteForgotten(key);
    removal.run();
  }

  /** Remembers nothing for a key until {@link #resume}. */
  synchronized void suspend(Object key) {
    suspensions.merge(key, 1, Integer::sum);
  }

  synchronized void resume(Object key) {
    suspensions.computeIfPresent(key, (same, count) -> count == 1 ? null : count - 1);
    noteForgotten(key);
  }

  synchronized boolean hasForgottenSince(long epoch, Object key) {
    return allForgottenAt > epoch || (forgottenAt.length > 0 && forgottenAt[slotOf(key)] > epoch);
  }

  synchronized void rememberIfFresh(long epoch, Object key, Runnable addition) {
    boolean suspended =
        !suspensions.isEmpty()
            && (suspensions.containsKey(EVERYTHING) || suspensions.containsKey(key));
    if (!suspended && !hasForgottenSince(epoch, key)) {
      addition.run();
    }
  }

  private void noteForgotten(Object key) {
    if (EVERYTHING.equals(key)) {
      allForgottenAt = Epoch.next();
    } else {
      forgottenAt = forgottenAt.length == 0 ? new long[SLOTS] : forgottenAt;
      forgottenAt[slotOf(key)] = Epoch.next();
    }
  }

  private static int slotOf(Object key) {
    return Math.floorMod(key.hashCode(), SLOTS);
  }
}
