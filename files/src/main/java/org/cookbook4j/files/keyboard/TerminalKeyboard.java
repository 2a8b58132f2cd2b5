package org.cookbook4j.files.keyboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Terminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/**
 * The terminal on standard input, with line editing and echo switched off. JLine restores it on
 * closing, and closes it when the JVM exits.
 */
public final class TerminalKeyboard implements Keyboard {
  /** How long the rest of an escape sequence may take to arrive. */
  private static final long SEQUENCE_MILLIS = 50;

  /**
   * Only a Windows console needs JLine's reader. Elsewhere a wait in that reader blocks JLine's own
   * shutdown hook, so Ctrl-C would hang, and its thread takes a key that is typed after closing.
   */
  private static final boolean IS_WINDOWS = File.separatorChar == '\\';

  private final Terminal terminal;
  private final StreamKeyboard standardInput = new StreamKeyboard(System.in);

  private TerminalKeyboard(Terminal terminal) {
    this.terminal = terminal;
    // JLine's own raw mode would also switch off Ctrl-C.
    var keyByKey = terminal.getAttributes();
    keyByKey.setLocalFlags(EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN), false);
    keyByKey.setControlChar(ControlChar.VMIN, 1);
    keyByKey.setControlChar(ControlChar.VTIME, 0);
    terminal.setAttributes(keyByKey);
  }

  /** Returns nothing if standard input is not a terminal. */
  public static Optional<Keyboard> open() throws IOException {
    TerminalProvider provider = TerminalProvider.load("jni");
    if (!provider.isSystemStream(SystemStream.Input)) {
      return Optional.empty();
    }
    // Unlike the builder, the provider accepts a terminal whose output is redirected.
    return Optional.of(
        new TerminalKeyboard(
            provider.sysTerminal(
                "keys",
                Terminal.TYPE_DUMB,
                false,
                UTF_8,
                UTF_8,
                UTF_8,
                false,
                Terminal.SignalHandler.SIG_DFL,
                false,
                SystemStream.Output)));
  }

  @Override
  public int read() throws IOException {
    return IS_WINDOWS ? codePoint(terminal.reader().read()) : standardInput.read();
  }

  @Override
  public int poll() throws IOException {
    if (IS_WINDOWS) {
      return codePoint(terminal.reader().read(SEQUENCE_MILLIS));
    }
    if (standardInput.in().available() == 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SEQUENCE_MILLIS));
    }
    return standardInput.poll();
  }

  private int codePoint(int first) throws IOException {
    if (first < 0) {
      return NONE;
    }
    return Character.isHighSurrogate((char) first)
        ? Character.toCodePoint((char) first, (char) terminal.reader().read())
        : first;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
