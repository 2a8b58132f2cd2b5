package org.cookbook4j.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextCodecTest {
  @Test
  void strictErrorsGiveTheOffset() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextCodec.of(UTF_8).encode("a".repeat(5_000) + "\uD83D"))
        .withMessage(
            "UTF-8 cannot encode U+D83D at index 5000 (see TextCodec.replacingWith or withFallback)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextCodec.of(UTF_8).decode(new byte[] {'a', (byte) 0xE2, (byte) 0x82}))
        .withMessage("UTF-8 cannot decode 0xE2 0x82 at offset 1 (see TextCodec.replacingWith)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextCodec.of(US_ASCII).replacingWith("¿").encode("é"))
        .withMessageEndingWith("nor its substitute");
  }

  @Test
  void substitutesOncePerCodePoint() {
    assertThat(TextCodec.of(US_ASCII).replacingWith("?").encode("a😀é\uDE00"))
        .asString(US_ASCII)
        .isEqualTo("a???");
    assertThat(TextCodec.of(US_ASCII).ignoringErrors().encode("a😀b"))
        .asString(US_ASCII)
        .isEqualTo("ab");
    assertThat(TextCodec.of(UTF_8).replacingWith("<>").decode(new byte[] {-1, 'a', -1}))
        .isEqualTo("<>a<>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-2022-JP", "Shift_JIS"})
  void agreesWithTheJdkOnStatefulCharsets(String name) {
    Charset charset = Charset.forName(name);
    String text = "abc日本語".repeat(2_000);
    assertThat(TextCodec.of(charset).encode(text)).isEqualTo(text.getBytes(charset));
    assertThat(TextCodec.of(charset).decode(text.getBytes(charset))).isEqualTo(text);
  }

  @Test
  void aPairMaySpanTwoWrites() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = TextCodec.of(US_ASCII).withFallback(Integer::toHexString).writer(bytes)) {
      out.append('\uD83D').flush();
      out.append('\uDE00');
    }
    assertThat(bytes.toString(US_ASCII)).isEqualTo("1f600");
  }

  @Test
  void aKoreanPairThatIsNoCharacterIsAnErrorThoughTheJdkReplacesIt() {
    byte[] bytes = HexFormat.of().parseHex("1b2429430e30212f210f");
    TextCodec codec = TextCodec.of(Charset.forName("ISO-2022-KR"));
    assertThatThrownBy(() -> codec.decode(bytes)).hasMessageContaining("0x2F 0x21 at offset 7");
    assertThat(codec.replacingWith("_").decode(bytes)).isEqualTo("가_");
  }
}
