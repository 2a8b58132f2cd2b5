package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Locale;
import org.cookbook4j.text.Terminal;
import org.cookbook4j.text.TextCodec;

/** The streams of one run, and which of them a person is watching. */
record StandardStreams(
    InputStream in,
    OutputStream bytesOut,
    Writer out,
    PrintWriter err,
    boolean inIsTerminal,
    boolean outIsTerminal,
    boolean errIsTerminal) {
  static StandardStreams ofProcess() {
    boolean outIsTerminal = Terminals.isTerminal(1);
    boolean errIsTerminal = Terminals.isTerminal(2);
    OutputStream bytesOut = new StandardOutput();
    return new StandardStreams(
        System.in,
        bytesOut,
        writer(bytesOut, outIsTerminal),
        new PrintWriter(writer(new FileOutputStream(FileDescriptor.err), errIsTerminal), true),
        Terminals.isTerminal(0),
        outIsTerminal,
        errIsTerminal);
  }

  /**
   * Files and pipes get UTF-8, which loses nothing. So does a terminal whose locale was never set.
   */
  private static Writer writer(OutputStream out, boolean isTerminal) {
    Charset charset =
        isTerminal && !Terminal.charset().equals(US_ASCII) ? Terminal.charset() : UTF_8;
    return TextCodec.of(charset)
        .withFallback(codePoint -> String.format(Locale.ROOT, "<U+%04X>", codePoint))
        .writer(out);
  }

  /** Unlike {@code System.out}, it reports a failed write, and only once. */
  private static final class StandardOutput extends FileOutputStream {
    private boolean failed;

    StandardOutput() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte});
    }

    @Override
    public void write(byte[] bytes) throws IOException {
      write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        if (!failed) {
          super.write(bytes, offset, length);
        }
      } catch (IOException e) {
        failed = true;
        throw isPipe()
            ? new ClosedPipeException(e)
            : new IOException("cannot write to standard output: " + e.getMessage(), e);
      }
    }

    /**
     * A file on a full disk has a position, and a pipe or a socket has none. Windows makes one up
     * for a pipe, but will not say how much can be read from its writing end.
     */
    private boolean isPipe() {
      try {
        return getChannel().position() < 0 || new FileInputStream(getFD()).available() < 0;
      } catch (IOException cannotSeek) {
        return true;
      }
    }
  }
}
