package org.cookbook4j.files.lines;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/** Splits a text at white space, no-break spaces included. */
public final class Words {
  private final Reader reader;
  private final Allowance heap = MemoryUse.BUILT_TEXT.allowance();
  private final String name;
  private final char[] buffer = new char[8192];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int limit;

  /** Splits the text of a reader that errors call {@code name}. */
  public Words(Reader reader, String name) {
    this.name = name;
    this.reader = reader;
  }

  /** Returns the next word, or null at the end. */
  public @Nullable String next() throws IOException {
    word.setLength(0);
    while (position < limit || refill()) {
      int start = position;
      while (position < limit && !isSpace(buffer[position])) {
        position++;
      }
      Io.requireRoom(heap, word.length(), name, "a word");
      word.append(buffer, start, position - start);
      if (position < limit) {
        position++;
        if (!word.isEmpty()) {
          break;
        }
      }
    }
    return word.isEmpty() ? null : word.toString();
  }

  /** Returns the next non-empty match, moving {@code matcher} on to further lines as needed. */
  public static @Nullable String nextMatch(Lines lines, Matcher matcher) throws IOException {
    while (true) {
      while (matcher.find()) {
        if (matcher.end() > matcher.start()) {
          return matcher.group();
        }
      }
      String line = lines.next();
      if (line == null) {
        return null;
      }
      matcher.reset(line);
    }
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = reader.read(buffer);
    return limit >= 0;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || (c > 0x7F && (c == 0x85 || Character.isSpaceChar(c)));
  }
}
