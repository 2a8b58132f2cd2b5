package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RewindableInputStreamTest {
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
  void countsWhatIsAvailableBeforeAndAfterARewind() throws IOException {
    try (var in = RewindableInputStream.of(new ByteArrayInputStream(new byte[] {7, 8}))) {
      assertThat(List.of(in.read(), in.available())).containsExactly(7, 1);
      in.rewind();
      assertThat(in.available()).isPositive();
      assertThat(List.of(in.read(), in.read(), in.read())).containsExactly(7, 8, -1);
    }
  }
}
