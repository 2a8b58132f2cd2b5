package org.cookbook4j.cli.recipes;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A recipe's paragraph on another language or library, such as {@code Java: Guava `Bag`. A remark.}
 *
 * @param listed the names as the page writes them, with their libraries
 * @param remark what follows them, on how we differ
 */
public record Counterparts(String listed, String remark) {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern FIRST_SENTENCE =
      Pattern.compile("((?:[^`]*+`[^`]++`)+?)(?:\\.\\s*|$)(.*)");

  static Counterparts of(String paragraph) {
    Matcher parts = FIRST_SENTENCE.matcher(paragraph);
    return parts.matches()
        ? new Counterparts(parts.group(1), parts.group(2))
        : new Counterparts("", paragraph);
  }

  /** Returns the names alone. */
  public List<String> names() {
    return CODE.matcher(listed).results().map(name -> name.group(1)).toList();
  }
}
