package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Counts the characters outside ASCII, and the faults, of a sample read as UTF-8. */
record Utf8Census(int wellFormed, int malformed, boolean endsMidCharacter) {
  static Utf8Census of(byte[] sample, int length) {
    ByteBuffer bytes = ByteBuffer.wrap(sample, 0, length);
    int wellFormed = QuickUtf8.skip(sample, bytes);
    CharsetDecoder decoder = UTF_8.newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    int malformed = 0;
    for (CoderResult result = decoder.decode(bytes, text, false);
        result.isError();
        result = decoder.decode(bytes, text, false)) {
      malformed++;
      bytes.position(bytes.position() + result.length());
    }
    for (int i = 0; i < text.position(); i++) {
      wellFormed += text.get(i) >= 0x80 ? 1 : 0;
    }
    return new Utf8Census(wellFormed, malformed, bytes.hasRemaining());
  }
}
