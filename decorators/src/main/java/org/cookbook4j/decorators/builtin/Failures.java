package org.cookbook4j.decorators.builtin;

import java.util.List;
import java.util.function.Predicate;

/** Reads the {@code on} element of an annotation. */
public final class Failures {
  private Failures() {}

  /** Returns a test for these types and their subclasses. */
  public static Predicate<Throwable> ofTypes(Class<? extends Throwable>[] types) {
    List<Class<? extends Throwable>> kinds = List.of(types);
    return failure -> kinds.stream().anyMatch(kind -> kind.isInstance(failure));
  }
}
