package org.cookbook4j.cli;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads lines in bounded memory: one that is too long for the date parser is cut short. */
final class DateLines {
  /** One more than the parser takes, so that it refuses a line that was cut. */
  private static final int LONGEST = 1_000_001;

  private final Reader in;
  private final char[] block = new char[8192];
  private int at;
  private int filled;
  private boolean afterReturn;

  DateLines(Reader in) {
    this.in = in;
  }

  /** Returns the next line, or null at the end of the input. */
  @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    while (at < filled || fill()) {
      char c = block[at++];
      boolean endsPair = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\r' && c != '\n') {
        if (line.length() < LONGEST) {
          line.append(c);
        }
      } else if (!endsPair) {
        return line.toString();
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    at = 0;
    filled = filled < 0 ? filled : in.read(block);
    return filled > 0;
  }
}
