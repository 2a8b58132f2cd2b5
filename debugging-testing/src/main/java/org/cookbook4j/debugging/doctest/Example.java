package org.cookbook4j.debugging.doctest;

import java.util.List;

/**
 * One prompt of a transcript and the lines below it.
 *
 * @param line where the prompt stands, counted from 1
 * @param margin what stands before the prompt on its line
 * @param code the snippet's lines, without their prompts
 * @param expected the lines that follow the snippet, without blank ones at the end
 */
public record Example(int line, String margin, List<String> code, List<String> expected) {
  /** Returns the snippet as one string. */
  public String source() {
    return String.join("\n", code);
  }

  /** Returns the expected lines as one string. */
  public String expectedText() {
    return String.join("\n", expected);
  }
}
