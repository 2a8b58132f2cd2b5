package org.cookbook4j.common;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;

/**
 * Counts a cache's hits. An atomic addition costs as much as the lookup, so the thread that made
 * the cache does without.
 */
public final class HitCount {
  private final long maker = Thread.currentThread().getId();
  private final AtomicLong ofMaker = new AtomicLong();
  private final LongAdder ofOthers = new LongAdder();

  /** Counts one. */
  public void increment() {
    if (Thread.currentThread().getId() == maker) {
      ofMaker.setOpaque(ofMaker.getPlain() + 1);
    } else {
      ofOthers.increment();
    }
  }

  /** Returns the count of all threads. */
  public long sum() {
    return ofMaker.get() + ofOthers.sum();
  }
}
