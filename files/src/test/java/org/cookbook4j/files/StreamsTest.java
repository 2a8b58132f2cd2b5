package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 700, 100_000})
  void rewindsAnyNumberOfTimes(int threshold) throws IOException {
    var random = new Random(threshold);
    byte[] bytes = new byte[5000];
    random.nextBytes(bytes);
    try (var in = RewindableInputStream.of(new ByteArrayInputStream(bytes), threshold)) {
      for (int round = 1; round < 40; round++) {
        int length = random.nextInt(100 * round);
        assertThat(in.readNBytes(length)).isEqualTo(Arrays.copyOf(bytes, length));
        assertThat(in.read()).isEqualTo(bytes[length] & 0xFF);
        in.rewind();
      }
      in.stopBuffering();
      assertThat(in.readAllBytes()).isEqualTo(bytes);
      assertThatThrownBy(in::rewind).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void aTempFileIsPrivateAndGoesOnClose() throws IOException {
    TempFile file = TempFile.copyOf(new ByteArrayInputStream(new byte[] {1, 2}), ".bin");
    try (file) {
      assertThat(file.path()).hasBinaryContent(new byte[] {1, 2}).hasExtension("bin");
      assertThat(Fixtures.mode(file.path())).isEqualTo("rw-------");
    }
    assertThat(file.path()).doesNotExist();
  }

  @Test
  void manipulatorsShapeTheOutput() throws IOException {
    var text = new StringWriter();
    ChainedWriter out = ChainedWriter.of(new BufferedWriter(text));
    out.hex()
        .fill('0')
        .width(5)
        .put(-255)
        .put(" ")
        .put(255)
        .octal()
        .put(" ")
        .put(8L)
        .decimal()
        .put(" ")
        .put(0.5)
        .endLine();
    out.fill('.')
        .left()
        .width(3)
        .put("😀")
        .right()
        .precision(2)
        .width(6)
        .put(2.675)
        .put(Double.NaN)
        .put(null)
        .endLine();
    assertThat(text).hasToString("-00ff ff 10 0.5\n😀....2.67NaNnull\n");
    assertThatIllegalArgumentException().isThrownBy(() -> out.width(1_000_001));
  }
}
