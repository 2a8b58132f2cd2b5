package org.cookbook4j.common;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Measures elapsed time by the clock that a caller gave to {@code withClock}. */
public final class Timers {
  private Timers() {}

  /**
   * Returns a reader of nanoseconds, of which only differences have a meaning. With no clock it is
   * the JVM's own timer, which does not jump when the time of day is set.
   */
  public static LongSupplier of(@Nullable InstantSource clock) {
    if (clock == null) {
      return System::nanoTime;
    }
    Instant origin = clock.instant();
    return () -> TimeUnit.NANOSECONDS.convert(Duration.between(origin, clock.instant()));
  }
}
