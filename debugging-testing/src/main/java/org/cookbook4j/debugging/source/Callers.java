package org.cookbook4j.debugging.source;

/** Finds the user's code on the current stack. */
public final class Callers {
  private Callers() {}

  /** Returns the nearest frame outside {@code tool}, which must be what calls this. */
  public static StackTraceElement of(Class<?> tool) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .skip(1)
                    .filter(frame -> !frame.getClassName().equals(tool.getName()))
                    .findFirst())
        .orElseThrow()
        .toStackTraceElement();
  }
}
