package org.cookbook4j.common;

import java.util.Objects;
import java.util.stream.Stream;

/** Follows a failure to its causes. */
public final class Causes {
  /** Causes can form a cycle. */
  private static final int MOST = 20;

  private Causes() {}

  /** Returns the failure, its cause, the cause of that, and so on. */
  public static Stream<Throwable> of(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST);
  }
}
