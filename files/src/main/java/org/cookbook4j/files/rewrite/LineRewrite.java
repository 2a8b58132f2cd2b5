package org.cookbook4j.files.rewrite;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.Io;

/** Changes a text line by line, and keeps its line ends. */
abstract class LineRewrite implements Rewrite {
  private static final long serialVersionUID = 1L;

  /** Writes one changed line, and returns the number of changes in it. */
  abstract long write(String line, Writer out) throws IOException;

  @Override
  public final long copy(Reader in, Writer out) throws IOException {
    Allowance heap = MemoryUse.EDITED_LINE.allowance();
    char[] block = new char[Io.BUFFER_SIZE];
    StringBuilder line = new StringBuilder();
    boolean afterReturn = false;
    long changes = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      int start = 0;
      for (int i = 0; i < count; i++) {
        char c = block[i];
        if (c == '\r' || c == '\n') {
          if (c == '\r' || !afterReturn) {
            changes += write(line.append(block, start, i - start).toString(), out);
            line.setLength(0);
          }
          out.write(c);
          start = i + 1;
        }
        afterReturn = c == '\r';
      }
      heap.require(line.append(block, start, count - start).length(), "a line");
    }
    return line.isEmpty() ? changes : changes + write(line.toString(), out);
  }
}
