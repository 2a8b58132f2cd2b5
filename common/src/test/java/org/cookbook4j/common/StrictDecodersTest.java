package org.cookbook4j.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrictDecodersTest {
  @ParameterizedTest
  @ValueSource(strings = {"ISO-2022-KR", "EUC-KR"})
  void readsGoodTextThroughABufferOfOneCharacter(String name) throws CharacterCodingException {
    String text = "a 가나 b\n다";
    ByteBuffer in = Charset.forName(name).encode(text);
    CharsetDecoder decoder = StrictDecoders.of(Charset.forName(name));
    StringBuilder read = new StringBuilder();
    CoderResult result;
    do {
      CharBuffer out = CharBuffer.allocate(1);
      result = decoder.decode(in, out, true);
      read.append(out.flip());
    } while (result.isOverflow());
    assertThat(read).hasToString(text);
    assertThat(decoder.decode(in.rewind()).toString()).isEqualTo(text);
  }

  @Test
  void stopsAtAKoreanPairThatIsNoCharacter() {
    ByteBuffer in = ByteBuffer.wrap(HexFormat.of().parseHex("1b2429430e30212f2130210f"));
    CharBuffer out = CharBuffer.allocate(9);
    CoderResult result = StrictDecoders.of(Charset.forName("ISO-2022-KR")).decode(in, out, true);
    assertThat(result.length()).isEqualTo(2);
    assertThat(in.position()).isEqualTo(7);
    assertThat(in.remaining()).isEqualTo(5);
    assertThat(out.flip().toString()).isEqualTo("가");
  }
}
