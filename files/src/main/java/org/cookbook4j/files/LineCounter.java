package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;

/** Counts line ends eight bytes at a time. */
final class LineCounter {
  private static final int HEAD_BYTES = 1024;
  private static final int DIRECT_BUFFER_BYTES = 128 * 1024;
  private static final long WORTH_A_DIRECT_BUFFER = 4L << 20;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7F * EACH_BYTE;
  private static final long HIGH_BITS = ~LOW_BITS;
  private static final long LINE_FEEDS = '\n' * EACH_BYTE;
  private static final long RETURNS = '\r' * EACH_BYTE;

  private final CodeUnits units;
  private long ends;
  private int last = '\n';
  private boolean hasReturns;

  private LineCounter(CodeUnits units) {
    this.units = units;
  }

  static long count(ReadableByteChannel channel, long expectedBytes) throws IOException {
    // A direct buffer saves a copy of every byte, but is slow to allocate.
    ByteBuffer buffer =
        expectedBytes >= WORTH_A_DIRECT_BUFFER
            ? ByteBuffer.allocateDirect(DIRECT_BUFFER_BYTES)
            : ByteBuffer.allocate(Io.BUFFER_SIZE);
    boolean more = fill(channel, buffer);
    byte[] head = new byte[Math.min(HEAD_BYTES, buffer.limit())];
    buffer.get(0, head);
    TextEncoding encoding =
        TextEncoding.ofHead(head, head.length).orElse(TextEncoding.unmarked(UTF_8));
    LineCounter counter = new LineCounter(CodeUnits.of(encoding.charset()));
    counter.scan(buffer.order(counter.units.order()), encoding.bom().length);
    while (more) {
      more = fill(channel, buffer);
      counter.scan(buffer, 0);
    }
    return counter.ends + (counter.last == '\n' || counter.last == '\r' ? 0 : 1);
  }

  /** Fills the whole buffer, so that no unit is split, and tells whether more may follow. */
  private static boolean fill(ReadableByteChannel channel, ByteBuffer buffer) throws IOException {
    buffer.clear();
    boolean more = true;
    while (more && buffer.hasRemaining()) {
      more = channel.read(buffer) >= 0;
    }
    buffer.flip();
    return more;
  }

  private void scan(ByteBuffer buffer, int start) {
    int index = start;
    int words = (buffer.limit() - start) / Long.BYTES;
    if (units.width() == 1 && words > 0) {
      index = start + words * Long.BYTES;
      if (hasReturns || !countLineFeedsOnly(buffer, start, index)) {
        hasReturns = true;
        countAllEnds(buffer, start, index);
      }
      last = buffer.get(index - 1);
    }
    for (; index + units.width() <= buffer.limit(); index += units.width()) {
      int unit = units.at(buffer, index);
      if (unit == '\r' || (unit == '\n' && last != '\r')) {
        ends++;
      }
      last = unit;
    }
    hasReturns |= last == '\r';
  }

  /** The quickest case; counts nothing and returns false if the range holds a CR. */
  private boolean countLineFeedsOnly(ByteBuffer buffer, int from, int to) {
    int otherBytes = 0;
    long notReturns = HIGH_BITS;
    for (int i = from; i < to; i += Long.BYTES) {
      long word = buffer.getLong(i);
      otherBytes += Long.bitCount(differing(word, LINE_FEEDS) & HIGH_BITS);
      notReturns &= differing(word, RETURNS);
    }
    if (notReturns == HIGH_BITS) {
      ends += to - from - otherBytes;
    }
    return notReturns == HIGH_BITS;
  }

  /** Counts each CR, and each LF that does not follow one. */
  private void countAllEnds(ByteBuffer buffer, int from, int to) {
    int count = 0;
    long carriedReturn = last == '\r' ? 0x80 : 0;
    for (int i = from; i < to; i += Long.BYTES) {
      long word = buffer.getLong(i);
      long returns = ~differing(word, RETURNS) & HIGH_BITS;
      long skipped = differing(word, LINE_FEEDS) | returns << 8 | carriedReturn;
      count += Long.bitCount(returns | (~skipped & HIGH_BITS));
      carriedReturn = returns >>> 56;
    }
    ends += count;
  }

  /**
   * Sets the high bit of each byte that differs from the ASCII byte repeated in {@code pattern}.
   */
  private static long differing(long word, long pattern) {
    return (((word & LOW_BITS) ^ pattern) + LOW_BITS) | word;
  }
}
