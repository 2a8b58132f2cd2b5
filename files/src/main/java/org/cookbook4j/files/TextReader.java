package org.cookbook4j.files;

import java.io.IOException;
import java.io.Reader;
import org.cookbook4j.files.charset.DetectingReader;

/**
 * A reader that finds out the encoding of its bytes, drops a byte-order mark, and fails, giving the
 * byte's offset, where another reader would put in U+FFFD. {@link TextFiles#open} makes one.
 *
 * <p>The reader chooses no charset while the bytes are ASCII. At the first other byte, however late
 * it comes, the reader looks at up to 256 KiB. If those bytes are not UTF-8 and come from a file,
 * it finds the code page from the whole file. A stream cannot be read twice, so there it revises
 * its guess as it reads, and fails if it finds that it has misread earlier text. The reader waits
 * for whole blocks of input, so do not use it for interactive input. It is not thread-safe.
 */
public final class TextReader extends Reader {
  private final DetectingReader in;

  TextReader(DetectingReader in) {
    this.in = in;
  }

  /** Returns the encoding as far as it is known: UTF-8 while all that was read is ASCII. */
  public TextEncoding encoding() {
    return in.encoding();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    return in.read(target, offset, length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
