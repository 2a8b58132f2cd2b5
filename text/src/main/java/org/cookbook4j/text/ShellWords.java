package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.cookbook4j.common.Messages;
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
 */
public final class ShellWords {
  private static final String SPACES = " \t\r\n";
  private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w@%+=:,./-]++");

  /** At the start of a command, a shell reads these as an assignment or as its own syntax. */
  private static final Pattern NO_COMMAND_NAME =
      Pattern.compile(
          ".*=.*|case|coproc|do|done|elif|else|esac|fi|for|function|if|in|select|then|time|until|while");

  private ShellWords() {}

  /**
   * Returns the words as an unmodifiable list. Single quotes keep everything. A backslash keeps the
   * next character; between double quotes it does so only for a double quote or a backslash.
   *
   * @throws IllegalArgumentException with the index of a quote that is never closed, or of a
   *     backslash at the end
   */
  public static List<String> split(CharSequence text) {
    String line = Texts.of(text);
    List<String> words = new ArrayList<>();
    for (int at = 0; at < line.length(); at++) {
      int start = at;
      StringBuilder word = new StringBuilder();
      while (at < line.length() && SPACES.indexOf(line.charAt(at)) < 0) {
        at = readPiece(line, at, word);
      }
      if (at > start) {
        words.add(word.toString());
      }
    }
    return Collections.unmodifiableList(words);
  }

  /** Adds one character or one quoted stretch to the word, and returns the index after it. */
  private static int readPiece(String line, int start, StringBuilder word) {
    char first = line.charAt(start);
    if (first != '\'' && first != '"') {
      int at = first == '\\' ? start + 1 : start;
      if (at == line.length()) {
        throw fault("the backslash", start, "has nothing after it", line);
      }
      word.append(line.charAt(at));
      return at + 1;
    }
    for (int at = start + 1; at < line.length(); at++) {
      if (line.charAt(at) == first) {
        return at + 1;
      } else if (first == '"' && (line.startsWith("\\\"", at) || line.startsWith("\\\\", at))) {
        at++;
      }
      word.append(line.charAt(at));
    }
    throw fault("the quote", start, "is never closed", line);
  }

  /**
   * Returns {@code word} in a form that a shell reads back as one argument, unchanged.
   *
   * @throws IllegalArgumentException if it holds a NUL, which no argument can
   */
  public static String quote(CharSequence word) {
    String text = requireNonNull(word, "word").toString();
    if (text.indexOf('\0') >= 0) {
      throw fault("the NUL", text.indexOf('\0'), "cannot be passed to a command", text);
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

  private static IllegalArgumentException fault(String what, int index, String why, String text) {
    return new IllegalArgumentException(
        what + " at index " + index + " " + why + ": " + Messages.quote(text.substring(index)));
  }
}
