package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.cookbook4j.files.charset.CodeUnits;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.format.Input;
import org.cookbook4j.files.io.FileStamp;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.lines.Lines;

/**
 * Looks up lines of one file by number, again and again.
 *
 * <pre>{@code
 * jshell> Path file = Files.writeString(Files.createTempFile("menu", ".txt"), "soup\nfish\npie\n")
 * jshell> LineIndex.of(file).line(2)
 * Optional[fish]
 * jshell> Files.delete(file)
 * }</pre>
 *
 * <p>The index is rebuilt when the file's size, time of modification or identity has changed. It
 * keeps 16 bytes for every 8 KiB of the file, and a look-up reads about that much. It holds no file
 * open and is thread-safe. A file in gzip has no offsets, so each look-up reads it from its start.
 */
public final class LineIndex {
  private static final int BYTES_BETWEEN_MARKS = 8192;

  private final Path file;
  private Snapshot snapshot;

  private LineIndex(Path file) throws IOException {
    this.file = file;
    this.snapshot = new Snapshot(file);
  }

  /** Indexes a file in any encoding that {@link TextFiles} reads. */
  public static LineIndex of(Path file) throws IOException {
    return new LineIndex(Io.regular(file));
  }

  /** Returns the number of lines that the file has now. */
  public long lineCount() throws IOException {
    return current().lineCount;
  }

  /** Returns line {@code number}, counted from 1, or nothing if the file is shorter. */
  public Optional<String> line(long number) throws IOException {
    requirePositive(number, "number");
    Snapshot index = current();
    if (number > index.lineCount) {
      return Optional.empty();
    }
    if (index.marks == 0) {
      return TextFiles.line(file, number);
    }
    int found = Arrays.binarySearch(index.numbers, 0, index.marks, number);
    int mark = found >= 0 ? found : -found - 2;
    long offset = index.offsets[mark];
    String name = file.toString();
    try (FileChannel channel = FileChannel.open(file)) {
      InputStream in = Channels.newInputStream(channel.position(offset));
      return Lines.of(DetectingReader.atOffset(in, name, offset, index.charset), name)
          .skip(number - index.numbers[mark])
          .findFirst();
    } catch (UncheckedIOException e) {
      throw Io.naming(name, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw Io.naming(name, e);
    }
  }

  private synchronized Snapshot current() throws IOException {
    if (!snapshot.stamp.equals(FileStamp.of(file))) {
      snapshot = new Snapshot(file);
    }
    return snapshot;
  }

  /** The numbers and offsets of some lines in one version of the file. */
  private static final class Snapshot {
    final FileStamp stamp;
    final Charset charset;
    long[] numbers = new long[16];
    long[] offsets = new long[16];
    int marks;
    long lineCount;

    Snapshot(Path file) throws IOException {
      stamp = FileStamp.of(file);
      TextEncoding encoding = TextFiles.detect(file);
      charset = encoding.charset();
      if (Input.isPacked(file)) {
        lineCount = TextFiles.countLines(file);
        return;
      }
      CodeUnits units = CodeUnits.of(charset);
      ByteBuffer block = ByteBuffer.allocate(Io.BUFFER_SIZE).order(units.order());
      int previous = '\n';
      try (FileChannel channel = FileChannel.open(file)) {
        for (long start = Encodings.bom(encoding).length;
            start < stamp.size();
            start += block.limit()) {
          int length = (int) Math.min(block.capacity(), stamp.size() - start);
          Io.readFully(channel, block.clear().limit(length), start);
          for (int i = 0; i + units.width() <= length; i += units.width()) {
            int unit = units.at(block, i);
            if (CodeUnits.startsLine(previous, unit)) {
              addLine(start + i);
            }
            previous = unit;
          }
        }
      } catch (IOException e) {
        throw Io.naming(file.toString(), e);
      }
    }

    private void addLine(long offset) {
      lineCount++;
      if (marks > 0 && offset - offsets[marks - 1] < BYTES_BETWEEN_MARKS) {
        return;
      }
      if (marks == offsets.length) {
        numbers = Arrays.copyOf(numbers, 2 * marks);
        offsets = Arrays.copyOf(offsets, 2 * marks);
      }
      numbers[marks] = lineCount;
      offsets[marks++] = offset;
    }
  }
}
