package org.cookbook4j.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the mark at the start of Unicode data. */
public final class ByteOrderMarks {
  /** UTF-32LE's mark starts with UTF-16LE's, so it is tried first. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private ByteOrderMarks() {}

  /** Returns the charset whose mark the data starts with. */
  public static Optional<Charset> charsetOf(byte[] data) {
    return MARKED.stream()
        .filter(charset -> startsWith(data, "\uFEFF".getBytes(charset)))
        .findFirst();
  }

  private static boolean startsWith(byte[] data, byte[] mark) {
    return data.length >= mark.length && Arrays.equals(data, 0, mark.length, mark, 0, mark.length);
  }
}
