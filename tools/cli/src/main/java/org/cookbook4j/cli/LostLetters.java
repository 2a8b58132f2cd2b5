package org.cookbook4j.cli;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Optional;

/**
 * Notices arguments that did not arrive whole. On Windows, {@code java} turns a letter that the
 * system's code page lacks into a question mark, and then takes that for a wildcard, so a command
 * could change other files than the one named. {@code cookbook.cmd} therefore also puts its
 * arguments in a variable, which keeps every letter.
 */
final class LostLetters {
  private LostLetters() {}

  /** Returns what to tell the user, if this process's arguments have lost a letter. */
  static Optional<String> complaint() {
    String typed = System.getenv("COOKBOOK_ARGUMENTS");
    return typed == null
        ? Optional.empty()
        : complaint(typed, Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")));
  }

  static Optional<String> complaint(String typed, Charset codePage) {
    CharsetEncoder encoder = codePage.newEncoder();
    return typed
        .codePoints()
        .mapToObj(Character::toString)
        .filter(letter -> !encoder.canEncode(letter))
        .findFirst()
        .map(
            letter ->
                "Java cannot take \""
                    + letter
                    + "\" in an argument, since the system's code page is "
                    + codePage
                    + ": turn on UTF-8 in Windows's region settings, or name a file with a wildcard");
  }
}
