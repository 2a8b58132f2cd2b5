package org.cookbook4j.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serial;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.text.encoding.ByteOrderMarks;

/**
 * Tells text from binary data.
 *
 * <pre>{@code
 * jshell> TextDetector.standard().isText("Ελληνικά".getBytes("UTF-16"))
 * true
 * }</pre>
 *
 * <p>Data is read as UTF-8, or as the UTF-16 or UTF-32 that its byte order mark names. It is binary
 * if it has a NUL, or if too many of its bytes are odd: undecodable, or control characters that
 * text does not use. Empty data is text. Legacy code pages pass when they are mostly ASCII.
 */
public final class TextDetector implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final double USUAL_THRESHOLD = 0.30;
  private static final int FILE_SAMPLE_BYTES = 8192;
  private static final String USUAL_CONTROLS = "\b\t\n\u000B\f\r\u001B\u0085";

  private final double threshold;

  private TextDetector(double threshold) {
    this.threshold = threshold;
  }

  /** Returns a detector that allows 30% odd bytes. */
  public static TextDetector standard() {
    return new TextDetector(USUAL_THRESHOLD);
  }

  /** Returns a copy that allows this share of odd bytes, from 0 to 1. */
  public TextDetector withThreshold(double threshold) {
    if (!(threshold >= 0 && threshold <= 1)) {
      throw new IllegalArgumentException("threshold must be from 0 to 1: " + threshold);
    }
    return new TextDetector(threshold);
  }

  /** Judges a file by its first 8 KiB. */
  public boolean isText(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(requireNonNull(file, "file"))) {
      return isText(in.readNBytes(FILE_SAMPLE_BYTES), in.read() < 0);
    }
  }

  /** Judges all of {@code data}. */
  public boolean isText(byte[] data) {
    return isText(requireNonNull(data, "data"), true);
  }

  private boolean isText(byte[] data, boolean complete) {
    Charset charset = ByteOrderMarks.charsetOf(data).orElse(UTF_8);
    int bytesPerControl = "\1".getBytes(charset).length;
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(data);
    CharBuffer decoded = CharBuffer.allocate(FILE_SAMPLE_BYTES);
    long odd = 0;
    CoderResult result;
    do {
      result = decoder.decode(in, decoded.clear(), complete);
      for (decoded.flip(); decoded.hasRemaining(); ) {
        char c = decoded.get();
        if (c == 0) {
          return false;
        }
        odd += Character.isISOControl(c) && USUAL_CONTROLS.indexOf(c) < 0 ? bytesPerControl : 0;
      }
      if (result.isError()) {
        odd += result.length();
        in.position(in.position() + result.length());
      }
    } while (!result.isUnderflow());
    return odd == 0 || (double) odd / data.length <= threshold;
  }
}
