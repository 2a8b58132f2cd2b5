package org.cookbook4j.files;

import java.io.IOException;
import java.io.Reader;
import org.cookbook4j.files.charset.DetectingReader;

/**
 * A reader that finds out the encoding of its bytes, drops a byte-order mark, and fails, giving the
 * byte's offset, where another reader would put in U+FFFD. {@link TextFiles#open} makes one.
 *
 * <p>As long as the bytes are ASCII no choice is needed, and none is made: the first other byte,
 * however late, is judged with up to 256 KiB around it. If that is not UTF-8, a file is judged as a
 * whole. A stream's code page is revised as it goes on, and it is an error if that shows earlier
 * text to have been misread. The reader waits for whole blocks and does not suit a dialogue. It is
 * not thread-safe.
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
