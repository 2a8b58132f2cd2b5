package org.cookbook4j.files.keyboard;

import java.io.Closeable;
import java.io.IOException;

/** A source of typed code points. */
public interface Keyboard extends Closeable {
  int NONE = -1;

  /** Waits for a code point; returns {@link #NONE} at the end. */
  int read() throws IOException;

  /** Returns a code point that came along with the last one, or {@link #NONE}. */
  int poll() throws IOException;
}
