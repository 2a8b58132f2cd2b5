package org.cookbook4j.files.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.charset.CodeUnits;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.format.Input;
import org.cookbook4j.files.io.Io;

/** Reads the end of a text without the middle. */
public final class LastLines {
  private static final int BLOCK_BYTES = 8192;
  private static final int ESCAPE = 0x1B;

  private LastLines() {}

  /** Returns up to {@code count} last lines. */
  public static List<String> read(Path file, int count) throws IOException {
    try (FileChannel channel = FileChannel.open(Io.regular(file))) {
      long size = channel.size();
      ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
      Io.readFully(channel, block.limit((int) Math.min(size, BLOCK_BYTES)), 0);
      byte[] head = Arrays.copyOf(block.array(), block.limit());
      if (Input.isPacked(head)) {
        return readThrough(file, count);
      }
      Optional<TextEncoding> known = Encodings.ofHead(head, head.length);
      long start =
          startOfLast(count, channel, block, known.orElse(Encodings.unmarked(UTF_8)), size);
      Charset charset =
          known.isPresent() ? known.get().charset() : charsetOfTail(file, channel, block, start);
      InputStream tail = Channels.newInputStream(channel.position(start));
      Reader text = DetectingReader.atOffset(tail, file.toString(), start, charset);
      return first(count, new Lines(text, file.toString()));
    } catch (IOException e) {
      throw Io.naming(file.toString(), e);
    }
  }

  /** Counts the lines first, so that those before the last take no memory. */
  private static List<String> readThrough(Path file, int count) throws IOException {
    long total;
    try (Input input = Input.open(file)) {
      total = LineCounter.count(Channels.newChannel(input.stream()), 0);
    }
    try (Reader text = Input.open(file).text(null)) {
      Lines source = new Lines(text, file.toString());
      for (long line = count; line < total; line++) {
        source.next();
      }
      return first(count, source);
    }
  }

  private static List<String> first(int count, Lines source) throws IOException {
    Allowance heap = MemoryUse.OBJECTS.allowance();
    List<String> lines = new ArrayList<>();
    for (String line; lines.size() < count && (line = source.next()) != null; ) {
      lines.add(heap.keep(line));
    }
    return Collections.unmodifiableList(lines);
  }

  /** A tail of ASCII reads the same in any case; any other is read as the whole file would be. */
  private static Charset charsetOfTail(Path file, FileChannel channel, ByteBuffer block, long start)
      throws IOException {
    for (channel.position(start); channel.read(block.clear()) >= 0; ) {
      for (int i = 0; i < block.position(); i++) {
        if (block.get(i) < 0 || block.get(i) == ESCAPE) {
          try (DetectingReader reader = DetectingReader.open(file, file.toString(), null)) {
            return reader.finalEncoding().charset();
          }
        }
      }
    }
    return UTF_8;
  }

  private static long startOfLast(
      int count, FileChannel channel, ByteBuffer block, TextEncoding encoding, long size)
      throws IOException {
    CodeUnits units = CodeUnits.of(encoding.charset());
    block.order(units.order());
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
