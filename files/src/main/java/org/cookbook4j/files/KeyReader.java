package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.keyboard.Keyboard;
import org.cookbook4j.files.keyboard.StreamKeyboard;
import org.cookbook4j.files.keyboard.TerminalKeyboard;

/**
 * Reads keys as they are pressed, without Enter and without echo.
 *
 * <pre>{@code
 * jshell> var keys = KeyReader.of(new ByteArrayInputStream("y\033[A".getBytes("UTF-8")))
 * jshell> keys.read()
 * Optional[y]
 * jshell> keys.read().equals(Optional.of(KeyReader.UP))
 * true
 * }</pre>
 *
 * <p>A key is one code point, or the whole escape sequence of a key such as an arrow. Enter is
 * {@code "\n"}, and Ctrl-C still interrupts the program. The terminal is restored on closing, and
 * also when the JVM exits first. Input is read as UTF-8. A reader is not thread-safe.
 */
public final class KeyReader implements Closeable {
  /** The Escape key. */
  public static final String ESCAPE = "\033";

  /** The up arrow. */
  public static final String UP = "\033[A";

  /** The down arrow. */
  public static final String DOWN = "\033[B";

  /** The right arrow. */
  public static final String RIGHT = "\033[C";

  /** The left arrow. */
  public static final String LEFT = "\033[D";

  private static final int LONGEST_SEQUENCE = 32;

  private final Keyboard keyboard;
  private int lookahead = Keyboard.NONE;

  private KeyReader(Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  /**
   * Reads standard input: key by key from a terminal, and character by character from a pipe or a
   * file. Needs the optional library {@code org.jline:jline-terminal-jni}.
   */
  public static KeyReader open() throws IOException {
    Libraries.JLINE.require("Reading a key");
    return new KeyReader(TerminalKeyboard.open().orElseGet(() -> new StreamKeyboard(System.in)));
  }

  /** Reads keys from a stream, which stays open. Needs no library. */
  public static KeyReader of(InputStream in) {
    return new KeyReader(new StreamKeyboard(requireNonNull(in, "in")));
  }

  /** Waits for a key; returns nothing at the end of the input. */
  public Optional<String> read() throws IOException {
    int first = lookahead >= 0 ? lookahead : keyboard.read();
    lookahead = Keyboard.NONE;
    if (first < 0) {
      return Optional.empty();
    }
    return Optional.of(first == ESCAPE.charAt(0) ? escapeSequence() : Character.toString(first));
  }

  private String escapeSequence() throws IOException {
    int introducer = keyboard.poll();
    if (introducer != '[' && introducer != 'O') {
      lookahead = introducer;
      return ESCAPE;
    }
    StringBuilder key = new StringBuilder(ESCAPE).appendCodePoint(introducer);
    for (int c = keyboard.poll(); c >= 0; c = keyboard.poll()) {
      key.appendCodePoint(c);
      if (c >= '@' || key.length() >= LONGEST_SEQUENCE) {
        break;
      }
    }
    // A terminal in application mode sends its arrows with O.
    return key.toString().replaceFirst("O([A-D])$", "[$1");
  }

  /** Restores the terminal. Standard input stays open. */
  @Override
  public void close() throws IOException {
    keyboard.close();
  }
}
