package org.cookbook4j.debugging.shell;

import java.util.stream.Collectors;

/**
 * What some code did.
 *
 * @param text what it printed and then how it ended, as a transcript shows that
 * @param pasted the same as the {@code jshell} command shows it
 */
public record Outcome(Ending ending, String text, String pasted) {
  Outcome(Ending ending, String text) {
    this(ending, text, text);
  }

  /** How the code ended. */
  public enum Ending {
    COMPLETED,
    THREW,
    REJECTED,
    /** It timed out or ended its JVM, which no transcript can expect. */
    DIED
  }

  static Outcome of(Ending ending, CharSequence text, CharSequence pasted) {
    return new Outcome(ending, trimmed(text), trimmed(pasted));
  }

  private static String trimmed(CharSequence text) {
    return text.toString()
        .lines()
        .map(String::stripTrailing)
        .collect(Collectors.joining("\n"))
        .stripTrailing();
  }
}
