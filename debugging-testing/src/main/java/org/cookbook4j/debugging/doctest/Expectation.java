package org.cookbook4j.debugging.doctest;

import java.util.List;
import java.util.regex.Pattern;
import org.cookbook4j.debugging.shell.Feedback;
import org.cookbook4j.debugging.shell.Outcome;

/** Compares what an example shows with what it did. */
public final class Expectation {
  private static final Pattern ELLIPSIS = Pattern.compile("...", Pattern.LITERAL);
  private static final Pattern THROWS = Pattern.compile("(?m)^throws (?:[\\w$]+[.$](?=\\w))*");
  private static final Pattern ENDS_WITH_BARE_THROWS = Pattern.compile("(?m)^throws \\w+\\z");

  private Expectation() {}

  /**
   * Tells whether {@code outcome} is what {@code example} expects. An ellipsis alone never excuses
   * a failure.
   */
  public static boolean isMet(Example example, Outcome outcome) {
    return isMetInShort(example.expectedText(), outcome) || isMetAsPasted(example, outcome);
  }

  private static boolean isMetAsPasted(Example example, Outcome outcome) {
    String expected = Feedback.comparable(example.expectedText());
    boolean showsTheEnding =
        switch (outcome.ending()) {
          case COMPLETED -> !expected.isEmpty();
          case THREW -> expected.contains("|  Exception ");
          case REJECTED -> expected.contains("|  Error:");
          case DIED -> false;
        };
    // JShell shortens a long value with an ellipsis between two spaces of its own.
    return showsTheEnding
        && matches(Feedback.comparable(outcome.pasted()), expected.replace(" ... ", "..."));
  }

  private static boolean isMetInShort(String expected, Outcome outcome) {
    String text = outcome.text();
    return switch (outcome.ending()) {
      case COMPLETED -> matches(text, expected);
      case THREW ->
          THROWS.matcher(expected).find()
              && matchesException(text, THROWS.matcher(expected).replaceFirst("throws "));
      case REJECTED -> expected.startsWith("error: ") && matches(text, expected);
      case DIED -> false;
    };
  }

  private static boolean matchesException(String text, String expected) {
    return matches(text, expected)
        || (ENDS_WITH_BARE_THROWS.matcher(expected).find() && matches(text, expected + ": ..."));
  }

  /**
   * Taking each piece at its first place leaves the most room for the rest, so nothing backtracks.
   */
  private static boolean matches(String text, String expected) {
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
