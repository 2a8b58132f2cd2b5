package org.cookbook4j.decorators.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Collects everything that is wrong with a type, so that one error can list it all. */
public final class Problems {
  private final Class<?> type;
  private final List<String> found = new ArrayList<>();

  /** Starts with no problems. */
  public Problems(Class<?> type) {
    this.type = type;
  }

  /** Notes a problem. */
  public void add(String problem) {
    found.add(problem);
  }

  Problems copy() {
    Problems copy = new Problems(type);
    found.forEach(copy::add);
    return copy;
  }

  /** Throws {@link IllegalArgumentException} if any problem was noted. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new IllegalArgumentException(
          "cannot decorate "
              + type.getTypeName()
              + ":\n  "
              + String.join("\n  ", new TreeSet<>(found)));
    }
  }
}
