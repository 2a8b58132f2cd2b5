package org.cookbook4j.files.keyboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;

/** Decodes UTF-8 one character at a time, so that the rest of the stream is left for others. */
public record StreamKeyboard(InputStream in) implements Keyboard {
  @Override
  public int read() throws IOException {
    int first = in.read();
    if (first < 0x80) {
      return first;
    }
    byte[] bytes = new byte[first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1];
    bytes[0] = (byte) first;
    int length = 1 + in.readNBytes(bytes, 1, bytes.length - 1);
    try {
      return Character.codePointAt(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)), 0);
    } catch (CharacterCodingException e) {
      throw new IOException(
          "the key " + HexFormat.of().formatHex(bytes, 0, length) + " is not valid UTF-8", e);
    }
  }

  @Override
  public int poll() throws IOException {
    return in.available() > 0 ? read() : NONE;
  }

  @Override
  public void close() {}
}
