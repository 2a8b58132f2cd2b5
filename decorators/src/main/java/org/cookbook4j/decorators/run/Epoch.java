package org.cookbook4j.decorators.run;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A clock that ticks whenever a cache forgets something. It tells whether a result's data was read
 * before or after that, and unlike a timer it has no ties.
 */
public final class Epoch {
  private static final AtomicLong NOW = new AtomicLong();

  private Epoch() {}

  /** Returns the time. */
  public static long now() {
    return NOW.get();
  }

  /** Returns a time that is later than all before it. */
  public static long next() {
    return NOW.incrementAndGet();
  }
}
