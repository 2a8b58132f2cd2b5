package org.cookbook4j.debugging.frozen;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the subclasses that decorators, mocks and containers make at run time. */
final class Generated {
  private Generated() {}

  /**
   * Returns the type that a class was generated for, or null for a class that has source. The name
   * of such a class is its host's, a dollar sign and a number, though it is not nested in it.
   */
  static @Nullable Class<?> hostOf(Class<?> type) {
    if (!type.getName().matches(".*\\$.+") || type.isArray() || type.getEnclosingClass() != null) {
      return null;
    }
    Class<?> host =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .filter(parent -> ("." + type.getName()).contains("." + lastPartOf(parent) + "$"))
            .findFirst()
            .orElse(null);
    Class<?> further = host == null ? null : hostOf(host);
    return further == null ? host : further;
  }

  /** A class that extends one of the JDK is put in another package. */
  private static String lastPartOf(Class<?> type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1);
  }
}
