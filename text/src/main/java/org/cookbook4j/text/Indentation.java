package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;

import java.util.Iterator;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.unicode.Texts;

/**
 * Changes the spaces and tabs at the start of each line.
 *
 * <pre>{@code
 * jshell> Indentation.dedent("    if (ok)\r\n      go();\r\n")
 * "if (ok)\r\n  go();\r\n"
 * }</pre>
 *
 * <p>Unlike {@code String.indent} and {@code stripIndent}, these keep every line end as it was and
 * add none. A blank line has only spaces and tabs.
 */
public final class Indentation {
  private static final CharSet BLANKS = CharSet.of(" \t");

  private Indentation() {}

  /** Gives every line exactly {@code spaces} spaces of indentation, and empties blank lines. */
  public static String set(CharSequence text, int spaces) {
    String margin = " ".repeat(requireNonNegative(spaces, "spaces"));
    return Texts.mapLines(
        Texts.of(text), line -> BLANKS.covers(line) ? "" : margin + BLANKS.stripLeading(line));
  }

  /** Puts {@code spaces} spaces before every line that is not blank. */
  public static String add(CharSequence text, int spaces) {
    return add(text, " ".repeat(requireNonNegative(spaces, "spaces")));
  }

  /** Puts {@code prefix} before every line that is not blank. */
  public static String add(CharSequence text, CharSequence prefix) {
    String margin = requireNonNull(prefix, "prefix").toString();
    return Texts.mapLines(Texts.of(text), line -> BLANKS.covers(line) ? line : margin + line);
  }

  /**
   * Takes {@code spaces} spaces from the start of every line, and empties blank lines.
   *
   * @throws IllegalArgumentException if a line has fewer, since the lines would lose their shape
   */
  public static String remove(CharSequence text, int spaces) {
    requireNonNegative(spaces, "spaces");
    String string = Texts.of(text);
    int number = 0;
    for (String line : string.lines().toList()) {
      number++;
      if (!BLANKS.covers(line) && line.chars().takeWhile(c -> c == ' ').count() < spaces) {
        throw new IllegalArgumentException(
            "line "
                + number
                + " starts with fewer than "
                + spaces
                + " spaces: "
                + Messages.quote(line));
      }
    }
    return cut(string, spaces);
  }

  /**
   * Removes the indentation that all lines share, and empties blank lines. A tab never equals
   * spaces.
   */
  public static String dedent(CharSequence text) {
    String string = Texts.of(text);
    String shared = null;
    for (Iterator<String> lines = string.lines().iterator();
        lines.hasNext() && !"".equals(shared); ) {
      String line = lines.next();
      if ((shared == null || !line.startsWith(shared)) && !BLANKS.covers(line)) {
        shared =
            shared == null
                ? line.substring(0, BLANKS.skip(line, 0, true))
                : commonPrefix(shared, line);
      }
    }
    return cut(string, shared == null ? 0 : shared.length());
  }

  private static String cut(String text, int length) {
    return Texts.mapLines(text, line -> BLANKS.covers(line) ? "" : line.substring(length));
  }

  private static String commonPrefix(String first, String second) {
    int length = 0;
    while (length < Math.min(first.length(), second.length())
        && first.charAt(length) == second.charAt(length)) {
      length++;
    }
    return first.substring(0, length);
  }
}
