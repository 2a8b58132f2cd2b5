package org.cookbook4j.files.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.ReadableByteChannel;
import java.util.Arrays;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.charset.CodeUnits;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.io.Io;

/** Counts line ends eight bytes at a time. */
public final class LineCounter {
  private static final int HEAD_BYTES = 1024;
  private static final int DIRECT_BUFFER_BYTES = 128 * 1024;
  private static final long WORTH_A_DIRECT_BUFFER = 4L << 20;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7F * EACH_BYTE;
  private static final long HIGH_BITS = ~LOW_BITS;
  private static final long LINE_FEEDS = '\n' * EACH_BYTE;
  private static final long RETURNS = '\r' * EACH_BYTE;

  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final long EACH_SHORT = 0x0001000100010001L;

  /** A buffer holds far fewer than 256 strips, so a byte can count the ends in its column. */
  private static final int STRIP_WORDS = 512;

  private final long[] words = new long[STRIP_WORDS];
  private final long[] wordsBehind = new long[STRIP_WORDS];
  private final long[] tallies = new long[STRIP_WORDS];
  private final CodeUnits units;
  private long ends;
  private int last = '\n';

  private LineCounter(CodeUnits units) {
    this.units = units;
  }

  /** Counts the lines in a channel, whose size may be guessed. */
  public static long count(ReadableByteChannel channel, long expectedBytes) throws IOException {
    // A direct buffer saves a copy of every byte, but is slow to allocate.
    ByteBuffer buffer =
        expectedBytes >= WORTH_A_DIRECT_BUFFER
            ? ByteBuffer.allocateDirect(DIRECT_BUFFER_BYTES)
            : ByteBuffer.allocate(Io.BUFFER_SIZE);
    boolean more = fill(channel, buffer);
    byte[] head = new byte[Math.min(HEAD_BYTES, buffer.limit())];
    buffer.get(0, head);
    TextEncoding encoding = Encodings.ofHead(head, head.length).orElse(Encodings.unmarked(UTF_8));
    LineCounter counter = new LineCounter(CodeUnits.of(encoding.charset()));
    counter.scan(buffer.order(counter.units.order()), Encodings.bom(encoding).length);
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
    if (units.width() == 1 && buffer.limit() - start > Long.BYTES) {
      // The first byte's predecessor is not in the buffer.
      take(buffer.get(index++));
      int wordCount = (buffer.limit() - index) / Long.BYTES;
      ends += countEnds(wordsAt(buffer, index, wordCount), wordsAt(buffer, index - 1, wordCount));
      index += wordCount * Long.BYTES;
      last = buffer.get(index - 1);
    }
    for (; index + units.width() <= buffer.limit(); index += units.width()) {
      take(units.at(buffer, index));
    }
  }

  private void take(int unit) {
    if (unit == '\r' || (unit == '\n' && last != '\r')) {
      ends++;
    }
    last = unit;
  }

  private static LongBuffer wordsAt(ByteBuffer buffer, int index, int count) {
    return buffer.slice(index, count * Long.BYTES).order(ByteOrder.nativeOrder()).asLongBuffer();
  }

  /**
   * Counts each CR, and each LF that follows none. {@code behind} is the same text, one byte
   * earlier.
   */
  private int countEnds(LongBuffer text, LongBuffer behind) {
    Arrays.fill(tallies, 0);
    while (text.hasRemaining()) {
      int count = Math.min(STRIP_WORDS, text.remaining());
      text.get(words, 0, count);
      behind.get(wordsBehind, 0, count);
      tally(words, wordsBehind, tallies, count);
    }
    long total = 0;
    for (long eightCounts : tallies) {
      long fourCounts = (eightCounts & EVEN_BYTES) + (eightCounts >>> Byte.SIZE & EVEN_BYTES);
      total += (fourCounts * EACH_SHORT) >>> 48;
    }
    return (int) total;
  }

  /** No step depends on another, so the JIT compiler turns this loop into vector instructions. */
  private static void tally(long[] words, long[] wordsBehind, long[] tallies, int count) {
    for (int i = 0; i < count; i++) {
      long skipped = differing(words[i], LINE_FEEDS) | ~differing(wordsBehind[i], RETURNS);
      tallies[i] += (~(differing(words[i], RETURNS) & skipped) & HIGH_BITS) >>> 7;
    }
  }

  /**
   * Sets the high bit of each byte that differs from the ASCII byte repeated in {@code pattern}.
   */
  private static long differing(long word, long pattern) {
    return (((word & LOW_BITS) ^ pattern) + LOW_BITS) | word;
  }
}
