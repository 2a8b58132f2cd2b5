package org.cookbook4j.common;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/** Argument checks whose messages name the parameter and show the value. */
public final class Arguments {
  private Arguments() {}

  /** Returns {@code value} if it is above zero. */
  public static int requirePositive(int value, String name) {
    return (int) requirePositive((long) value, name);
  }

  /** Returns {@code value} if it is above zero. */
  public static long requirePositive(long value, String name) {
    if (value <= 0) {
      throw new IllegalArgumentException(name + " must be positive: " + value);
    }
    return value;
  }

  /** Returns {@code duration} if it is longer than zero. */
  public static Duration requirePositive(Duration duration, String name) {
    if (requireNonNull(duration, name).isNegative() || duration.isZero()) {
      throw new IllegalArgumentException(name + " must be positive: " + duration);
    }
    return duration;
  }

  /** Returns {@code value} if it is zero or more. */
  public static int requireNonNegative(int value, String name) {
    return (int) requireNonNegative((long) value, name);
  }

  /** Returns {@code value} if it is zero or more. */
  public static long requireNonNegative(long value, String name) {
    if (value < 0) {
      throw new IllegalArgumentException(name + " must not be negative: " + value);
    }
    return value;
  }
}
