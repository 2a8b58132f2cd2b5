package org.cookbook4j.debugging;

/** Finds the user's code on the current stack. */
final class Callers {
  private Callers() {}

  /** Returns the nearest frame outside {@code tool}, which must be what calls this. */
  static StackTraceElement of(Class<?> tool) {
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
