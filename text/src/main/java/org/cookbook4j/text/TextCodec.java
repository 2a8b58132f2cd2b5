package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.function.IntFunction;
import org.cookbook4j.common.StrictDecoders;
import org.cookbook4j.text.encoding.EncodingWriter;
import org.cookbook4j.text.unicode.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Converts between text and bytes, and never turns a character into a silent {@code ?}.
 *
 * <pre>{@code
 * jshell> var ascii = TextCodec.of(java.nio.charset.StandardCharsets.US_ASCII);
 * jshell> ascii.encode("café")
 * throws IllegalArgumentException: US-ASCII cannot encode U+00E9 at index 3...
 * jshell> new String(ascii.replacingWith("_").encode("café"))
 * "caf_"
 * }</pre>
 */
public final class TextCodec implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** A name, since a charset is not serializable. */
  private final String charset;

  private final @Nullable String forBytes;

  @SuppressWarnings("serial") // Serializable if the user's function is.
  private final @Nullable IntFunction<String> forCodePoint;

  /** Kept where it can be, since a charset that no provider offers cannot be found by name. */
  private final transient @Nullable Charset known;

  private TextCodec(
      Charset charset, @Nullable String forBytes, @Nullable IntFunction<String> forCodePoint) {
    this.charset = charset.name();
    this.known = charset;
    this.forBytes = forBytes;
    this.forCodePoint = forCodePoint;
  }

  private Charset resolved() {
    return known == null ? Charset.forName(charset) : known;
  }

  /**
   * Returns a strict codec, for which anything that does not convert is an error with its offset.
   */
  public static TextCodec of(Charset charset) {
    return new TextCodec(requireNonNull(charset, "charset"), null, null);
  }

  /**
   * Returns a copy that puts {@code replacement} for each character or byte sequence that does not
   * convert.
   */
  public TextCodec replacingWith(String replacement) {
    return new TextCodec(resolved(), requireNonNull(replacement, "replacement"), null);
  }

  /** Returns a copy that leaves out whatever does not convert. */
  public TextCodec ignoringErrors() {
    return replacingWith("");
  }

  /**
   * Returns a copy that asks {@code fallback} what to encode for a code point that the charset
   * lacks.
   */
  public TextCodec withFallback(IntFunction<String> fallback) {
    return new TextCodec(resolved(), forBytes, requireNonNull(fallback, "fallback"));
  }

  /**
   * Returns the bytes of {@code text}.
   *
   * @throws IllegalArgumentException with the index of a character that has no encoding or
   *     substitute
   */
  public byte[] encode(CharSequence text) {
    String string = Texts.of(text);
    try {
      ByteBuffer bytes = resolved().newEncoder().encode(CharBuffer.wrap(string.toCharArray()));
      byte[] encoded = new byte[bytes.remaining()];
      bytes.get(encoded);
      return encoded;
    } catch (CharacterCodingException lacksSome) {
      return encodeOrExplain(string);
    }
  }

  private byte[] encodeOrExplain(String string) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(string.length());
    try (Writer writer = writer(bytes)) {
      writer.write(string);
    } catch (IOException unencodable) {
      throw new IllegalArgumentException(unencodable.getMessage(), unencodable);
    }
    return bytes.toByteArray();
  }

  /**
   * Returns a buffered writer that encodes to {@code out}, and closes it when closed. Where {@link
   * #encode} would fail, it throws {@link CharConversionException}.
   */
  public Writer writer(OutputStream out) {
    String replacement = forBytes;
    IntFunction<String> fallback =
        forCodePoint == null && replacement != null ? codePoint -> replacement : forCodePoint;
    return new EncodingWriter(requireNonNull(out, "out"), resolved(), fallback);
  }

  /**
   * Returns the text of {@code bytes}.
   *
   * @throws IllegalArgumentException if the codec is strict, with the offset of the first bad bytes
   */
  public String decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(requireNonNull(bytes, "bytes"));
    CharsetDecoder decoder = StrictDecoders.of(resolved());
    String whole = new String(bytes, resolved());
    if (!whole.contains(decoder.replacement())) {
      return whole;
    }
    CharBuffer chunk = CharBuffer.allocate(Math.min(bytes.length, EncodingWriter.BUFFER_SIZE) + 2);
    StringBuilder text = new StringBuilder(bytes.length);
    CoderResult result;
    do {
      result = decoder.decode(in, chunk.clear(), true);
      text.append(chunk.array(), 0, chunk.position());
      if (result.isError()) {
        int end = in.position() + result.length();
        if (forBytes == null) {
          String bad =
              HexFormat.ofDelimiter(" ")
                  .withPrefix("0x")
                  .withUpperCase()
                  .formatHex(bytes, in.position(), end);
          throw new IllegalArgumentException(
              charset
                  + " cannot decode "
                  + bad
                  + " at offset "
                  + in.position()
                  + " (see TextCodec.replacingWith)");
        }
        text.append(forBytes);
        in.position(end);
      }
    } while (!result.isUnderflow());
    decoder.flush(chunk.clear());
    return text.append(chunk.flip()).toString();
  }
}
