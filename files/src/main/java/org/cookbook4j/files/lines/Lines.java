package org.cookbook4j.files.lines;

import java.io.IOException;
import java.io.Reader;
import java.util.stream.Stream;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/** Cuts a text at LF, CRLF and CR, and refuses a line before it fills the heap. */
public final class Lines {
  private final Reader reader;
  private final Allowance heap = MemoryUse.BUILT_TEXT.allowance();
  private final String name;
  private final char[] buffer = new char[16 * 1024];
  private int position;
  private int limit;
  private boolean afterReturn;

  /** Cuts the text of a reader that errors call {@code name}. */
  public Lines(Reader reader, String name) {
    this.reader = reader;
    this.name = name;
  }

  /** Returns the lines of a reader, which closing the stream closes. */
  public static Stream<String> of(Reader reader, String name) {
    return Io.stream(new Lines(reader, name)::next, reader);
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() throws IOException {
    StringBuilder earlier = null;
    while (position < limit || refill()) {
      int start = afterReturn && buffer[position] == '\n' ? position + 1 : position;
      int end = endOfLine(buffer, start, limit);
      position = Math.min(end + 1, limit);
      afterReturn = end < limit && buffer[end] == '\r';
      if (end < limit && earlier == null) {
        return new String(buffer, start, end - start);
      }
      earlier = earlier == null ? new StringBuilder() : earlier;
      Io.requireRoom(heap, earlier.length() + end - start, name, "a line");
      earlier.append(buffer, start, end - start);
      if (end < limit) {
        return earlier.toString();
      }
    }
    return earlier == null || earlier.isEmpty() ? null : earlier.toString();
  }

  private static int endOfLine(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text[i];
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        return i;
      }
    }
    return to;
  }

  private boolean refill() throws IOException {
    int count = reader.read(buffer);
    position = 0;
    limit = Math.max(0, count);
    return count >= 0;
  }
}
