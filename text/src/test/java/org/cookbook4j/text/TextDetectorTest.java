package org.cookbook4j.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDetectorTest {
  private final TextDetector detector = TextDetector.standard();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void markedUnicodeInAnyScriptIsText(String charset) throws IOException {
    assertThat(detector.withThreshold(0).isText("\uFEFF日本語 Привет 😀\r\n".getBytes(charset)))
        .isTrue();
    assertThat(detector.isText("\uFEFFa\0b".getBytes(charset))).isFalse();
  }

  @Test
  void countsOddBytes() {
    assertThat(detector.isText(new byte[0])).isTrue();
    assertThat(detector.isText("1234567\1\2é".getBytes(ISO_8859_1))).isTrue();
    assertThat(detector.isText("123456\1\2\3é".getBytes(ISO_8859_1))).isFalse();
    assertThat(detector.withThreshold(0.4).isText("123456\1\2\3é".getBytes(ISO_8859_1))).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> detector.withThreshold(Double.NaN))
        .withMessageContaining("NaN");
  }

  @Test
  void aCharacterCutByTheSampleIsNotOdd(@TempDir Path folder) throws IOException {
    assertThat(
            detector
                .withThreshold(0)
                .isText(Files.writeString(folder.resolve("a"), "日".repeat(9_000))))
        .isTrue();
    assertThat(detector.isText(Files.write(folder.resolve("b"), new byte[] {'a', 0}))).isFalse();
  }
}
