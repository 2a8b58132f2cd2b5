package org.cookbook4j.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** Checks that arbitrary input is refused only on purpose. */
public final class Refusals {
  private Refusals() {}

  /**
   * Runs a call that may throw a plain {@link IllegalArgumentException}. A subclass, such as {@link
   * NumberFormatException}, has leaked from the JDK and fails the test.
   */
  public static void mayRefuse(Runnable call) {
    try {
      call.run();
    } catch (IllegalArgumentException refused) {
      assertEquals(IllegalArgumentException.class, refused.getClass());
    }
  }
}
