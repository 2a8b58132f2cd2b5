package org.cookbook4j.files.rewrite;

import java.io.IOException;
import java.io.Reader;

/**
 * Passes a text on, and fails at the first sign that it is binary data, which an edit would break.
 */
public final class TextOnly extends Reader {

  /** Text has the odd bell or shift; random bytes have 18 of these codes in 256. */
  private static final int CHARS_FOR_A_CONTROL = 32;

  private static final int FORGIVEN_CONTROLS = 3;

  private final Reader in;
  private final String name;
  private long length;
  private long controls;

  /** Wraps a text that errors call {@code name}. */
  public TextOnly(Reader in, String name) {
    this.in = in;
    this.name = name;
  }

  @Override
  public int read(char[] chars, int offset, int wanted) throws IOException {
    int count = in.read(chars, offset, wanted);

    for (int i = offset; i < offset + count; i++) {
      char c = chars[i];
      if (c < 0x1A) {
        if (c == 0) {
          throw binary(name);
        }
        controls += (c > 1 && c < '\b') || c > '\r' ? 1 : 0;
      }
    }
    length += Math.max(0, count);
    if (controls > FORGIVEN_CONTROLS + length / CHARS_FOR_A_CONTROL) {
      throw binary(name);
    }
    return count;
  }

  /** Returns the refusal of a binary file. */
  public static IOException binary(String name) {
    return new IOException(
        name
            + ": is binary data, not text, and was left as it is (see FileReplacer.allowingBinary)");
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
