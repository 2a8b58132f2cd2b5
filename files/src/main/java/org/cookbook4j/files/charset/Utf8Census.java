package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Counts the characters outside ASCII, and the faults, of a sample read as UTF-8. */
record Utf8Census(int wellFormed, int malformed, boolean endsMidCharacter) {
  static Utf8Census of(byte[] sample, int length) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.wrap(sample, 0, length);
    CharBuffer text = CharBuffer.allocate(length);
    int malformed = 0;
    for (CoderResult result = decoder.decode(bytes, text, false);
        result.isError();
        result = decoder.decode(bytes, text, false)) {
      malformed++;
      bytes.position(bytes.position() + result.length());
    }
    int wellFormed = (int) text.flip().chars().filter(c -> c >= 0x80).count();
    return new Utf8Census(wellFormed, malformed, bytes.hasRemaining());
  }
}
