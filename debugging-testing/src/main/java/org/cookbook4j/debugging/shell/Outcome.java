package org.cookbook4j.debugging.shell;

import java.util.stream.Collectors;

/**
 * What some code did.
 *
 * @param text what it printed and then how it ended, as a transcript shows that
 */
public record Outcome(Ending ending, String text) {
  /** How the code ended. */
  public enum Ending {
    COMPLETED,
    THREW,
    REJECTED,
    /** It timed out or ended its JVM, which no transcript can expect. */
    DIED
  }

  static Outcome of(Ending ending, CharSequence text) {
    String lines =
        text.toString().lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
    return new Outcome(ending, lines.stripTrailing());
  }
}
