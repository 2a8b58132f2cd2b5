package org.cookbook4j.files.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.charset.CharsetDetector;
import org.cookbook4j.files.charset.CodeUnits;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.io.Io;

/** Reads the end of a text without the middle. */
public final class LastLines {
  private LastLines() {}

  /** Returns up to {@code count} last lines. */
  public static List<String> read(Path file, int count) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      ByteBuffer head = ByteBuffer.allocate((int) Math.min(size, DetectingReader.SAMPLE_BYTES));
      Optional<TextEncoding> known = encodingOf(Io.readFully(channel, head, 0).array());
      TextEncoding encoding = known.orElse(Encodings.unmarked(UTF_8));
      long start = startOfLast(count, channel, encoding, size);
      InputStream tail = Channels.newInputStream(channel.position(start));
      Charset charset = known.map(TextEncoding::charset).orElse(null);
      return Io.lines(DetectingReader.atOffset(tail, file.toString(), start, charset))
          .limit(count)
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns nothing for an ASCII head, which leaves the choice to the tail. */
  private static Optional<TextEncoding> encodingOf(byte[] head) {
    Optional<TextEncoding> known = Encodings.ofHead(head, head.length);
    if (known.isPresent() || CharsetDetector.isNeutral(head, head.length)) {
      return known;
    }
    return Optional.of(Encodings.unmarked(CharsetDetector.detectNarrow(head, head.length)));
  }

  private static long startOfLast(int count, FileChannel channel, TextEncoding encoding, long size)
      throws IOException {
    CodeUnits units = CodeUnits.of(encoding.charset());
    ByteBuffer block = ByteBuffer.allocate(Io.BUFFER_SIZE).order(units.order());
    long first = Encodings.bom(encoding).length;
    long textEnd = size - (size - first) % units.width();
    int following = 0;
    int found = 0;
    for (long end = textEnd; end > first; end -= block.limit()) {
      long start = Math.max(first, end - block.capacity());
      Io.readFully(channel, block.clear().limit((int) (end - start)), start);
      for (int i = block.limit() - units.width(); i >= 0; i -= units.width()) {
        int unit = units.at(block, i);
        long after = start + i + units.width();
        if (after < textEnd && CodeUnits.startsLine(unit, following) && ++found >= count) {
          return after;
        }
        following = unit;
      }
    }
    return first;
  }
}
