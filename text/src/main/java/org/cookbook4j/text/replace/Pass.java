package org.cookbook4j.text.replace;

import static org.cookbook4j.text.replace.KeyAutomaton.NO_KEY;

import java.io.IOException;
import java.io.Reader;

/** One run of a replacer: slides a window over the input, and writes what it has decided. */
final class Pass {
  private static final int BLOCK = 4096;

  /** A match looks at one code point on each side. */
  private static final int CONTEXT = 2;

  /**
   * Copying at least this much, and overwriting the excess, spares a mispredicted branch on each
   * short length.
   */
  static final int LEAST_COPY = 32;

  private final Rules rules;
  private final Sink sink;
  private final int lookahead;
  private final int capacity;
  private final char[] window;
  private final int[] found;
  private final char[] output;
  private int filled;
  private int written;
  private long replacements;

  interface Sink {
    void write(char[] chars, int length) throws IOException;
  }

  Pass(Rules rules, int mostChars, Sink sink) {
    this.rules = rules;
    this.sink = sink;
    this.lookahead = rules.longestLength() + CONTEXT;
    // The lookahead is scanned twice, so a block must outgrow it for time to stay linear.
    int size = Math.toIntExact(Math.min(mostChars + 1L, BLOCK + 3L * lookahead));
    this.capacity = size;
    this.window = new char[size + LEAST_COPY];
    this.found = new int[size];
    this.output = new char[size + LEAST_COPY];
  }

  long run(Reader in) throws IOException {
    int start = 0;
    while (fill(in)) {
      int resume = replace(start, filled - lookahead);
      filled -= resume - CONTEXT;
      System.arraycopy(window, resume - CONTEXT, window, 0, filled);
      start = CONTEXT;
    }
    replace(start, filled);
    flush();
    return replacements;
  }

  /** Returns false if the input ended before the window was full. */
  private boolean fill(Reader in) throws IOException {
    while (filled < capacity) {
      int count = in.read(window, filled, capacity - filled);
      if (count < 0) {
        return false;
      }
      filled += count;
    }
    return true;
  }

  /** Handles the matches that start before {@code end}, and returns where to go on. */
  private int replace(int start, int end) throws IOException {
    rules.scan(window, start, end, filled, found);
    int copied = start;
    for (int index = nextCandidate(start, end); index < end; ) {
      int key = rules.choose(found[index], window, index, filled);
      if (key != NO_KEY) {
        append(window, copied, index);
        append(rules.values(), rules.valueStart(key), rules.valueStart(key + 1));
        replacements++;
        copied = index + rules.length(key);
      }
      index = nextCandidate(Math.max(index + 1, copied), end);
    }
    int resume = Math.max(copied, end);
    append(window, copied, resume);
    return resume;
  }

  private int nextCandidate(int start, int end) {
    for (int index = start; index < end; index++) {
      if (found[index] != NO_KEY) {
        return index;
      }
    }
    return end;
  }

  private void append(char[] source, int start, int end) throws IOException {
    int from = start;
    while (end - from > capacity - written) {
      int count = capacity - written;
      System.arraycopy(source, from, output, written, count);
      written = capacity;
      from += count;
      flush();
    }
    System.arraycopy(source, from, output, written, Math.max(LEAST_COPY, end - from));
    written += end - from;
  }

  private void flush() throws IOException {
    sink.write(output, written);
    written = 0;
  }
}
