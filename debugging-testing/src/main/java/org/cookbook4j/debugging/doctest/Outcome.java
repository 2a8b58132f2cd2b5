package org.cookbook4j.debugging.doctest;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What an example did.
 *
 * @param text what it printed and then how it ended, as a transcript shows that
 */
public record Outcome(Ending ending, String text) {
  private static final Pattern ELLIPSIS = Pattern.compile("...", Pattern.LITERAL);
  private static final Pattern THROWS = Pattern.compile("(?m)^throws (?:[\\w$]+[.$](?=\\w))*");
  private static final Pattern ENDS_WITH_BARE_THROWS = Pattern.compile("(?m)^throws \\w+\\z");

  /** How an example ended. */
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

  /**
   * Tells whether this is what {@code example} expects. An ellipsis alone never excuses a failure.
   */
  public boolean satisfies(Example example) {
    String expected = example.expectedText();
    return switch (ending) {
      case COMPLETED -> matches(expected);
      case THREW ->
          THROWS.matcher(expected).find()
              && matchesException(THROWS.matcher(expected).replaceFirst("throws "));
      case REJECTED -> expected.startsWith("error: ") && matches(expected);
      case DIED -> false;
    };
  }

  private boolean matchesException(String expected) {
    return matches(expected)
        || (ENDS_WITH_BARE_THROWS.matcher(expected).find() && matches(expected + ": ..."));
  }

  /**
   * Taking each piece at its first place leaves the most room for the rest, so nothing backtracks.
   */
  private boolean matches(String expected) {
    List<String> pieces = List.of(ELLIPSIS.split(expected, -1));
    if (pieces.size() == 1) {
      return text.equals(expected);
    }
    if (!text.startsWith(pieces.get(0))) {
      return false;
    }
    int position = pieces.get(0).length();
    for (String piece : pieces.subList(1, pieces.size() - 1)) {
      int found = text.indexOf(piece, position);
      if (found < 0) {
        return false;
      }
      position = found + piece.length();
    }
    return text.substring(position).endsWith(pieces.get(pieces.size() - 1));
  }
}
