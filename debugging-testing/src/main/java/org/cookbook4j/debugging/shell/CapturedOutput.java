package org.cookbook4j.debugging.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Holds what a snippet prints, up to a limit, so that an endless loop cannot fill the heap. */
final class CapturedOutput extends OutputStream {
  static final int LIMIT = 1 << 20;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final @Nullable CapturedOutput echo;
  private boolean overflowed;

  CapturedOutput(@Nullable CapturedOutput echo) {
    this.echo = echo;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] source, int offset, int length) {
    int room = LIMIT - bytes.size();
    overflowed |= length > room;
    bytes.write(source, offset, Math.min(length, room));
    if (echo != null) {
      echo.write(source, offset, length);
    }
  }

  /** Returns what was printed since the last call. */
  synchronized String drain() {
    String text = bytes.toString(UTF_8) + (overflowed ? "\n(output cut at 1 MiB)\n" : "");
    bytes.reset();
    overflowed = false;
    return text;
  }
}
