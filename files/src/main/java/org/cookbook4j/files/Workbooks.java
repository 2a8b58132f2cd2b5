package org.cookbook4j.files;

import java.io.IOException;
import java.nio.file.Path;
import org.cookbook4j.files.workbook.Workbook;

/** Tells a workbook's format from its content, and opens it with the engine for that format. */
final class Workbooks {
  private Workbooks() {}

  /**
   * Tells whether a file that starts with these bytes, 8192 if it has them, is for {@link #open}.
   */
  static boolean claims(byte[] head) {
    return head.length >= 4
        && ((head[0] == 'P' && head[1] == 'K' && head[2] == 3)
            || (head[0] == (byte) 0xD0 && head[1] == (byte) 0xCF && head[2] == 0x11));
  }

  /** Opens a workbook, or says what the file is instead. */
  static Workbook open(Path file) throws IOException {
    throw new IOException("is a workbook, which cannot be read yet");
  }
}
