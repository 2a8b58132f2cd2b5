package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.files.TextEncoding;

/** Reads byte-order marks, and writes text without loss. */
public final class Encodings {
  private static final String BOM = "\ufeff";
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** UTF-32LE is first because its mark starts with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      List.of(UTF_32LE, UTF_32BE, UTF_8, UTF_16LE, UTF_16BE);

  private Encodings() {}

  /**
   * Returns what a mark, or the pattern of UTF-16 or UTF-32, settles about a file's first bytes.
   */
  public static Optional<TextEncoding> ofHead(byte[] head, int length) {
    return marked(MARKED, head, length)
        .or(() -> CharsetDetector.detectWide(head, length).map(Encodings::unmarked));
  }

  /** Returns {@code given} with its byte order settled, and notes its own mark if that is there. */
  public static TextEncoding given(Charset given, byte[] head, int length) {
    List<Charset> orders =
        switch (given.name()) {
          case "UTF-16" -> List.of(UTF_16BE, UTF_16LE);
          case "UTF-32" -> List.of(UTF_32BE, UTF_32LE);
          default -> List.of(given);
        };
    return marked(orders.stream().filter(MARKED::contains).toList(), head, length)
        .orElse(unmarked(orders.get(0)));
  }

  /** Returns a charset with no mark. */
  public static TextEncoding unmarked(Charset charset) {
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

  /** Returns the bytes that come before the text. */
  public static byte[] bom(TextEncoding encoding) {
    return encoding.hasBom() ? BOM.getBytes(encoding.charset()) : new byte[0];
  }

  /** Refuses a text whose first bytes show a charset that is never guessed, such as EBCDIC. */
  public static void refuseUnlisted(byte[] head, String name) throws IOException {
    Unlisted.refuseByStart(head, head.length, name);
  }

  /** Names the option that gives a charset in a failure to decode, and leaves others alone. */
  public static IOException namingOption(IOException failure, String option) {
    String advice = " (see " + option + ")";
    String message = String.valueOf(failure.getMessage());
    for (Throwable cause = failure.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof MalformedInputException && !message.endsWith(advice)) {
        return new IOException(message + advice, cause);
      }
    }
    return failure;
  }

  /** Produces a text. */
  public interface Text {
    /** Writes all of it. */
    void writeTo(Writer out) throws IOException;
  }

  /** Writes text to {@code out} with no replacement characters, and closes it. */
  public static void encode(OutputStream out, String name, Charset charset, Text text)
      throws IOException {
    if (!charset.canEncode()) {
      throw new IOException(name + ": is in " + charset + ", which Java reads but cannot write");
    }
    try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, charset.newEncoder()))) {
      text.writeTo(writer);
    } catch (CharacterCodingException e) {
      throw new IOException(
          name + ": the new text has a character that " + charset + " cannot hold", e);
    }
  }
}
