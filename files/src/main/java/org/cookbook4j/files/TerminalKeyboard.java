package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Terminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;

/** The terminal on standard input, with its line editing and echo switched off by JLine. */
final class TerminalKeyboard implements Keyboard {
  /** How long the rest of an escape sequence may take to arrive. */
  private static final long SEQUENCE_MILLIS = 50;

  private final Terminal terminal;
  private final Runnable restore;
  private final Thread restoreAtExit;
  private boolean closed;

  private TerminalKeyboard(Terminal terminal) {
    this.terminal = terminal;
    var original = terminal.getAttributes();
    restore = () -> terminal.setAttributes(original);
    restoreAtExit = new Thread(restore, "restore-terminal");
    Runtime.getRuntime().addShutdownHook(restoreAtExit);
    // JLine's own raw mode would also switch off Ctrl-C.
    var keyByKey = terminal.getAttributes();
    keyByKey.setLocalFlags(EnumSet.of(LocalFlag.ICANON, LocalFlag.ECHO, LocalFlag.IEXTEN), false);
    keyByKey.setControlChar(ControlChar.VMIN, 1);
    keyByKey.setControlChar(ControlChar.VTIME, 0);
    terminal.setAttributes(keyByKey);
  }

  /** Returns nothing if standard input is not a terminal. */
  static Optional<Keyboard> open() throws IOException {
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
    return codePoint(terminal.reader().read());
  }

  @Override
  public int poll() throws IOException {
    return codePoint(terminal.reader().read(SEQUENCE_MILLIS));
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
    if (closed) {
      return;
    }
    closed = true;
    try (terminal) {
      restore.run();
      Runtime.getRuntime().removeShutdownHook(restoreAtExit);
    } catch (IllegalStateException ignored) {
      // The JVM is already exiting, and the hook restores the terminal once more.
    }
  }
}
