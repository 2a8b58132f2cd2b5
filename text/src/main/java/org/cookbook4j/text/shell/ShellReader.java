package org.cookbook4j.text.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cookbook4j.common.Messages;

/** Cuts a line into words by section 2.2, Quoting, of POSIX.1-2024. */
public final class ShellReader {
  private static final String ESCAPED_IN_DOUBLE_QUOTES = "$`\"\\";

  private final String line;
  private final StringBuilder word = new StringBuilder();
  private int at;

  private ShellReader(String line) {
    this.line = line;
  }

  /** Returns the words of a line, without their quoting. */
  public static List<String> wordsOf(String line) {
    return new ShellReader(line).readWords();
  }

  /** Returns an error that shows a place in a text, and what follows it. */
  public static IllegalArgumentException fault(String what, int index, String why, String text) {
    return new IllegalArgumentException(
        what + " at index " + index + " " + why + ": " + Messages.quote(text.substring(index)));
  }

  private List<String> readWords() {
    List<String> words = new ArrayList<>();
    while (hasNext()) {
      if (isAtSpace()) {
        at++;
        continue;
      }
      while (hasNext() && !isAtSpace()) {
        readPiece();
      }
      words.add(word.toString());
      word.setLength(0);
    }
    return words;
  }

  /** Passes over each backslash that continues a line, and tells whether a character follows. */
  private boolean hasNext() {
    while (line.startsWith("\\\n", at) || line.startsWith("\\\r\n", at)) {
      at = line.indexOf('\n', at) + 1;
    }
    return at < line.length();
  }

  private boolean isAtSpace() {
    char c = line.charAt(at);
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
  }

  /** Adds a run of plain characters or one quoted stretch to the word. */
  private void readPiece() {
    int start = at++;
    switch (line.charAt(start)) {
      case '\\' -> readEscaped(start);
      case '\'' -> readSingleQuoted(start);
      case '"' -> readDoubleQuoted(start);
      case '$' -> readAfterDollar();
      default -> readPlain(start);
    }
  }

  private void readPlain(int start) {
    while (at < line.length() && line.charAt(at) > '\'' && line.charAt(at) != '\\') {
      at++;
    }
    word.append(line, start, at);
  }

  private void readEscaped(int backslash) {
    if (at == line.length()) {
      throw fault("the backslash", backslash, "has nothing after it", line);
    }
    word.append(line.charAt(at++));
  }

  private void readSingleQuoted(int quote) {
    int end = line.indexOf('\'', at);
    if (end < 0) {
      throw neverClosed(quote);
    }
    word.append(line, at, end);
    at = end + 1;
  }

  private void readAfterDollar() {
    switch (hasNext() ? line.charAt(at) : ' ') {
      case '\'' -> readDollarQuoted(at++);
      // Bash would translate this text, which leaves it as it is unless there is a catalogue.
      case '"' -> readDoubleQuoted(at++);
      // The second dollar names a parameter, so it opens no quote.
      case '$' -> word.append('$').append(line.charAt(at++));
      default -> word.append('$');
    }
  }

  private void readDollarQuoted(int quote) {
    while (at < line.length() && line.charAt(at) != '\'') {
      if (line.charAt(at) == '\\' && at + 1 < line.length()) {
        at = DollarEscapes.read(line, at, word);
      } else {
        word.append(line.charAt(at++));
      }
    }
    if (at++ == line.length()) {
      throw neverClosed(quote);
    }
  }

  private void readDoubleQuoted(int quote) {
    Deque<Character> closers = new ArrayDeque<>();
    while (hasNext() && line.charAt(at) != '"') {
      char c = line.charAt(at++);
      if (c == '\\'
          && at < line.length()
          && ESCAPED_IN_DOUBLE_QUOTES.indexOf(line.charAt(at)) >= 0) {
        word.append(line.charAt(at++));
      } else {
        word.append(c);
        followSubstitutions(c, closers);
      }
    }
    if (at == line.length()) {
      throw neverClosed(quote);
    } else if (!closers.isEmpty()) {
      // It opens a quote of the inner command, whose end only the shell's whole grammar can find.
      throw fault("the quote", at, "is inside a substitution, which is not read", line);
    }
    at++;
  }

  /** Keeps the characters that will close each open {@code $(}, <code>${</code> and backquote. */
  private void followSubstitutions(char c, Deque<Character> closers) {
    if (!closers.isEmpty() && closers.peek() == c) {
      closers.pop();
    } else if (c == '`') {
      closers.push(c);
    } else if (c == '$' && line.startsWith("{", at)) {
      closers.push('}');
    } else if (c == '$' && line.startsWith("(", at)) {
      word.append(line.charAt(at++));
      closers.push(')');
    } else if (c == '(' && !closers.isEmpty() && closers.peek() == ')') {
      closers.push(')');
    }
  }

  private IllegalArgumentException neverClosed(int quote) {
    return fault("the quote", quote, "is never closed", line);
  }
}
