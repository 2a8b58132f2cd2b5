package org.cookbook4j.debugging.doctest;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.debugging.shell.Outcome;

/**
 * One prompt of a transcript and the lines below it.
 *
 * @param line where the prompt stands, counted from 1
 * @param margin what stands before the prompt on its line
 * @param code the snippet's lines, without their prompts
 * @param expected the lines that follow the snippet, without blank ones at the end
 */
public record Example(int line, String margin, List<String> code, List<String> expected) {
  private static final Pattern FEEDBACK = Pattern.compile("(?m)^(?:[\\w$]+ ==> |\\|  [A-Za-z])");
  private static final Pattern NUMBERED_VALUE = Pattern.compile("(?m)^\\$(\\d{1,9}) ==> ");

  /** Returns the outcome in the form that this example uses: the short one, or JShell's own. */
  public String shown(Outcome outcome) {
    return FEEDBACK.matcher(expectedText()).find() ? outcome.pasted() : outcome.text();
  }

  /**
   * Returns the number in a shown {@code $7 ==>}, if the code is one snippet that it belongs to.
   */
  OptionalInt valueNumber() {
    Matcher value = NUMBERED_VALUE.matcher(expectedText());
    boolean isOneSnippet = !source().matches("(?s).*;.*\\S.*");
    return isOneSnippet && value.find()
        ? OptionalInt.of(Integer.parseInt(value.group(1)))
        : OptionalInt.empty();
  }

  /** Returns the snippet as one string. */
  public String source() {
    return String.join("\n", code);
  }

  /** Returns the expected lines as one string. */
  public String expectedText() {
    return String.join("\n", expected);
  }
}
