package org.cookbook4j.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cookbook4j.text.unicode.Texts;

/**
 * Writes text that a terminal can show.
 *
 * <pre>{@code
 * jshell> try (Writer out = Terminal.out(Character::getName)) { out.write("café"); }
 * café
 * jshell> Terminal.printable("name\033[2J")
 * "name␛[2J"
 * }</pre>
 */
public final class Terminal {
  private static final int CONTROL_PICTURES = 0x2400;

  private Terminal() {}

  /** Returns the encoding of standard output, which need not be the default charset. */
  public static Charset charset() {
    // JDK 19 added the first; earlier ones set the second, and only on a terminal.
    return Stream.of("stdout.encoding", "sun.stdout.encoding", "native.encoding")
        .flatMap(property -> Stream.ofNullable(System.getProperty(property)))
        .flatMap(name -> Texts.charsetNamed(name).stream())
        .findFirst()
        .orElse(UTF_8);
  }

  /**
   * Returns a buffered writer to {@code System.out} in {@link #charset}. For a code point that the
   * charset lacks it writes what {@code fallback} returns. Closing it flushes, and leaves {@code
   * System.out} open; unlike {@code System.out}, it throws when a write fails.
   */
  public static Writer out(IntFunction<String> fallback) {
    return TextCodec.of(charset()).withFallback(fallback).writer(new Checked(System.out));
  }

  /**
   * Makes untrusted text safe to print. A control character other than tab and LF becomes its
   * symbol, such as {@code ␛}; one with no symbol, a direction override or a lone surrogate becomes
   * U+FFFD. CRLF becomes LF.
   */
  public static String printable(CharSequence text) {
    StringBuilder out = new StringBuilder();
    Texts.of(text)
        .replace("\r\n", "\n")
        .codePoints()
        .map(Terminal::printable)
        .forEach(out::appendCodePoint);
    return out.toString();
  }

  private static int printable(int codePoint) {
    if (codePoint < ' ') {
      return codePoint == '\t' || codePoint == '\n' ? codePoint : CONTROL_PICTURES + codePoint;
    }
    return Texts.steersTerminal(codePoint) || Texts.isLoneSurrogate(codePoint)
        ? Texts.REPLACEMENT
        : codePoint;
  }

  /** Reports the errors that a {@code PrintStream} swallows, and never closes it. */
  private static final class Checked extends OutputStream {
    private final PrintStream out;

    Checked(PrintStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      if (out.checkError()) {
        throw new IOException("standard output is closed or full");
      }
    }
  }
}
