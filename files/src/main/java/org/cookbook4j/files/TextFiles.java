package org.cookbook4j.files;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requireNonNegative;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.common.FileFailures;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.format.Input;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Rereadable;
import org.cookbook4j.files.lines.Chunks;
import org.cookbook4j.files.lines.LastLines;
import org.cookbook4j.files.lines.LineCounter;
import org.cookbook4j.files.lines.Lines;
import org.cookbook4j.files.lines.Words;

/**
 * Reads text in whatever encoding it was saved.
 *
 * <pre>{@code
 * jshell> byte[] saved = "Grüße\r\naus Köln".getBytes("windows-1252")
 * jshell> TextFiles.lines(new ByteArrayInputStream(saved)).toList()
 * [Grüße, aus Köln]
 * }</pre>
 *
 * <p>If you give a charset, it is used. If not, a byte-order mark settles the encoding, and valid
 * UTF-8 is read as UTF-8. Other text is tried in UTF-16, UTF-32 and the common code pages, and the
 * charset in which it looks most like a language wins. If there are too few accented letters to
 * tell, it is read as Windows-1252. A byte that is not valid in the chosen charset is an error that
 * gives its offset; it is never replaced. Text that reads badly in every charset that is tried, or
 * that mixes UTF-8 with another, is refused, and so is a file of a well-known binary format. Text
 * inside gzip is unpacked as it is read. Lines end with LF, CRLF or CR.
 *
 * <p>Methods that return a {@code Stream} are lazy, throw {@link UncheckedIOException} while they
 * run, and must be closed, which closes their input. The others leave a caller's stream open. A
 * whole text that would take more than 30% of the heap is refused with an {@link IOException}, and
 * so is a line or a word with more characters than a twelfth of the heap's bytes.
 */
public final class TextFiles {
  private TextFiles() {}

  /** Returns the whole text, with its line ends as they are and no byte-order mark. */
  public static String read(Path file) throws IOException {
    return Io.drain(open(file), file.toString());
  }

  /** Returns the whole text of a file in a known charset. */
  public static String read(Path file, Charset charset) throws IOException {
    return Io.drain(open(file, charset), file.toString());
  }

  /** Returns the rest of a stream as text. */
  public static String read(InputStream in) throws IOException {
    byte[] bytes = Io.drain(requireNonNull(in, "in"), Io.STREAM_NAME, MemoryUse.STREAM_BYTES);
    Rereadable again = () -> new ByteArrayInputStream(bytes);
    return Io.drain(Input.of(again.open(), Io.STREAM_NAME, again).text(null), Io.STREAM_NAME);
  }

  /** Returns the rest of a stream in a known charset. */
  public static String read(InputStream in, Charset charset) throws IOException {
    return Io.drain(open(Io.leftOpen(in), charset), Io.STREAM_NAME);
  }

  /**
   * Returns the encoding that {@link #read(Path)} uses. The file is read up to its first bytes
   * outside ASCII, and to its end if those are not UTF-8.
   */
  public static TextEncoding detect(Path file) throws IOException {
    try (DetectingReader reader = Input.open(file).text(null)) {
      return reader.finalEncoding();
    }
  }

  /** Opens a reader on a file, and detects its encoding. */
  public static TextReader open(Path file) throws IOException {
    return new TextReader(Input.open(file).text(null));
  }

  /** Opens a file in a known charset. */
  public static TextReader open(Path file, Charset charset) throws IOException {
    requireNonNull(charset, "charset");
    return new TextReader(Input.open(file).text(charset));
  }

  /** Opens a stream; closing the reader closes it. */
  public static TextReader open(InputStream in) throws IOException {
    return new TextReader(Input.of(requireNonNull(in, "in"), Io.STREAM_NAME, null).text(null));
  }

  /** Opens a stream in a known charset; closing the reader closes it. */
  public static TextReader open(InputStream in, Charset charset) throws IOException {
    requireNonNull(charset, "charset");
    return new TextReader(Input.of(requireNonNull(in, "in"), Io.STREAM_NAME, null).text(charset));
  }

  /** Returns the lines of a file, without their ends. */
  public static Stream<String> lines(Path file) throws IOException {
    return Lines.of(open(file), file.toString());
  }

  /** Returns the lines of a file in a known charset. */
  public static Stream<String> lines(Path file, Charset charset) throws IOException {
    return Lines.of(open(file, charset), file.toString());
  }

  /** Returns the lines of a stream. */
  public static Stream<String> lines(InputStream in) throws IOException {
    return Lines.of(open(in), Io.STREAM_NAME);
  }

  /** Returns the lines of a stream in a known charset. */
  public static Stream<String> lines(InputStream in, Charset charset) throws IOException {
    return Lines.of(open(in, charset), Io.STREAM_NAME);
  }

  /** Returns pieces of {@code size} chars, or one more where a surrogate pair would be split. */
  public static Stream<String> chunks(Path file, int size) throws IOException {
    requirePositive(size, "size");
    return chunks(open(file), size);
  }

  /** Returns the chunks of a reader, such as one from {@link #open(InputStream)}. */
  public static Stream<String> chunks(Reader reader, int size) {
    requireNonNull(reader, "reader");
    return Io.stream(new Chunks(reader, requirePositive(size, "size"))::next, reader);
  }

  /**
   * Returns the words between white space. Only one word is in memory, however long the lines are.
   */
  public static Stream<String> words(Path file) throws IOException {
    TextReader reader = open(file);
    return Io.stream(new Words(reader, file.toString())::next, reader);
  }

  /** Returns the words of a reader, such as one from {@link #open(InputStream)}. */
  public static Stream<String> words(Reader reader) {
    return Io.stream(new Words(requireNonNull(reader, "reader"), Io.STREAM_NAME)::next, reader);
  }

  /** Returns the non-empty matches of {@code word} in each line. Only one line is in memory. */
  public static Stream<String> words(Path file, Pattern word) throws IOException {
    requireNonNull(word, "word");
    return matches(open(file), file.toString(), word);
  }

  /** Returns the non-empty matches of {@code word} in each line of a reader. */
  public static Stream<String> words(Reader reader, Pattern word) {
    return matches(requireNonNull(reader, "reader"), Io.STREAM_NAME, requireNonNull(word, "word"));
  }

  private static Stream<String> matches(Reader reader, String name, Pattern word) {
    Matcher matcher = word.matcher("");
    Lines lines = new Lines(reader, name);
    return Io.stream(() -> Words.nextMatch(lines, matcher), reader);
  }

  /** Returns line {@code number}, counted from 1, and reads no further. See {@link LineIndex}. */
  public static Optional<String> line(Path file, long number) throws IOException {
    requirePositive(number, "number");
    try (Stream<String> lines = lines(file)) {
      return lines.skip(number - 1).findFirst();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Returns up to {@code count} last lines of a regular file, read backwards from its end. If they
   * are not ASCII, the file's encoding is first found as by {@link #detect}. A file in gzip is read
   * from its start.
   */
  public static List<String> lastLines(Path file, int count) throws IOException {
    return LastLines.read(Io.notFolder(file), requireNonNegative(count, "count"));
  }

  /**
   * Counts lines in constant memory; a last line with no end counts. Nothing is decoded, so damaged
   * text is counted too.
   */
  public static long countLines(Path file) throws IOException {
    try (Input input = Input.open(file)) {
      if (input.isPacked() || !input.isRereadable()) {
        return countLines(input);
      }
      try (SeekableByteChannel channel = Files.newByteChannel(file)) {
        return LineCounter.count(channel, Files.size(file));
      }
    } catch (IOException e) {
      throw Io.naming(file.toString(), e);
    }
  }

  /** Counts the lines in the rest of a stream. */
  public static long countLines(InputStream in) throws IOException {
    try (Input input = Input.of(Io.leftOpen(in), Io.STREAM_NAME, null)) {
      return countLines(input);
    } catch (IOException e) {
      throw FileFailures.behind(e, Io.STREAM_NAME).orElse(e);
    }
  }

  private static long countLines(Input input) throws IOException {
    return LineCounter.count(Channels.newChannel(input.stream()), 0);
  }
}
