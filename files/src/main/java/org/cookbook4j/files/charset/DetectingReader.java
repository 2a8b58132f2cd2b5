package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.MalformedInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.cookbook4j.common.StrictDecoders;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Rereadable;
import org.jspecify.annotations.Nullable;

/** Decodes bytes in the encoding that it finds, and fails on a byte that does not fit it. */
public final class DetectingReader extends Reader {
  private static final int SAMPLE_BYTES = 256 * 1024;
  private static final int BLOCK_BYTES = 8192;

  /** A text that outlasts its first blocks is read in larger ones, to save system calls. */
  private static final int LATER_BLOCK_BYTES = 64 * 1024;

  private final InputStream in;
  private final String name;
  private final @Nullable Rereadable whole;
  private final CharBuffer chars = CharBuffer.allocate(BLOCK_BYTES).flip();
  private ByteBuffer bytes = ByteBuffer.allocate(BLOCK_BYTES).flip();
  private TextEncoding encoding = Encodings.unmarked(UTF_8);
  private CharsetDecoder decoder = UTF_8.newDecoder();
  private long bufferOffset;
  private @Nullable RunningGuess guess;
  private boolean settled;

  private boolean endOfInput;
  private boolean flushed;
  private boolean closed;

  private boolean lastBlockWasMixedUtf8;

  private DetectingReader(InputStream in, String name, long offset, @Nullable Rereadable whole) {
    this.in = in;
    this.name = name;
    this.bufferOffset = offset;
    this.whole = whole;
  }

  /** Opens a file; one that is not regular, such as a pipe, is read as a stream. */
  public static DetectingReader open(Path file, String name, @Nullable Charset given)
      throws IOException {
    return of(Io.open(file), rereadable(file), name, given);
  }

  /** Returns a way to read a file again, or null if it is a pipe or a device. */
  public static @Nullable Rereadable rereadable(Path file) {
    return Files.isRegularFile(requireNonNull(file, "file"))
        ? () -> Files.newInputStream(file)
        : null;
  }

  /** Opens bytes that are read once more if they are in a code page. */
  public static DetectingReader of(Rereadable text, String name, @Nullable Charset given)
      throws IOException {
    return of(text.open(), text, name, given);
  }

  /** Reads a text from its start, and closes {@code in} if that fails. */
  public static DetectingReader of(
      InputStream in, @Nullable Rereadable whole, String name, @Nullable Charset given)
      throws IOException {
    DetectingReader reader = new DetectingReader(in, name, 0, whole);
    try {
      reader.readHead(given);
      return reader;
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** Reads on from the start of a line. */
  public static DetectingReader atOffset(InputStream in, String name, long offset, Charset known) {
    DetectingReader reader = new DetectingReader(in, name, offset, null);
    reader.settle(Encodings.unmarked(known));
    return reader;
  }

  /** Returns the encoding as far as it is known: UTF-8 while all that was read is ASCII. */
  public TextEncoding encoding() {
    return encoding;
  }

  /** Skips text until the encoding can no longer change, and returns it. */
  public TextEncoding finalEncoding() throws IOException {
    while (!settled && !endOfInput) {
      bytes.position(bytes.limit());
      refill();
    }
    return encoding;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (closed) {
      throw new IOException(name + ": the reader is closed");
    }
    if (length >= BLOCK_BYTES && !chars.hasRemaining()) {
      CharBuffer direct = CharBuffer.wrap(target, offset, length).slice();
      return decodeInto(direct) ? direct.limit() : -1;
    }
    if (length > 0 && !chars.hasRemaining() && !decodeInto(chars)) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    in.close();
  }

  private void readHead(@Nullable Charset given) throws IOException {
    fill();
    Optional<TextEncoding> known =
        given == null
            ? Encodings.ofHead(bytes.array(), bytes.limit())
            : Optional.of(Encodings.given(given, bytes.array(), bytes.limit()));
    if (given == null && known.filter(TextEncoding::hasBom).isEmpty()) {
      Unlisted.refuseByStart(bytes.array(), bytes.limit(), name);
    }
    known.ifPresent(this::settle);
    bytes.position(Encodings.bom(encoding).length);
    inspect();
  }

  private boolean decodeInto(CharBuffer target) throws IOException {
    target.clear();
    try {
      while (target.position() == 0 && !flushed) {
        CoderResult result = decode(target);
        if (target.position() > 0) {
          break; // The text before a fault is handed out first.
        } else if (result.isError() && guess != null && guess.extend()) {
          settle(Encodings.unmarked(guess.charset()));
        } else if (result.isError()) {
          throw undecodable(bytes.position(), "is not valid " + encoding.charset());
        } else if (endOfInput) {
          flushed = decoder.flush(target).isUnderflow();
        } else {
          refill();
        }
      }
    } finally {
      target.flip();
    }
    return target.hasRemaining();
  }

  /** The JDK's decoder is the faster one for blocks of pure ASCII. */
  private CoderResult decode(CharBuffer target) {
    int bytesBefore = bytes.position();
    if (lastBlockWasMixedUtf8) {
      QuickUtf8.decode(bytes, target);
    }
    CoderResult result = decoder.decode(bytes, target, endOfInput);
    if (target.position() > 0) {
      lastBlockWasMixedUtf8 =
          bytes.position() - bytesBefore > target.position() && encoding.charset().equals(UTF_8);
    }
    return result;
  }

  private void refill() throws IOException {
    if (bytes.capacity() < LATER_BLOCK_BYTES && bufferOffset >= LATER_BLOCK_BYTES) {
      bufferOffset += bytes.position();
      bytes = ByteBuffer.allocate(LATER_BLOCK_BYTES).put(bytes).flip();
    }
    int fresh = bytes.remaining();
    fill();
    RunningGuess running = guess;
    if (running != null) {
      try {
        running.add(bytes.array(), fresh, bytes.limit());
      } catch (IOException e) {
        throw Io.naming(name, e);
      }
      settle(Encodings.unmarked(running.charset()));
    }
    inspect();
  }

  private void inspect() throws IOException {
    if (!settled && !CharsetDetector.isNeutral(bytes.array(), bytes.limit())) {
      while (!endOfInput && bytes.capacity() < SAMPLE_BYTES) {
        bytes = ByteBuffer.allocate(Math.min(SAMPLE_BYTES, 4 * bytes.capacity())).put(bytes).flip();
        fill();
      }
      try {
        settle(Encodings.unmarked(detect()));
        lastBlockWasMixedUtf8 = encoding.charset().equals(UTF_8);
      } catch (IOException e) {
        throw Io.naming(name, e);
      }
    } else if (guess != null && encoding.charset().equals(CharsetDetector.WINDOWS_1252)) {
      int index = CharsetDetector.indexOfUtf8(bytes.array(), 0, bytes.limit());
      if (index >= 0) {
        throw undecodable(index, "starts UTF-8 in a text that began as windows-1252");
      }
    }
  }

  private Charset detect() throws IOException {
    Optional<Charset> certain = CharsetDetector.detectCertain(bytes.array(), bytes.limit());
    if (certain.isPresent()) {
      return certain.get();
    }
    if (whole != null) {
      return WholeText.detect(whole);
    }
    RunningGuess first = new RunningGuess(bytes.array(), bytes.limit());
    guess = first.charset().equals(UTF_8) ? null : first;
    return first.charset();
  }

  private void fill() throws IOException {
    bufferOffset += bytes.position();
    bytes.compact();
    try {
      int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      endOfInput = count < bytes.remaining();
      bytes.position(bytes.position() + count);
    } finally {
      bytes.flip();
    }
  }

  private void settle(TextEncoding known) {
    encoding = known;
    decoder = StrictDecoders.of(known.charset());
    settled = true;
  }

  private IOException undecodable(int index, String problem) {

    return new IOException(
        String.format(
            Locale.ROOT,
            "%s: byte 0x%02X at offset %d %s; the text is damaged, or in another charset",
            name,
            bytes.get(index),
            bufferOffset + index,
            problem),
        new MalformedInputException(1));
  }
}
