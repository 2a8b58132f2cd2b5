package org.cookbook4j.decorators.reflect;

import org.cookbook4j.decorators.Secret;

/** Tells which values of a method must not be shown. */
public final class Secrets {
  /** What stands for such a value. */
  public static final String MASK = "***";

  private Secrets() {}

  /** Whether the argument at an index is one. */
  public static boolean isParameter(Member member, int index) {
    return member.parameterAnnotations().get(index).stream().anyMatch(Secret.class::isInstance);
  }

  /** Whether the result is one. */
  public static boolean isResult(Member member) {
    return member.annotations().stream().anyMatch(Secret.class::isInstance);
  }
}
