package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.cookbook4j.text.shell.ShellReader;
import org.cookbook4j.text.unicode.Texts;

/**
 * Splits a command line into words, and quotes words, as a POSIX shell does.
 *
 * <pre>{@code
 * jshell> ShellWords.split("grep -e 'a b' my\\ file")
 * [grep, -e, a b, my file]
 * jshell> ShellWords.join(List.of("echo", "$HOME", ""))
 * "echo '$HOME' ''"
 * }</pre>
 *
 * <p>Only quoting is read. Nothing is expanded, and {@code #}, {@code |} and {@code ;} are ordinary
 * characters. The quoting is not that of Windows' shells.
 *
 * @since 0.2.0
 */
public final class ShellWords {
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w@%+=:,./-]++");

  /** At the start of a command, a shell reads these as an assignment or as its own syntax. */
  private static final Pattern NO_COMMAND_NAME =
      Pattern.compile(
          ".*=.*|case|coproc|do|done|elif|else|esac|fi|for|function|if|in|select|then|time|until|while");

  private ShellWords() {}

  /**
   * Returns the words as an unmodifiable list. Single quotes keep everything. A backslash keeps the
   * next character; between double quotes it does so only for {@code $}, a backquote, a double
   * quote or a backslash. Outside single quotes, a backslash at the end of a line joins it to the
   * next. {@code $'...'} has escapes such as {@code \n}, and its bytes are read as UTF-8.
   *
   * @throws IllegalArgumentException with the index of a quote that is never closed, of a backslash
   *     at the end, of an escape that gives no character, or of a double quote inside a quoted
   *     substitution, as in {@code "$(cat "a b")"}
   */
  public static List<String> split(CharSequence text) {
    return Collections.unmodifiableList(ShellReader.wordsOf(Texts.of(text)));
  }

  /**
   * Returns {@code word} in a form that a shell reads back as one argument, unchanged.
   *
   * @throws IllegalArgumentException if it holds a NUL, which no argument can
   */
  public static String quote(CharSequence word) {
    String text = requireNonNull(word, "word").toString();
    if (text.indexOf('\0') >= 0) {
      throw ShellReader.fault("the NUL", text.indexOf('\0'), "cannot be passed to a command", text);
    }
    return NEEDS_NO_QUOTES.matcher(text).matches()
        ? text
        : "'" + text.replace("'", "'\"'\"'") + "'";
  }

  /** Returns a command line with each word {@linkplain #quote quoted}, and spaces between them. */
  public static String join(List<String> words) {
    StringJoiner line = new StringJoiner(" ");
    for (String word : requireNonNull(words, "words")) {
      String quoted = quote(word);
      boolean misleads =
          line.length() == 0 && quoted.equals(word) && NO_COMMAND_NAME.matcher(word).matches();
      line.add(misleads ? "'" + word + "'" : quoted);
    }
    return line.toString();
  }
}
