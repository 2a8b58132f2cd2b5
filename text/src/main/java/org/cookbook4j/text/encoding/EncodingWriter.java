package org.cookbook4j.text.encoding;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.Objects;
import java.util.function.IntFunction;
import org.cookbook4j.text.unicode.Texts;
import org.jspecify.annotations.Nullable;

/** Encodes text, with a substitute for each code point that the charset lacks. */
public final class EncodingWriter extends Writer {
  public static final int BUFFER_SIZE = 2048;

  private final OutputStream out;
  private final CharsetEncoder encoder;
  private final @Nullable IntFunction<String> fallback;
  private final CharBuffer pending = CharBuffer.allocate(BUFFER_SIZE);
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
  private long charsBeforePending;
  private boolean closed;

  /** Without a fallback, a character that the charset lacks is an error. */
  public EncodingWriter(OutputStream out, Charset charset, @Nullable IntFunction<String> fallback) {
    this.out = out;
    this.encoder = charset.newEncoder();
    this.fallback = fallback;
  }

  @Override
  public void write(char[] chars, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, chars.length);
    synchronized (lock) {
      if (closed) {
        throw new IOException("the writer is closed");
      }
      for (int done = 0; done < length; ) {
        int count = Math.min(length - done, pending.remaining());
        pending.put(chars, offset + done, count);
        done += count;
        encodePending(false);
      }
    }
  }

  /** Leaves a high surrogate pending until its other half, or the end, arrives. */
  private void encodePending(boolean last) throws IOException {
    pending.flip();
    try {
      while (!encode(pending, last)) {
        long index = charsBeforePending + pending.position();
        int codePoint = Character.codePointAt(pending, 0);
        pending.position(pending.position() + Character.charCount(codePoint));
        substitute(codePoint, index, last);
      }
    } catch (IOException e) {
      // What follows the fault must not come out when the writer is closed.
      pending.position(pending.limit());
      throw e;
    } finally {
      charsBeforePending += pending.position();
      pending.compact();
    }
  }

  private void substitute(int codePoint, long index, boolean last) throws IOException {
    CharBuffer substitute = fallback == null ? null : CharBuffer.wrap(fallback.apply(codePoint));
    if (substitute == null || !encode(substitute, last) || substitute.hasRemaining()) {
      throw new CharConversionException(
          encoder.charset()
              + " cannot encode "
              + Texts.label(codePoint)
              + " at index "
              + index
              + (substitute == null
                  ? " (see TextCodec.replacingWith or withFallback)"
                  : ", nor its substitute"));
    }
  }

  /** Returns false if it stopped at something that has no encoding. */
  private boolean encode(CharBuffer chars, boolean last) throws IOException {
    CoderResult result = encoder.encode(chars, bytes, last);
    while (result.isOverflow()) {
      drain();
      result = encoder.encode(chars, bytes, last);
    }
    return result.isUnderflow();
  }

  private void drain() throws IOException {
    out.write(bytes.array(), 0, bytes.position());
    bytes.clear();
  }

  @Override
  public void flush() throws IOException {
    synchronized (lock) {
      drain();
      out.flush();
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (lock) {
      if (closed) {
        return;
      }
      closed = true;
      try (out) {
        encodePending(true);
        drain();
        encoder.flush(bytes);
        flush();
      }
    }
  }
}
