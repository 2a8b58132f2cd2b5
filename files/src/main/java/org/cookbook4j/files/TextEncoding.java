package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.files.charset.CharsetDetector;

/**
 * How a text is stored.
 *
 * @param charset the charset; plain ASCII is reported as UTF-8
 * @param hasBom whether a byte-order mark comes before the text
 */
public record TextEncoding(Charset charset, boolean hasBom) {
  private static final String BOM = "\ufeff";
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** UTF-32LE is first because its mark starts with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      List.of(UTF_32LE, UTF_32BE, UTF_8, UTF_16LE, UTF_16BE);

  /** Checks that there is a charset. */
  public TextEncoding {
    requireNonNull(charset, "charset");
  }

  /**
   * Returns what a mark, or the pattern of UTF-16 or UTF-32, settles about a file's first bytes.
   */
  static Optional<TextEncoding> ofHead(byte[] head, int length) {
    return marked(MARKED, head, length)
        .or(() -> CharsetDetector.detectWide(head, length).map(TextEncoding::unmarked));
  }

  /** Returns {@code given} with its byte order settled, and notes its own mark if that is there. */
  static TextEncoding given(Charset given, byte[] head, int length) {
    List<Charset> orders =
        switch (given.name()) {
          case "UTF-16" -> List.of(UTF_16BE, UTF_16LE);
          case "UTF-32" -> List.of(UTF_32BE, UTF_32LE);
          default -> List.of(given);
        };
    return marked(orders.stream().filter(MARKED::contains).toList(), head, length)
        .orElse(unmarked(orders.get(0)));
  }

  static TextEncoding unmarked(Charset charset) {
    return new TextEncoding(charset, false);
  }

  private static Optional<TextEncoding> marked(List<Charset> charsets, byte[] head, int length) {
    for (Charset charset : charsets) {
      byte[] mark = BOM.getBytes(charset);
      if (length >= mark.length && Arrays.equals(mark, 0, mark.length, head, 0, mark.length)) {
        return Optional.of(new TextEncoding(charset, true));
      }
    }
    return Optional.empty();
  }

  byte[] bom() {
    return hasBom ? BOM.getBytes(charset) : new byte[0];
  }

  /** Returns a name for people, such as {@code UTF-8 with BOM}. */
  @Override
  public String toString() {
    return charset.name() + (hasBom ? " with BOM" : "");
  }
}
